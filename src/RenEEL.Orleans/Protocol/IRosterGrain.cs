namespace RenEEL.Orleans;

/// <summary>Tells a client about the silos. The key means nothing, but it picks the gateway.</summary>
[Alias("RenEEL.RosterKeeper")]
internal interface IRosterGrain : IGrainWithIntegerKey
{
    [Alias("List")]
    Task<Roster> ListAsync();
}
