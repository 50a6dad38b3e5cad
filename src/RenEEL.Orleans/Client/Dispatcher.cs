namespace RenEEL.Orleans;

/// <summary>
/// Lends the silos' threads to tasks: the earliest task first, since later ones wait for it to be merged, and the least
/// busy silo first. No task queues on a silo, where it could wait while another silo is idle.
/// </summary>
internal sealed class Dispatcher<TSilo>(Func<TSilo, bool> isUsable)
    where TSilo : notnull
{
    private readonly Lock gate = new();
    private readonly Dictionary<TSilo, Load> loads = [];
    private readonly PriorityQueue<TaskCompletionSource<TSilo>, long> waiting = new();
    private long turn;

    /// <summary>Adds a silo, or changes the number of its threads.</summary>
    public void Offer(TSilo silo, int threads) => Change(() =>
    {
        loads.TryAdd(silo, new Load());
        loads[silo].Threads = threads;
    });

    public void Remove(TSilo silo) => Change(() => loads.Remove(silo));

    /// <summary>Waits for a free thread, and returns its silo. Give it back with <see cref="Return"/>.</summary>
    public async Task<TSilo> BorrowAsync(long taskNumber, CancellationToken cancellationToken)
    {
        var request = new TaskCompletionSource<TSilo>(TaskCreationOptions.RunContinuationsAsynchronously);
        using var registration = cancellationToken.Register(() => request.TrySetCanceled(cancellationToken));
        Change(() => waiting.Enqueue(request, taskNumber));
        return await request.Task.ConfigureAwait(false);
    }

    public void Return(TSilo silo) => Change(() =>
    {
        if (loads.TryGetValue(silo, out var load))
        {
            load.Busy--;
        }
    });

    private void Change(Action change)
    {
        lock (gate)
        {
            change();
            while (waiting.Count > 0 && LeastBusy() is (var silo, { } load))
            {
                if (waiting.Dequeue().TrySetResult(silo))
                {
                    load.Busy++;
                    load.LastTurn = ++turn;
                }
            }
        }
    }

    /// <summary>Silos that are equally busy take turns. With no free thread, the pair is empty.</summary>
    private KeyValuePair<TSilo, Load> LeastBusy() => loads
        .Where(pair => pair.Value.Busy < pair.Value.Threads && isUsable(pair.Key))
        .OrderBy(pair => ((double)pair.Value.Busy / pair.Value.Threads, pair.Value.LastTurn))
        .FirstOrDefault();

    private sealed class Load
    {
        public int Threads { get; set; }

        public int Busy { get; set; }

        public long LastTurn { get; set; }
    }
}
