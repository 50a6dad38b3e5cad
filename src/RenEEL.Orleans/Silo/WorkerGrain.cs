using Orleans.Concurrency;
using Orleans.Placement;

namespace RenEEL.Orleans;

/// <summary>
/// Passes calls on to the silo's <see cref="SolveStore"/>. It holds nothing itself, because Orleans may deactivate a
/// grain on a healthy silo when another silo, which had its directory entry, is lost.
/// </summary>
/// <param name="silo">The silo that it was placed on.</param>
/// <param name="store">Null on a silo that has this assembly and was not set up.</param>
[Reentrant, RandomPlacement, Immovable, AdvertiseMessageLimit, GrainType(TypeName)]
internal sealed class WorkerGrain(ILocalSiloDetails silo, SolveStore? store = null) : Grain, IWorkerGrain
{
    public const string TypeName = "reneel.worker";

    private SolveStore Store
    {
        get
        {
            // Placement ignores the client's hint while it does not know that silo, or knows it to be dead.
            this.GetPrimaryKey(out string? wanted);
            if (wanted != silo.SiloAddress.ToParsableString())
            {
                DeactivateOnIdle();
                throw new WorkerException(Fault.Misplaced, $"Orleans places no worker on silo {wanted}.");
            }

            return store ?? throw new WorkerException(Fault.Refused, "The silo was not set up with AddRenEEL.");
        }
    }

    public Task<bool> OpenAsync(Guid solve, SolveHeader header) => Task.FromResult(Store.TryOpen(solve, header));

    public Task AppendAsync(Guid solve, Piece piece)
    {
        Store.Renew(solve).Append(piece);
        return Task.CompletedTask;
    }

    public Task<int> OfferThreadsAsync(Guid solve) => Store.Renew(solve).OfferThreadsAsync();

    public Task<Piece?> RunAsync(Guid solve, long number, Piece piece, int mostBytes, long[] collected) =>
        Store.Renew(solve).RunAsync(number, piece, mostBytes, collected);

    public Task<Piece?> ReadAsync(Guid solve, long number, long start, int mostBytes) =>
        Store.Renew(solve).ReadAsync(number, start, mostBytes);

    public Task CloseAsync(Guid solve)
    {
        Store.Release(solve, "ended");
        DeactivateOnIdle();
        return Task.CompletedTask;
    }
}
