using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL;

/// <summary>A key with its side, so that a graph's two sides can have their own types, or use the same ids.</summary>
/// <typeparam name="TFirst">The type of the first side's keys.</typeparam>
/// <typeparam name="TSecond">The type of the second side's keys.</typeparam>
[SuppressMessage("Design", "CA1000", Justification = "Neither type can be inferred from the other's key.")]
public readonly record struct BipartiteKey<TFirst, TSecond> : ISidedKey
    where TFirst : notnull
    where TSecond : notnull
{
    /// <summary>Makes a key again from what was saved of it, such as its JSON.</summary>
    /// <param name="side">Its side.</param>
    /// <param name="first">The key on the first side, or else the type's default.</param>
    /// <param name="second">The key on the second side, or else the type's default.</param>
    /// <exception cref="ArgumentException">The side is unknown, its key is null, or the other key is set.</exception>
    [JsonConstructor]
    public BipartiteKey(BipartiteSide side, TFirst? first, TSecond? second)
    {
        var (isMissing, hasOther, name) = side switch
        {
            BipartiteSide.First => (first is null, IsSet(second), nameof(first)),
            BipartiteSide.Second => (second is null, IsSet(first), nameof(second)),
            _ => throw new ArgumentOutOfRangeException(nameof(side), $"{side} is no side of a bipartite graph."),
        };
        if (isMissing || hasOther)
        {
            throw isMissing
                ? new ArgumentNullException(name, $"A key of the {name} side is null.")
                : new ArgumentException($"A key of the {name} side has a value for the other side too.", nameof(side));
        }

        (Side, First, Second) = (side, first, second);

        static bool IsSet<T>(T? half) => !EqualityComparer<T>.Default.Equals(half, default);
    }

    /// <summary>The side, which says which of the two keys counts. The other is its type's default.</summary>
    public BipartiteSide Side { get; }

    /// <summary>The key of a node of the first side.</summary>
    public TFirst? First { get; }

    /// <summary>The key of a node of the second side.</summary>
    public TSecond? Second { get; }

    /// <summary>Stands for a node of the first side.</summary>
    /// <param name="key">Its key.</param>
    public static BipartiteKey<TFirst, TSecond> OfFirst(TFirst key) => new(BipartiteSide.First, key, default);

    /// <summary>Stands for a node of the second side.</summary>
    /// <param name="key">Its key.</param>
    public static BipartiteKey<TFirst, TSecond> OfSecond(TSecond key) => new(BipartiteSide.Second, default, key);

    /// <summary>The key that counts, as text in the invariant culture.</summary>
    public override string ToString() => Side == BipartiteSide.First ? Invariant($"{First}") : Invariant($"{Second}");
}
