namespace RenEEL;

/// <summary>A <see cref="BipartiteKey{TFirst, TSecond}"/>, for code that does not know its types.</summary>
internal interface ISidedKey
{
    BipartiteSide Side { get; }
}
