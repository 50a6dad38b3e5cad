using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>The weight of the arcs that leave and enter a set of nodes, for each sign. None is negative.</summary>
/// <remarks>
/// An undirected edge is an arc each way at half its weight, and a bipartite one goes to the second side.
/// </remarks>
internal record struct Masses(double Out, double In, double NegativeOut, double NegativeIn)
{
    public readonly double Negative => NegativeOut + NegativeIn;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Masses other)
    {
        Out += other.Out;
        In += other.In;
        NegativeOut += other.NegativeOut;
        NegativeIn += other.NegativeIn;
    }
}

/// <summary>
/// What a node has besides its strength and size, in a graph of a special kind or with pins. All of it adds up.
/// </summary>
internal struct Traits
{
    public Masses Masses;

    /// <summary>How many of its original nodes are on the second side.</summary>
    public int SecondCount;

    /// <summary>How many pins it holds. A community may hold one, so a node that counts two must stay alone.</summary>
    public int PinCount;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in Traits other)
    {
        Masses.Add(other.Masses);
        SecondCount += other.SecondCount;
        PinCount += other.PinCount;
    }
}
