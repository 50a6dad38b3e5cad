using System.Diagnostics;
using Orleans.Runtime.Placement;

namespace RenEEL.Orleans;

/// <summary>Gets calls through to one silo, until it is dropped. Safe for any number of threads.</summary>
internal sealed class SiloLine(IGrainFactory cluster, SiloAddress silo, Contact contact)
{
    private readonly TaskCompletionSource<Exception> dropped = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile IWorkerGrain? door;
    private volatile bool hasCalled;
    private long lastAnswer;

    public SiloAddress Silo => silo;

    /// <summary>Why the line was dropped, or null while it holds.</summary>
    public Exception? Cause => dropped.Task.IsCompleted ? dropped.Task.Result : null;

    public bool HasRefused => Cause is WorkerException { Fault: not Fault.Lost };

    /// <summary>Makes every call end soon. The first cause is the one that counts.</summary>
    public void Drop(Exception cause) => dropped.TrySetResult(cause);

    /// <summary>Returns false as soon as the line is dropped.</summary>
    public async Task<bool> HoldsAfterAsync(TimeSpan wait) =>
        await Task.WhenAny(dropped.Task, Task.Delay(wait)) != dropped.Task;

    /// <summary>
    /// Repeats a call until it is answered or the line is dropped. A failure on the way says little about this silo:
    /// what was lost may be the gateway, or the silo with the directory entry.
    /// </summary>
    /// <param name="call">The call.</param>
    /// <param name="pieceLength">The longest piece that it may carry either way, or 0.</param>
    /// <param name="isProgress">Whether an answer puts off the solve's timeout. By default each does.</param>
    public async Task<T> CallAsync<T>(
        Func<IWorkerGrain, Task<T>> call, int pieceLength = 0, Predicate<T>? isProgress = null)
    {
        long started = Stopwatch.GetTimestamp();
        for (int failures = 1; Cause is null; failures++)
        {
            var sent = SendAsync(call);
            sent.Ignore();
            if (await Task.WhenAny(sent, dropped.Task) != sent)
            {
                break;
            }

            try
            {
                var answer = await sent;
                Volatile.Write(ref lastAnswer, Stopwatch.GetTimestamp());
                if (isProgress?.Invoke(answer) ?? true)
                {
                    contact.NoteAnswer();
                }

                return answer;
            }
            catch (WorkerException error) when (error.Fault is Fault.Lost or Fault.Refused)
            {
                Drop(error);
            }
            catch (Exception error) when (error is not WorkerException { Fault: Fault.TaskFailed })
            {
                // Orleans remembers where it put a grain, even if that was the wrong silo, and a grain's key picks its
                // gateway and directory entry. A new grain starts afresh on all three.
                door = null;
                NoteFailure(error, Stopwatch.GetElapsedTime(started), pieceLength);
                await HoldsAfterAsync(Pace.RetryAfter(failures));
            }
        }

        throw new OperationCanceledException(Cause!.Message, Cause);
    }

    /// <summary>Tries a last call once, unless there was no first, and does not wait long for it.</summary>
    public async Task HangUpAsync(Func<IWorkerGrain, Task> call)
    {
        if (hasCalled)
        {
            Task sent = SendAsync(async worker =>
            {
                await call(worker);
                return true;
            });
            sent.Ignore();
            await sent.WaitAsync(2 * Pace.Beat).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void NoteFailure(Exception error, TimeSpan waited, int pieceLength)
    {
        string advice = Invariant($"Pieces of up to {pieceLength:N0} bytes did not get through. ")
            + "MaxMessageBodySize must be above that on the client and on every silo.";
        contact.NoteError(error);
        if (pieceLength > 0)
        {
            contact.NoteAdvice(advice);
        }

        if (waited > contact.Timeout)
        {
            // If other calls get through, a new line would fare no better with this one.
            Drop(Stopwatch.GetElapsedTime(Volatile.Read(ref lastAnswer)) < waited / 2 && pieceLength > 0
                ? new WorkerException(Fault.Refused, advice)
                : new WorkerException(Fault.Lost, $"The silo does not answer: {error.Message}"));
        }
    }

    /// <summary>Being async keeps the hint from leaking into the caller's request context.</summary>
    private async Task<T> SendAsync<T>(Func<IWorkerGrain, Task<T>> call)
    {
        hasCalled = true;
        RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
        return await call(door ??= cluster.GetGrain<IWorkerGrain>(Guid.NewGuid(), silo.ToParsableString()));
    }
}
