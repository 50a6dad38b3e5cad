using System.Numerics;

namespace RenEEL.Analysis;

/// <summary>Nodes of a <see cref="MergedGraph"/> that have no positive gain with any other node.</summary>
/// <param name="Nodes">The nodes, in breadth-first order.</param>
/// <param name="Step">
/// A common divisor of the gains of all their pairs, and so of the value of any partition of them.
/// </param>
internal sealed record Component(int[] Nodes, BigInteger Step);
