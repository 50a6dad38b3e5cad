namespace RenEEL;

/// <summary>
/// Tells every worker of one solve to wind down: the time is up, the caller cancelled, or another worker failed.
/// Kernels poll it, and return the valid partition that they have.
/// </summary>
internal sealed class StopSignal : IDisposable
{
    /// <summary>A kernel polls once in this many steps, less one so that it serves as a mask.</summary>
    public const int PollMask = 255;

    private static readonly TimeSpan LongestWait = TimeSpan.FromHours(1);

    // The source is never disposed, since the watcher may cancel it late. It has no timer, and so holds nothing.
    private readonly CancellationTokenSource source = new();
    private readonly CancellationTokenRegistration link;
    private readonly TimeProvider clock;
    private readonly long started;
    private readonly TaskCompletionSource ended = new();
    private Task? watching;
    private volatile bool isLimitInForce;

    public StopSignal(TimeSpan? timeLimit = null, TimeProvider? clock = null, CancellationToken cancellationToken = default)
    {
        this.clock = clock ?? TimeProvider.System;
        started = this.clock.GetTimestamp();
        TimeLimit = timeLimit;
        link = cancellationToken.Register(Request);
    }

    public TimeSpan? TimeLimit { get; }

    public TimeSpan Elapsed => clock.GetElapsedTime(started);

    public TimeSpan TimeLeft => (TimeLimit ?? TimeSpan.MaxValue) - Elapsed;

    /// <summary>
    /// The same signal, for plug-ins. They may wait on it and poll nothing, so a thread watches the clock.
    /// </summary>
    public CancellationToken Token
    {
        get
        {
            if (!IsRequested && isLimitInForce)
            {
                lock (ended)
                {
                    watching ??= OwnThreads.Start(Watch);
                }
            }

            return source.Token;
        }
    }

    public bool IsRequested
    {
        get
        {
            if (isLimitInForce && !source.IsCancellationRequested && Elapsed >= TimeLimit)
            {
                Request();
            }

            return source.IsCancellationRequested;
        }
    }

    /// <summary>Whether anyone has been told to stop. Unlike <see cref="IsRequested"/>, it reads no clock.</summary>
    public bool WasRequested => source.IsCancellationRequested;

    /// <summary>The time counts from the start, but stops nothing until this is called.</summary>
    public void EnforceLimit() => isLimitInForce = TimeLimit is not null;

    /// <summary>Leaves a learner. At a time limit, the solver then returns the best partition in its log.</summary>
    public void ThrowIfRequested()
    {
        if (IsRequested)
        {
            throw new OperationCanceledException(source.Token);
        }
    }

    public void Request() => source.Cancel();

    public void Dispose()
    {
        ended.TrySetResult();
        link.Dispose();
    }

    /// <summary>A timer would not do, since it fires on the thread pool, which may be busy.</summary>
    private void Watch()
    {
        while (!IsRequested && !ended.Task.Wait(TimeLeft()))
        {
        }

        TimeSpan TimeLeft() => TimeSpan.FromTicks(
            Math.Clamp((TimeLimit!.Value - Elapsed).Ticks, TimeSpan.TicksPerMillisecond, LongestWait.Ticks));
    }
}
