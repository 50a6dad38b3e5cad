using System.Runtime.ExceptionServices;

namespace RenEEL;

/// <summary>A loop whose chunks go to whichever threads come for them. After a failure, the rest are skipped.</summary>
internal sealed class SharedLoop(int count, Action<int, ThreadScratch> chunk, bool isBrief)
{
    private int takenCount;
    private int doneCount;
    private ExceptionDispatchInfo? failure;

    /// <summary>Whether its chunks are short enough for a thread that is waiting for something else.</summary>
    public bool IsBrief => isBrief;

    public int Count => count;

    public bool HasChunksLeft => Volatile.Read(ref takenCount) < count;

    public bool IsDone => Volatile.Read(ref doneCount) == count;

    /// <summary>Runs chunks until none is left to take.</summary>
    public void Work(ThreadScratch scratch)
    {
        int done = 0;
        for (int index; (index = Interlocked.Increment(ref takenCount) - 1) < count; done++)
        {
            try
            {
                if (failure is null)
                {
                    chunk(index, scratch);
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
            }
        }

        Interlocked.Add(ref doneCount, done);
    }

    /// <summary>Throws the first error of a chunk, as it was.</summary>
    public void ThrowIfFailed() => failure?.Throw();
}
