using System.Numerics;
using System.Text.Json;

namespace RenEEL.Tests;

/// <summary>
/// Holds the exact gain of every pair, from the definitions. It finds the best score by enumeration, and checks a
/// certificate by the rules in docs/bounds.md.
/// </summary>
internal sealed class SlowChecker
{
    /// <summary>The gains times <see cref="denominator"/>. The diagonal holds what each node scores alone.</summary>
    private readonly BigInteger[][] gains;
    private readonly BigInteger denominator = 1;
    private readonly int[] nodes;

    public SlowChecker(Graph graph, Objective objective)
    {
        nodes = [.. Enumerable.Range(0, graph.NodeCount)];
        var oneWay = OneWayGains(graph, objective);
        foreach (var gain in oneWay.SelectMany(row => row))
        {
            denominator *= gain.Bottom / BigInteger.GreatestCommonDivisor(denominator, gain.Bottom);
        }

        gains = Table((u, v) => Whole(oneWay[u][v]) + (u == v ? 0 : Whole(oneWay[v][u])));

        BigInteger Whole(Rational gain) => gain.Top * (denominator / gain.Bottom);
    }

    public Rational Score(Partition partition) => Rational.Of(
        Sum(from u in nodes from v in nodes where u <= v && partition[u] == partition[v] select gains[u][v]), denominator);

    public Rational BestScore()
    {
        int[] labels = new int[nodes.Length];
        return Rational.Of(Best(0, 0), denominator);

        BigInteger Best(int node, int used) => node == nodes.Length ? 0 : Enumerable.Range(0, used + 1).Max(label =>
        {
            labels[node] = label;
            return Sum(nodes[..(node + 1)].Where(other => labels[other] == label).Select(other => gains[node][other]))
                + Best(node + 1, Math.Max(used, label + 1));
        });
    }

    /// <summary>The bound that a certificate with numbered nodes proves.</summary>
    public Rational Check(JsonElement certificate)
    {
        var (gain, left) = (Table((u, v) => gains[u][v]), nodes.ToList());
        var alone = Sum(nodes.Select(node => gain[node][node]));
        foreach (int[] merge in certificate.GetProperty("merges").EnumerateArray().Select(Nodes))
        {
            var (node, host) = (merge[0], merge[1]);
            (left.Remove(node) && left.Contains(host)).ShouldBeTrue();
            var others = left.Where(other => other != host).ToList();
            gain[node][host].ShouldBeGreaterThanOrEqualTo(Sum(others.Select(other => BigInteger.Abs(gain[node][other]))));
            alone += gain[node][host];
            others.ForEach(other => gain[host][other] = gain[other][host] += gain[node][other]);
        }

        // The diagonal of the shifts holds each node's part of the cuts' constants.
        var (shifts, isJoined) = (Table((_, _) => (Rational)0), Table((u, v) => gain[u][v] > 0));
        foreach (var cut in certificate.GetProperty("cuts").EnumerateArray())
        {
            var multiplier = Rational.Parse(cut.GetProperty("multiplier").GetRawText()) * Rational.Of(denominator, 1);
            var b = Nodes(cut.GetProperty("nodes"))
                .Zip(cut.GetProperty("coefficients").EnumerateArray().Select(value => value.GetInt32())).ToDictionary();
            (multiplier.Top >= 0 && b.Keys.All(left.Contains)).ShouldBeTrue();
            foreach (var (u, v) in from u in b.Keys from v in b.Keys where u <= v select (u, v))
            {
                shifts[u][v] += multiplier * (u == v ? b[u] * (b[u] - 1) / 2 : b[u] * b[v]);
                isJoined[u][v] = isJoined[v][u] = true;
            }
        }

        while (left.Count > 0)
        {
            List<int> part = [left[0]];
            for (int next = 0; next < part.Count; next++)
            {
                part.AddRange([.. left.Except(part).Where(other => isJoined[part[next]][other])]);
            }

            left.RemoveAll(part.Contains);
            (int U, int V)[] pairs = [.. from u in part from v in part where u < v select (u, v)];
            var total = Rational.Sum(part.Select(u => shifts[u][u]).Concat(pairs
                .Select(pair => Rational.Of(gain[pair.U][pair.V], 1) + shifts[pair.U][pair.V]).Where(sum => sum.Top > 0)));
            var step = pairs.Aggregate(BigInteger.Zero, (gcd, pair) => BigInteger.GreatestCommonDivisor(gcd, gain[pair.U][pair.V]));
            alone += step.IsZero ? 0 : total.Top / (total.Bottom * step) * step;
        }

        return Rational.Of(alone, denominator);

        static int[] Nodes(JsonElement names) =>
            [.. names.EnumerateArray().Select(name => int.Parse(name.GetString()!, provider: null))];
    }

    private static BigInteger Sum(IEnumerable<BigInteger> values) => values.Aggregate(BigInteger.Zero, BigInteger.Add);

    private Rational[][] OneWayGains(Graph graph, Objective objective)
    {
        var arcs = Table((_, _) => (Rational)0);
        bool isOneWay = (graph.Kind & ~GraphKind.Signed) != GraphKind.Undirected;
        foreach (var (u, v, weight) in graph.GetEdges())
        {
            arcs[u][v] += (Rational)weight / (isOneWay ? 1 : 2);
            arcs[v][u] += isOneWay ? 0 : (Rational)weight / 2;
        }

        var (positive, negative) = (Chance(1), Chance(-1));
        var total = Rational.Sum(arcs.SelectMany(row => row).Select(arc => arc * arc.Top.Sign));
        return Table((u, v) => total.Top.IsZero ? 0 : (arcs[u][v] - (objective.Parameter * Expected(u, v))) / total);

        Rational Expected(int u, int v) => objective.Name == "modularity" ? positive(u, v) - negative(u, v)
            : u == v || (graph.Kind.HasFlag(GraphKind.Bipartite) && graph.SideOf(u) == graph.SideOf(v)) ? 0
            : 0.5;

        Func<int, int, Rational> Chance(int sign)
        {
            var part = Table((u, v) => arcs[u][v].Top.Sign == sign ? arcs[u][v] * sign : 0);
            Rational[] leaving = [.. part.Select(Rational.Sum)];
            Rational[] entering = [.. nodes.Select(v => Rational.Sum(part.Select(row => row[v])))];
            var weight = Rational.Sum(leaving);
            return (u, v) => weight.Top.IsZero ? 0 : leaving[u] * entering[v] / weight;
        }
    }

    private T[][] Table<T>(Func<int, int, T> entry) => [.. nodes.Select(u => nodes.Select(v => entry(u, v)).ToArray())];
}
