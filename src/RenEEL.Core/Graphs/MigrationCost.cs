using System.Numerics;

namespace RenEEL;

/// <summary>In an update, what a set of nodes must gain to move, in units of weight. The default is free.</summary>
/// <param name="Price">The cost of any move.</param>
/// <param name="Surcharge">
/// What it costs besides to enter a community that has not changed. Only nodes of changed communities have one, since
/// the others always pay in full.
/// </param>
/// <param name="ToMerge">The cost in place of both, where the nodes are a whole community that joins another.</param>
internal readonly record struct MigrationCost(double Price, double Surcharge, double ToMerge)
    : IAdditionOperators<MigrationCost, MigrationCost, MigrationCost>
{
    /// <summary>Whether the nodes pay in full, which marks their community as one that has not changed.</summary>
    public bool IsFull => Price > 0 && Surcharge == 0;

    public static MigrationCost operator +(MigrationCost a, MigrationCost b) =>
        new(a.Price + b.Price, a.Surcharge + b.Surcharge, a.ToMerge + b.ToMerge);
}
