using System.Collections.Concurrent;

namespace RenEEL.Orleans;

/// <summary>One silo's part in one solve, from the sending of the graph until its line is dropped.</summary>
internal sealed class SiloLink(SiloLine line, Membership membership)
{
    // Each link has an id of its own, so that a late call from a dropped link cannot touch its successor.
    private readonly Guid solve = Guid.NewGuid();
    private readonly ConcurrentQueue<long> collected = [];

    public SiloLine Line => line;

    /// <summary>Asks the silo to make room. Returns false while other solves have its memory.</summary>
    /// <remarks>
    /// Were opening to count as progress, a graph that never gets through would be tried on one link after another for
    /// ever.
    /// </remarks>
    public Task<bool> TryOpenAsync(SolveHeader header) =>
        line.CallAsync(worker => worker.OpenAsync(solve, header), isProgress: isOpen => !isOpen);

    /// <summary>Sends the graph, waits until the silo is ready, and returns how many tasks it takes at once.</summary>
    public async Task<int> LoadAsync(Cargo rows)
    {
        await SendAsync(rows, async (worker, piece) =>
        {
            await worker.AppendAsync(solve, piece);
            return null;
        });

        int threads;
        do
        {
            threads = await RenewAsync();
        }
        while (threads == 0);

        return threads;
    }

    /// <summary>Renews the solve's lease, and returns how many tasks the silo now takes at once.</summary>
    public Task<int> RenewAsync() => line.CallAsync(worker => worker.OfferThreadsAsync(solve));

    public async Task<byte[]> RunAsync(long number, byte[] task)
    {
        long[] done = [.. TakeCollected()];
        var first = await SendAsync(
            new Cargo(task), (worker, piece) => worker.RunAsync(solve, number, piece, membership.PieceLength, done));
        first ??= await ReadAsync(number, start: 0);

        byte[] answer = new byte[first.Total];
        var cargo = new Cargo(answer);
        cargo.Append(first);
        while (!cargo.IsWhole)
        {
            cargo.Append(await ReadAsync(number, cargo.Received));
        }

        collected.Enqueue(number);
        return answer;
    }

    /// <summary>Tries once to have the graph released. If that fails, the lease runs out.</summary>
    public Task CloseAsync() => line.HangUpAsync(worker => worker.CloseAsync(solve));

    /// <summary>Returns the reply to the last piece.</summary>
    private async Task<Piece?> SendAsync(Cargo cargo, Func<IWorkerGrain, Piece, Task<Piece?>> send)
    {
        for (long sent = 0; ;)
        {
            var piece = cargo.Cut(sent, membership.PieceLength);
            var reply = await line.CallAsync(worker => send(worker, piece), membership.PieceLength);
            if ((sent = piece.End) == cargo.Length)
            {
                return reply;
            }
        }
    }

    private async Task<Piece> ReadAsync(long number, long start)
    {
        while (true)
        {
            int most = membership.PieceLength;
            if (await line.CallAsync(worker => worker.ReadAsync(solve, number, start, most), most) is { } piece)
            {
                return piece;
            }
        }
    }

    private IEnumerable<long> TakeCollected()
    {
        while (collected.TryDequeue(out long number))
        {
            yield return number;
        }
    }
}
