using System.Numerics;
using System.Runtime.InteropServices;

namespace RenEEL.Analysis;

/// <summary>
/// The exact gains of a graph's pairs, after merging nodes that some best partition has together. If the gain of u with
/// v is at least the sum of the absolute gains of u with all others, then moving u to v's community never lowers a
/// score, and u is merged into v. That covers leaves, and so most trees that hang from a graph.
/// </summary>
internal sealed class MergedGraph
{
    /// <summary>The weight to each neighbor, with both directions summed. A node that was merged has no row.</summary>
    private readonly Dictionary<int, BigInteger>?[] rows;

    private readonly (BigInteger Out, BigInteger In)[] totalMasses;
    private readonly List<(int Node, int Host)> merges = [];

    public MergedGraph(ExactObjective objective, StopSignal stop)
    {
        (Alone, Denominator) = (objective.Alone, objective.Denominator);
        Terms = [.. objective.Terms.Select(term => term with { Out = [.. term.Out], In = [.. term.In] })];
        totalMasses = [.. Terms.Select(term => (ExactObjective.Sum(term.Out), ExactObjective.Sum(term.In)))];
        rows = [.. Enumerable.Range(0, objective.NodeCount).Select(_ => new Dictionary<int, BigInteger>())];
        foreach (var (source, target, weight) in objective.Arcs().Where(arc => arc.Source != arc.Target))
        {
            AddWeight(source, target, weight);
        }

        MergeAll(stop);
        ListPairsWithCommonEnemies();
    }

    public int NodeCount => rows.Length;

    /// <inheritdoc cref="ExactObjective.Denominator"/>
    public BigInteger Denominator { get; }

    /// <summary>The value of the partition in which every node is with those merged into it, and no others.</summary>
    public BigInteger Alone { get; private set; }

    public ExactTerm[] Terms { get; }

    /// <summary>The merges, in the order in which they were made.</summary>
    public IReadOnlyList<(int Node, int Host)> Merges => merges;

    /// <summary>The neighbors of a node and the weights to them. Every pair with a positive gain is listed.</summary>
    public IReadOnlyDictionary<int, BigInteger> Row(int node) => rows[node]!;

    public BigInteger Gain(int u, int v)
    {
        var gain = rows[u]!.GetValueOrDefault(v);
        foreach (var term in Terms)
        {
            gain -= term.Expected(u, v);
        }

        return gain;
    }

    /// <summary>
    /// The connected components of the pairs with a positive gain, except single nodes. Splitting a community along
    /// them never lowers a score, so each is a problem of its own.
    /// </summary>
    public List<Component> Components()
    {
        List<Component> components = [];
        bool[] isReached = new bool[NodeCount];
        for (int first = 0; first < NodeCount; first++)
        {
            if (isReached[first] || rows[first] is null)
            {
                continue;
            }

            List<int> nodes = [first];
            isReached[first] = true;
            for (int next = 0; next < nodes.Count; next++)
            {
                foreach (int other in Row(nodes[next]).Keys)
                {
                    if (!isReached[other] && Gain(nodes[next], other).Sign > 0)
                    {
                        isReached[other] = true;
                        nodes.Add(other);
                    }
                }
            }

            if (nodes.Count > 1)
            {
                components.Add(WithStep([.. nodes]));
            }
        }

        return components;
    }

    private Component WithStep(int[] nodes) => new(
        nodes,
        nodes.SelectMany(node => Row(node).Values).Concat(Terms.Select(term => term.CommonDivisor(nodes)))
            .Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor));

    /// <summary>A merge changes the rows of the host and of the node's neighbors, so those are tried again.</summary>
    private void MergeAll(StopSignal stop)
    {
        Queue<int> waiting = new(Enumerable.Range(0, NodeCount));
        bool[] isDone = new bool[NodeCount];
        while (!stop.IsRequested && waiting.TryDequeue(out int node))
        {
            isDone[node] = true;
            if (FindHost(node) is not { } host)
            {
                continue;
            }

            foreach (int other in Row(node).Keys.Where(other => isDone[other]))
            {
                isDone[other] = false;
                waiting.Enqueue(other);
            }

            Merge(node, host);
        }
    }

    private int? FindHost(int node)
    {
        // First count every other node as if it had no edge to this one. Then correct that for the neighbors.
        var absoluteSum = ExactObjective.Sum(Terms.Zip(totalMasses, (term, total) => BigInteger.Abs(term.Rate)
            * ((term.Out[node] * (total.In - term.In[node])) + ((total.Out - term.Out[node]) * term.In[node]))));
        (int? Node, BigInteger Gain) best = (null, 0);
        foreach (var (other, weight) in rows[node]!)
        {
            var gain = weight;
            foreach (var term in Terms)
            {
                var expected = term.Expected(node, other);
                gain -= expected;
                absoluteSum -= BigInteger.Abs(expected);
            }

            absoluteSum += BigInteger.Abs(gain);
            best = gain > best.Gain ? (other, gain) : best;
        }

        return best.Gain >= absoluteSum - best.Gain ? best.Node : null;
    }

    private void Merge(int node, int host)
    {
        Alone += Gain(node, host);
        foreach (var (other, weight) in rows[node]!)
        {
            rows[other]!.Remove(node);
            if (other != host)
            {
                AddWeight(host, other, weight);
            }
        }

        foreach (var term in Terms)
        {
            term.Out[host] += term.Out[node];
            term.In[host] += term.In[node];
        }

        rows[node] = null;
        merges.Add((node, host));
    }

    /// <summary>Under signed modularity, two nodes with negative edges can have a positive gain and no edge.</summary>
    private void ListPairsWithCommonEnemies()
    {
        foreach (var term in Terms.Where(term => term.Rate.Sign < 0))
        {
            int[] targets = [.. WithMass(term.In)];
            foreach (int u in WithMass(term.Out))
            {
                foreach (int v in targets.Where(v => v != u && Gain(u, v).Sign > 0))
                {
                    AddWeight(u, v, 0);
                }
            }
        }

        IEnumerable<int> WithMass(BigInteger[] masses) =>
            Enumerable.Range(0, NodeCount).Where(node => rows[node] is not null && !masses[node].IsZero);
    }

    private void AddWeight(int u, int v, BigInteger weight) =>
        rows[v]![u] = CollectionsMarshal.GetValueRefOrAddDefault(rows[u]!, v, out _) += weight;
}
