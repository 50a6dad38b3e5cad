using System.Numerics;

namespace RenEEL.Analysis;

/// <summary>
/// One term of a null model, in whole numbers: it expects Rate · (Out[u] · In[v] + Out[v] · In[u]) between two nodes.
/// No mass is negative. The rate is negative for the negative edges of a signed graph.
/// </summary>
internal sealed record ExactTerm(BigInteger Rate, BigInteger[] Out, BigInteger[] In)
{
    public BigInteger Expected(int u, int v) => Rate * ((Out[u] * In[v]) + (Out[v] * In[u]));

    /// <summary>A common divisor of what is expected between any two of some nodes.</summary>
    public BigInteger CommonDivisor(int[] nodes) =>
        Rate * Gcd(Out, nodes) * Gcd(In, nodes) * (nodes.All(node => Out[node] == In[node]) ? 2 : 1);

    private static BigInteger Gcd(BigInteger[] masses, int[] nodes) =>
        nodes.Aggregate(BigInteger.Zero, (divisor, node) => BigInteger.GreatestCommonDivisor(divisor, masses[node]));
}
