using System.Collections.Concurrent;
using System.Diagnostics;

namespace RenEEL.Orleans;

/// <summary>When any silo last answered one solve, and what has gone wrong. Safe for any number of threads.</summary>
internal sealed class Contact(TimeSpan timeout)
{
    private readonly ConcurrentDictionary<string, bool> refusals = [];
    private long lastAnswer = Stopwatch.GetTimestamp();
    private volatile Exception? lastError;
    private volatile string? advice;

    public TimeSpan Timeout => timeout;

    public bool IsLost => Stopwatch.GetElapsedTime(Volatile.Read(ref lastAnswer)) > timeout;

    private string Refusals => string.Join(" ", refusals.Keys.Order(StringComparer.Ordinal));

    public void NoteAnswer()
    {
        Volatile.Write(ref lastAnswer, Stopwatch.GetTimestamp());
        (lastError, advice) = (null, null);
    }

    public void NoteError(Exception error) => lastError = error;

    /// <summary>Notes what to tell the user if no silo answers from now on.</summary>
    public void NoteAdvice(string text) => advice = text;

    public void NoteRefusal(string cause) => refusals[cause] = true;

    public InvalidOperationException ExplainRefusal() => new($"Every silo refused the solve. {Refusals}");

    public TimeoutException ExplainSilence()
    {
        string wait = Invariant($"{timeout.TotalSeconds:0.#} s");
        string cause = refusals.IsEmpty
            ? $"No silo has answered for {wait}. Every silo is lost or out of reach."
            : $"A silo refused the solve, and no other has answered for {wait}. {Refusals}";
        return new TimeoutException($"{cause} {advice}".TrimEnd(), lastError);
    }
}
