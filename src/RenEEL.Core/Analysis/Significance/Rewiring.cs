namespace RenEEL.Analysis;

/// <summary>
/// Draws a random graph with given degrees (Maslov and Sneppen 2002). Each pair of nodes has a sign, which is 0 where
/// it has no edge. If a-b and c-d have one sign, and a-d and c-b another, the two signs change places. Sources stay
/// sources, which keeps directions and sides. At the end, the weights of each sign are dealt out at random.
/// </summary>
/// <remarks>
/// Pairs of the commonest sign are not listed, and swaps start from the others. So a nearly complete graph moves its
/// gaps, and mixes as fast as a sparse one.
/// </remarks>
internal sealed class Rewiring
{
    /// <summary>A swap moves two pairs, so about one pair in e¹⁰ is never moved.</summary>
    private const int SwapsPerPair = 5;

    /// <summary>Some graphs allow few swaps or none, such as a star.</summary>
    private const int MostTriesPerSwap = 40;

    private const int Unlisted = -1;

    private readonly long nodeCount;
    private readonly bool isOneWay;
    private readonly int[] sources;
    private readonly int[] targets;
    private readonly int commonestSign;

    /// <summary>The pairs of one sign, and from <see cref="boundary"/> on those of the other.</summary>
    private readonly (int Source, int Target, int Sign)[] listed;
    private readonly int boundary;
    private readonly Dictionary<long, int> places;
    private RandomStream random;

    private Rewiring(Graph graph, (int Source, int Target, double Weight)[] edges, RandomStream random)
    {
        (nodeCount, isOneWay) = (graph.NodeCount, graph.Kind.Has(GraphKind.Directed | GraphKind.Bipartite));
        this.random = random;
        sources = [.. edges.Select(edge => edge.Source).Distinct()];
        targets = [.. edges.Select(edge => edge.Target).Distinct()];
        if (!isOneWay)
        {
            sources = targets = [.. sources.Union(targets)];
        }

        long pairCount = (((long)sources.Length * targets.Length) - sources.Intersect(targets).Count())
            / (isOneWay ? 1 : 2);
        long positives = edges.Count(edge => edge.Weight > 0), negatives = edges.Length - positives;
        commonestSign = pairCount - edges.Length >= Math.Max(positives, negatives) ? 0
            : positives >= negatives ? 1
            : -1;

        var signed = edges.Select(edge => (edge.Source, edge.Target, Sign: Math.Sign(edge.Weight)));
        var all = commonestSign == 0
            ? signed
            : Completed(signed, edges.Select(edge => Key(edge.Source, edge.Target)).ToHashSet().Contains, sign: 0);
        listed = [.. all.Where(pair => pair.Sign != commonestSign).OrderByDescending(pair => pair.Sign)];
        boundary = listed.Count(pair => pair.Sign == listed[0].Sign);
        places = Enumerable.Range(0, listed.Length).ToDictionary(at => Key(listed[at].Source, listed[at].Target));
    }

    /// <summary>Self-loops stay where they are, and edges that weigh nothing are dropped.</summary>
    public static Graph Shuffle(Graph graph, RandomStream random, CancellationToken cancellationToken)
    {
        var edges = graph.GetEdges().Where(edge => edge.Source != edge.Target && edge.Weight != 0).ToArray();
        var rewiring = new Rewiring(graph, edges, random);

        // Stopping after so many swaps would favor the graphs that allow the most. So a trial tells how many tries
        // they take, and then the tries are counted.
        int count = rewiring.listed.Length;
        double triesPerSwap = count / Math.Max(1.0, rewiring.Try(count, cancellationToken));
        rewiring.Try((long)(Math.Min(triesPerSwap, MostTriesPerSwap) * SwapsPerPair * count), cancellationToken);
        var loops = graph.GetEdges().Where(edge => edge.Source == edge.Target);
        return graph.Rebuild(rewiring.Deal(edges.Select(edge => edge.Weight)).Concat(loops));
    }

    /// <summary>Adds, with a sign, each other pair that the degrees do not rule out at once.</summary>
    private IEnumerable<(int Source, int Target, int Sign)> Completed(
        IEnumerable<(int, int, int)> pairs, Func<long, bool> isAmongThem, int sign) => pairs.Concat(
        from source in sources
        from target in targets
        where (isOneWay ? source != target : source < target) && !isAmongThem(Key(source, target))
        select (source, target, sign));

    /// <summary>Gives each edge one of the weights of its sign, in a random order.</summary>
    private IEnumerable<(int Source, int Target, double Weight)> Deal(IEnumerable<double> weights)
    {
        var pairs = commonestSign == 0 ? listed : Completed(listed, places.ContainsKey, commonestSign);
        foreach (var ofSign in weights.GroupBy(Math.Sign))
        {
            double[] deck = [.. ofSign];
            int left = deck.Length;
            foreach (var (source, target, _) in pairs.Where(pair => pair.Sign == ofSign.Key))
            {
                int drawn = random.Next(left);
                yield return (source, target, deck[drawn]);
                deck[drawn] = deck[--left];
            }
        }
    }

    /// <summary>Returns how many of the tries made a swap.</summary>
    private long Try(long tries, CancellationToken cancellationToken)
    {
        long swaps = 0;
        for (long tried = 0; tried < tries; tried++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int first = random.Next(listed.Length);
            int second = first < boundary ? random.Next(boundary) : boundary + random.Next(listed.Length - boundary);
            swaps += Swap(first, second) ? 1 : 0;
        }

        return swaps;
    }

    private bool Swap(int first, int second)
    {
        var ((a, b), (c, d)) = (Ends(first), Ends(second));
        if (first == second || a == d || c == b)
        {
            return false;
        }

        int third = places.GetValueOrDefault(Key(a, d), Unlisted);
        int fourth = places.GetValueOrDefault(Key(c, b), Unlisted);
        if (SignAt(third) != SignAt(fourth) || SignAt(third) == SignAt(first))
        {
            return false;
        }

        Put(first, a, d);
        Put(second, c, b);
        Put(third, a, b);
        Put(fourth, c, d);
        return true;
    }

    private int SignAt(int place) => place == Unlisted ? commonestSign : listed[place].Sign;

    /// <summary>Gives a pair a place, and so the sign of that place.</summary>
    private void Put(int place, int source, int target)
    {
        if (place == Unlisted)
        {
            places.Remove(Key(source, target));
            return;
        }

        (listed[place].Source, listed[place].Target, places[Key(source, target)]) = (source, target, place);
    }

    /// <summary>Either end of an undirected pair may play the source.</summary>
    private (int Source, int Target) Ends(int place) => isOneWay || random.Next(2) == 0
        ? (listed[place].Source, listed[place].Target)
        : (listed[place].Target, listed[place].Source);

    private long Key(int source, int target) =>
        isOneWay || source < target ? (source * nodeCount) + target : (target * nodeCount) + source;
}
