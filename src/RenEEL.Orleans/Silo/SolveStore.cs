namespace RenEEL.Orleans;

/// <summary>
/// The solves that one silo works on. Each is held on a lease, which ends when its client falls silent.
/// </summary>
internal sealed class SolveStore(SiloServices silo, TimeSpan abandonAfter) : IDisposable
{
    private readonly Lock gate = new();
    private readonly Dictionary<Guid, (HostedSolve Solve, Timer Lease)> solves = [];

    public int Count
    {
        get
        {
            lock (gate)
            {
                return solves.Count;
            }
        }
    }

    /// <summary>
    /// Takes on a solve unless it has already, or other solves have the memory. Returns whether it holds it.
    /// </summary>
    public bool TryOpen(Guid id, SolveHeader header)
    {
        lock (gate)
        {
            if (!solves.ContainsKey(id) && HostedSolve.TryOpen(id, header, silo) is { } solve)
            {
                var lease = new Timer(_ => Release(id, "was abandoned"), null, abandonAfter, Timeout.InfiniteTimeSpan);
                solves[id] = (solve, lease);
                silo.Logger.Began(id, header.NodeCount);
            }

            return solves.ContainsKey(id);
        }
    }

    public HostedSolve Renew(Guid id)
    {
        lock (gate)
        {
            if (!solves.TryGetValue(id, out var held))
            {
                throw HostedSolve.Released();
            }

            held.Lease.Change(abandonAfter, Timeout.InfiniteTimeSpan);
            return held.Solve;
        }
    }

    public void Release(Guid id, string ending)
    {
        lock (gate)
        {
            if (solves.Remove(id, out var held))
            {
                held.Lease.Dispose();
                held.Solve.Dispose();
                silo.Logger.Released(id, ending, held.Solve.TaskCount);
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            solves.Keys.ToList().ForEach(id => Release(id, "outlived the silo"));
            silo.Threads.Dispose();
        }
    }
}
