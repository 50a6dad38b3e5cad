namespace RenEEL.Orleans;

/// <summary>The times that clients and silos agree on.</summary>
internal static class Pace
{
    /// <summary>
    /// How often a client calls each silo, and the longest that a silo holds a call. So no call meets Orleans's
    /// response timeout, however long a task takes.
    /// </summary>
    public static readonly TimeSpan Beat = TimeSpan.FromSeconds(1);

    public static readonly TimeSpan DefaultWait = TimeSpan.FromMinutes(2);

    /// <summary>Short at first, since another gateway is often all that a call needs, and then half a beat.</summary>
    public static TimeSpan RetryAfter(int failures) => Beat / (1 << Math.Max(1, 8 - failures));

    /// <summary>A wait for the other end must last several beats, and fit a timer.</summary>
    public static TimeSpan CheckWait(TimeSpan wait, string name) => wait >= 5 * Beat && wait <= TimeSpan.FromDays(30)
        ? wait
        : throw new ArgumentOutOfRangeException(
            name, Invariant($"{name} is {wait}. It must be from 5 seconds to 30 days."));
}
