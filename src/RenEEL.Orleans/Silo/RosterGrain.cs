using Orleans.Concurrency;

namespace RenEEL.Orleans;

/// <summary>
/// Answers from what every silo keeps in memory. <c>IManagementGrain.GetHosts</c> would read the whole membership
/// store on each call, and cannot tell which silos have this assembly.
/// </summary>
[StatelessWorker(1), GrainType("reneel.roster")]
internal sealed class RosterGrain(IClusterMembershipService membership, IClusterManifestProvider manifests)
    : Grain, IRosterGrain
{
    public Task<Roster> ListAsync()
    {
        var (snapshot, known) = (membership.CurrentSnapshot, manifests.Current.Silos);
        Dictionary<SiloAddress, bool?> hasWorker = [];
        int leastLimit = int.MaxValue;
        foreach (var member in snapshot.Members.Values.Where(member => member.Status == SiloStatus.Active))
        {
            var manifest = known.GetValueOrDefault(member.SiloAddress);
            int? limit = manifest is null ? null : AdvertiseMessageLimitAttribute.Read(manifest);
            hasWorker[member.SiloAddress] = manifest is null ? null : limit is not null;
            leastLimit = Math.Min(leastLimit, limit ?? int.MaxValue);
        }

        return Task.FromResult(new Roster(snapshot.Version.Value, hasWorker, leastLimit));
    }
}
