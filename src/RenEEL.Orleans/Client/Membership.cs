using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Orleans.Configuration;

namespace RenEEL.Orleans;

/// <summary>
/// What one solve knows of the cluster: its silos, and how long a piece can be. One caller lists at a time.
/// </summary>
internal sealed class Membership(IGrainFactory cluster, Contact contact)
{
    public const string NoWorker = "The silo lacks the assembly RenEEL.Orleans, or has an earlier release of it.";

    /// <summary>A bare grain factory does not tell its limit, so it is taken to be a low one.</summary>
    private const int AssumedLimit = 128 << 10;

    private readonly int ownLimit = (cluster as IClusterClient)?.ServiceProvider
        .GetService<IOptions<ClientMessagingOptions>>()?.Value.MaxMessageBodySize ?? AssumedLimit;

    private volatile Roster? roster;
    private long key;

    /// <summary>Half of the least limit on the way, which leaves room for the rest of a call.</summary>
    public int PieceLength => Math.Min(Cargo.LongestPiece, Math.Min(ownLimit, roster?.MessageLimit ?? ownLimit) / 2);

    /// <summary>Asks until a silo answers. Links work on meanwhile.</summary>
    /// <exception cref="WorkerException">No silo has this assembly.</exception>
    public async Task<Roster> ListAsync(CancellationToken cancellationToken)
    {
        for (int failures = 0; ; await Task.Delay(Pace.RetryAfter(++failures), cancellationToken))
        {
            try
            {
                var listing = FindKeeper().ListAsync();
                listing.Ignore();
                var listed = await listing.WaitAsync(cancellationToken);

                // Another silo may answer each time, and may not have heard the news.
                return roster = roster?.Version > listed.Version ? roster : listed;
            }
            catch (Exception error) when (error is not WorkerException && !cancellationToken.IsCancellationRequested)
            {
                // The gateway may be lost, or lack this assembly and so be unable to pass the call on.
                key++;
                contact.NoteError(error);
                if (roster is null)
                {
                    contact.NoteAdvice("Only a gateway that has the assembly RenEEL.Orleans can pass calls on.");
                }
            }
        }
    }

    private IRosterGrain FindKeeper()
    {
        try
        {
            return cluster.GetGrain<IRosterGrain>(key);
        }
        catch (ArgumentException)
        {
            throw new WorkerException(Fault.Refused, NoWorker);
        }
    }
}
