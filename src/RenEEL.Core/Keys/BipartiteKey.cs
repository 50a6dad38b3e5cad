using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace RenEEL;

/// <summary>A key with its side, so that the two sides of a graph can have their own types, or use the same ids.</summary>
/// <typeparam name="TFirst">The type of the first side's keys.</typeparam>
/// <typeparam name="TSecond">The type of the second side's keys.</typeparam>
/// <param name="Side">The side, which says which of the two keys counts. The other is its type's default.</param>
/// <param name="First">The key of a node of the first side.</param>
/// <param name="Second">The key of a node of the second side.</param>
[SuppressMessage("Design", "CA1000", Justification = "Neither type can be inferred from the other's key.")]
public readonly record struct BipartiteKey<TFirst, TSecond>(Side Side, TFirst? First, TSecond? Second)
    where TFirst : notnull
    where TSecond : notnull
{
    /// <summary>Stands for a node of the first side.</summary>
    /// <param name="key">Its key.</param>
    public static BipartiteKey<TFirst, TSecond> OfFirst(TFirst key) =>
        new(Side.First, key ?? throw new ArgumentNullException(nameof(key), "A key of the first side is null."), default);

    /// <summary>Stands for a node of the second side.</summary>
    /// <param name="key">Its key.</param>
    public static BipartiteKey<TFirst, TSecond> OfSecond(TSecond key) =>
        new(Side.Second, default, key ?? throw new ArgumentNullException(nameof(key), "A key of the second side is null."));

    /// <summary>The key that counts, as text in the invariant culture.</summary>
    public override string ToString() => Side == Side.First ? Invariant($"{First}") : Invariant($"{Second}");
}
