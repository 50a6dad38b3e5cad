using System.Diagnostics;

namespace RenEEL;

/// <summary>
/// Tells every worker of one solve to wind down: the time is up, the caller cancelled, or another worker failed.
/// Kernels poll it, and return the valid partition that they have.
/// </summary>
internal sealed class StopSignal : IDisposable
{
    /// <summary>A kernel polls once in this many steps, less one so that it serves as a mask.</summary>
    public const int PollMask = 255;

    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly CancellationTokenSource source;

    public StopSignal(TimeSpan? timeLimit = null, CancellationToken cancellationToken = default)
    {
        TimeLimit = timeLimit;
        source = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        if (timeLimit < LongestTimer)
        {
            source.CancelAfter(timeLimit.Value);
        }
    }

    public TimeSpan? TimeLimit { get; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>The same signal, for plug-ins.</summary>
    public CancellationToken Token => source.Token;

    /// <summary>Reads the clock too, because a timer fires late when the thread pool is busy.</summary>
    public bool IsRequested
    {
        get
        {
            if (TimeLimit is { } limit && !source.IsCancellationRequested && Elapsed >= limit)
            {
                Request();
            }

            return source.IsCancellationRequested;
        }
    }

    public void Request() => source.Cancel();

    public void Dispose() => source.Dispose();
}
