using Microsoft.Extensions.Logging;
using RenEEL.Distribution;

namespace RenEEL.Orleans;

/// <summary>
/// One solve on a cluster. It keeps a link to each silo that Orleans lists, and moves tasks off lost ones.
/// </summary>
internal sealed class ClusterSession : ITaskSession
{
    /// <summary>
    /// A task that brings down every silo it meets must not go round for ever, as silos are restarted.
    /// </summary>
    private const int MostAttempts = 10;

    private readonly IGrainFactory cluster;
    private readonly SolveParcel parcel;
    private readonly ILogger logger;
    private readonly Contact contact;
    private readonly Membership membership;
    private readonly Dispatcher<SiloLink> dispatcher = new(link => link.Line.Cause is null);
    private readonly CancellationTokenSource ended = new();
    private readonly Task watching;
    private Exception? failure;
    private long taskCount;

    public ClusterSession(IGrainFactory cluster, SolveParcel parcel, TimeSpan timeout, ILogger logger)
    {
        this.cluster = cluster;
        this.parcel = parcel;
        this.logger = logger;
        contact = new Contact(timeout);
        membership = new Membership(cluster, contact);
        watching = Task.Run(() => Task.WhenAll(FollowMembershipAsync(), WatchContactAsync()));
    }

    public async Task<byte[]> RunAsync(byte[] task, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(task);
        long number = Interlocked.Increment(ref taskCount);
        using var unwanted = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, ended.Token);
        try
        {
            // The task's place in the queue is taken before the first wait, so tasks start in the order of the calls.
            return await RunAnywhereAsync(number, task, unwanted.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (failure is not null)
        {
            throw failure;
        }
    }

    public async ValueTask DisposeAsync()
    {
        await ended.CancelAsync().ConfigureAwait(false);
        await watching.ConfigureAwait(false);
    }

    private async Task<byte[]> RunAnywhereAsync(long number, byte[] task, CancellationToken cancellationToken)
    {
        for (int attempt = 1; ; attempt++)
        {
            var link = await dispatcher.BorrowAsync(number, cancellationToken).ConfigureAwait(false);
            try
            {
                return await Task.Run(() => RunOnAsync(link, number, task)).WaitAsync(cancellationToken)
                    .ConfigureAwait(false);
            }
            catch (OperationCanceledException error) when (!cancellationToken.IsCancellationRequested)
            {
                if (attempt == MostAttempts)
                {
                    throw new InvalidOperationException(
                        Invariant($"A task of {task.Length:N0} bytes lost its silo {MostAttempts} times. It may need more ")
                            + $"memory. The last silo was {link.Line.Silo}. {error.Message}",
                        error);
                }
            }
        }
    }

    private async Task<byte[]> RunOnAsync(SiloLink link, long number, byte[] task)
    {
        try
        {
            return await link.RunAsync(number, task);
        }
        finally
        {
            dispatcher.Return(link);
        }
    }

    private async Task FollowMembershipAsync()
    {
        Dictionary<SiloAddress, SiloLine> lines = [];
        List<Task> serving = [];
        try
        {
            do
            {
                var silos = (await membership.ListAsync(ended.Token)).HasWorker;
                serving.RemoveAll(task => task.IsCompleted);
                serving.AddRange(Redial(lines, silos).Select(ServeAsync));
                if (silos.Count > 0 && silos.Keys.All(silo => lines.GetValueOrDefault(silo) is { HasRefused: true }))
                {
                    Refuse(lines.Values.Select(line => line.Cause!));
                }
            }
            while (await GoesOnAfterBeatAsync());
        }
        catch (WorkerException refusal)
        {
            Refuse([refusal]);
        }
        catch (Exception) when (ended.IsCancellationRequested)
        {
            // The list is no longer wanted.
        }

        await Task.WhenAll(serving);
    }

    /// <summary>
    /// Drops the lines to silos that have left. Returns new lines, to silos that have joined or were lost.
    /// </summary>
    private List<SiloLine> Redial(Dictionary<SiloAddress, SiloLine> lines, Dictionary<SiloAddress, bool?> silos)
    {
        foreach (var line in lines.Values.Where(line => !silos.ContainsKey(line.Silo)).ToList())
        {
            line.Drop(new WorkerException(Fault.Lost, "The silo has left the cluster."));
            lines.Remove(line.Silo);
        }

        List<SiloLine> added = [];
        foreach (var (silo, hasWorker) in silos)
        {
            if (hasWorker is not null
                && lines.GetValueOrDefault(silo) is null or { Cause: not null, HasRefused: false })
            {
                added.Add(lines[silo] = new SiloLine(cluster, silo, contact));
                if (hasWorker is false)
                {
                    lines[silo].Drop(new WorkerException(Fault.Refused, Membership.NoWorker));
                }
            }
        }

        return added;
    }

    private async Task ServeAsync(SiloLine line)
    {
        var link = new SiloLink(line, membership);
        using var registration = ended.Token.Register(
            () => line.Drop(new OperationCanceledException("The solve has ended.")));
        try
        {
            await JoinAsync(link);
            while (await line.HoldsAfterAsync(Pace.Beat))
            {
                dispatcher.Offer(link, await link.RenewAsync());
            }
        }
        catch (Exception error)
        {
            line.Drop(new WorkerException(Fault.Refused, error.Message));
        }

        dispatcher.Remove(link);
        if (line.Cause is WorkerException cause)
        {
            if (line.HasRefused)
            {
                contact.NoteRefusal(cause.Message);
            }

            logger.Dropped(line.Silo, cause.Message);
        }

        await link.CloseAsync();
    }

    private async Task JoinAsync(SiloLink link)
    {
        for (int tries = 1; !await link.TryOpenAsync(parcel.Header); tries++)
        {
            if (tries == 1)
            {
                logger.Waits(link.Line.Silo);
            }

            await link.Line.HoldsAfterAsync(Pace.RetryAfter(tries));
        }

        int threads = await link.LoadAsync(parcel.Rows);
        logger.Joined(link.Line.Silo, threads);
        dispatcher.Offer(link, threads);
    }

    private async Task WatchContactAsync()
    {
        while (await GoesOnAfterBeatAsync())
        {
            if (contact.IsLost)
            {
                Fail(contact.ExplainSilence());
            }
        }
    }

    private async Task<bool> GoesOnAfterBeatAsync()
    {
        await Task.Delay(Pace.Beat, ended.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return !ended.IsCancellationRequested;
    }

    private void Refuse(IEnumerable<Exception> causes)
    {
        foreach (var cause in causes)
        {
            contact.NoteRefusal(cause.Message);
        }

        Fail(contact.ExplainRefusal());
    }

    private void Fail(Exception cause)
    {
        Interlocked.CompareExchange(ref failure, cause, null);
        ended.Cancel();
    }
}
