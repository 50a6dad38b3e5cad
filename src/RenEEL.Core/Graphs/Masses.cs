using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>The weight of the arcs that leave and enter a set of nodes, for each sign. None is negative.</summary>
/// <remarks>An undirected edge is an arc each way at half its weight. A bipartite one goes to the second side.</remarks>
internal readonly record struct Masses(double Out, double In, double NegativeOut = 0, double NegativeIn = 0)
    : IAdditionOperators<Masses, Masses, Masses>
{
    public double Negative => NegativeOut + NegativeIn;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Masses operator +(Masses a, Masses b) =>
        new(a.Out + b.Out, a.In + b.In, a.NegativeOut + b.NegativeOut, a.NegativeIn + b.NegativeIn);
}
