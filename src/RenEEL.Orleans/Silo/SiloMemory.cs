namespace RenEEL.Orleans;

/// <summary>Shares a silo's memory among its solves. Safe for any number of threads.</summary>
/// <remarks>
/// Free memory says nothing of what other solves are about to take, and a solve keeps its scratch between tasks. So
/// each claims a share for as long as it lasts, and one that finds no room waits before it has allocated anything.
/// </remarks>
internal sealed class SiloMemory(int threads)
{
    /// <summary>Even the largest solve leaves room for small ones.</summary>
    private const double LargestFirstShare = 0.95;

    private readonly Lock gate = new();
    private readonly Dictionary<Guid, (double Share, int Threads, double Room)> claims = [];

    /// <summary>Claims the bytes that a solve needs to run one task at a time, if other solves leave them.</summary>
    public bool TryClaim(Guid solve, long bytes, long freeBytes)
    {
        double share = Math.Min((double)bytes / Math.Max(1, freeBytes), LargestFirstShare);
        lock (gate)
        {
            return share <= RoomFor(solve) && claims.TryAdd(solve, (share, Threads: 0, Room: double.NegativeInfinity));
        }
    }

    /// <summary>
    /// Widens a claim at the first call, and whenever other solves leave more room than before. Returns its threads,
    /// which are at least 1 and never fall.
    /// </summary>
    /// <param name="solve">A solve with a claim. One that has been released gets no thread.</param>
    /// <param name="affordable">How many of its tasks would fit if no other solve took more memory.</param>
    public int Widen(Guid solve, int affordable)
    {
        lock (gate)
        {
            if (!claims.TryGetValue(solve, out var claim))
            {
                return 0;
            }

            // Tasks that have just begun have yet to fill their scratch, so a solve that kept asking would overdraw.
            if (RoomFor(solve) is var room && room > claim.Room)
            {
                // The count is rounded down, so the room may hold up to one task more.
                double fitting = Math.Max(1, Math.Floor(affordable * room));
                int granted = Math.Max(claim.Threads, (int)Math.Min(threads, fitting));
                double share = Math.Max(claim.Share, room * Math.Min(granted, fitting) / (fitting + 1));
                claims[solve] = claim = (share, granted, room);
            }

            return claim.Threads;
        }
    }

    public void Release(Guid solve)
    {
        lock (gate)
        {
            claims.Remove(solve);
        }
    }

    private double RoomFor(Guid solve) => 1 - claims.Where(pair => pair.Key != solve).Sum(pair => pair.Value.Share);
}
