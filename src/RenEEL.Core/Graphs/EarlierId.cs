using System.Numerics;

namespace RenEEL;

/// <summary>In an update, the earlier community that all the nodes of a set were in. The default is the empty set.</summary>
internal readonly record struct EarlierId : IAdditionOperators<EarlierId, EarlierId, EarlierId>
{
    /// <summary>Takes a label from 0, or −1 for a new node.</summary>
    public EarlierId(int label) => Key = label + 2;

    /// <summary>Tells the ids apart, and is never negative.</summary>
    public int Key { get; }

    /// <summary>Negative for nodes that are new, or that come from several communities.</summary>
    public int Label => Key - 2;

    public static EarlierId operator +(EarlierId a, EarlierId b) => a == default || a == b ? b : new(-1);
}
