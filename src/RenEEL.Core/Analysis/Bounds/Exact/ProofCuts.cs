namespace RenEEL.Analysis;

/// <summary>
/// The cuts of one component as they stand in a certificate. A multiplier is a whole number times a power of ten, so
/// the text that is written for it is exactly the number that the proof used.
/// </summary>
/// <param name="Members">
/// The members of all cuts, one cut after another. Their nodes index <paramref name="Nodes"/>.
/// </param>
/// <param name="Starts">Where each cut's members start, and then where the last one's end.</param>
/// <param name="Multipliers">
/// Each cut's multiplier, in units of the score times 10 to the −<paramref name="Decimals"/>.
/// </param>
/// <param name="Decimals">The decimal places of the multipliers, from 0.</param>
/// <param name="Nodes">The component's nodes.</param>
internal sealed record ProofCuts(CutTerm[] Members, int[] Starts, long[] Multipliers, int Decimals, int[] Nodes)
{
    public int Count => Multipliers.Length;

    public ReadOnlySpan<CutTerm> this[int cut] => Members.AsSpan(Starts[cut]..Starts[cut + 1]);

    public static ProofCuts None(int[] nodes) => new([], [0], [], 0, nodes);
}
