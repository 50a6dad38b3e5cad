namespace RenEEL.Analysis;

/// <summary>
/// Draws a random graph with given degrees (Maslov and Sneppen 2002). Each pair of nodes has a sign, which is 0 where
/// it has no edge. If a-b and c-d have one sign, and a-d and c-b another, the two signs change places. Sources stay
/// sources, which keeps directions and sides. At the end, the weights of each sign are dealt out at random.
/// </summary>
/// <remarks>
/// Pairs of the commonest sign are not listed, and swaps start from the others. So a nearly complete graph moves its
/// gaps, and mixes as fast as a sparse one. To keep mutual pairs, the two directions between two nodes are one pair with
/// two signs, and it changes places only as a whole. Swaps cannot reach every graph where mutual and one-way pairs leave
/// hardly any gaps, but they draw those that they reach equally often.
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
    private readonly Signs commonest;

    /// <summary>The pairs, with equal signs next to each other. A place keeps its signs for good.</summary>
    private readonly (int Source, int Target, Signs Signs)[] listed;
    private readonly Dictionary<Signs, (int Start, int Count)> ranges;
    private readonly Dictionary<long, int> places;
    private RandomStream random;

    private Rewiring(int nodeCount, bool isOneWay, Pair[] edges, RandomStream random)
    {
        (this.nodeCount, this.isOneWay, this.random) = (nodeCount, isOneWay, random);
        sources = [.. edges.Select(edge => edge.Source).Distinct()];
        targets = [.. edges.Select(edge => edge.Target).Distinct()];
        if (!isOneWay)
        {
            sources = targets = [.. sources.Union(targets)];
        }

        long pairCount = (((long)sources.Length * targets.Length) - sources.Intersect(targets).Count())
            / (isOneWay ? 1 : 2);
        long positives = edges.Count(edge => edge.Signs == Signs.Both(1));
        long negatives = edges.Count(edge => edge.Signs == Signs.Both(-1));
        commonest = Signs.Both(
            pairCount - edges.Length >= Math.Max(positives, negatives) ? 0 : positives >= negatives ? 1 : -1);

        var signed = edges.Select(edge => (edge.Source, edge.Target, edge.Signs));
        var all = commonest == Signs.None
            ? signed
            : Completed(signed, edges.Select(edge => Key(edge.Source, edge.Target)).ToHashSet().Contains, Signs.None);
        listed = [.. all.Where(pair => pair.Signs != commonest).OrderByDescending(pair => pair.Signs.Rank)];
        ranges = listed.CountBy(pair => pair.Signs).ToDictionary(
            range => range.Key, range => (Array.FindIndex(listed, pair => pair.Signs == range.Key), range.Value));
        places = Enumerable.Range(0, listed.Length).ToDictionary(at => Key(listed[at].Source, listed[at].Target));
    }

    /// <summary>Self-loops stay where they are, and edges that weigh nothing are dropped.</summary>
    public static Graph Shuffle(Graph graph, bool keepMutual, RandomStream random, CancellationToken cancellationToken)
    {
        Pair[] edges =
        [
            .. from edge in graph.GetEdges()
               where edge.Source != edge.Target && edge.Weight != 0
               select new Pair(edge.Source, edge.Target, edge.Weight, edge.Weight),
        ];
        edges = keepMutual ? JoinOpposites(edges, graph.NodeCount) : edges;
        bool isOneWay = !keepMutual && (graph.Kind & (GraphKind.Directed | GraphKind.Bipartite)) != 0;
        var rewiring = new Rewiring(graph.NodeCount, isOneWay, edges, random);

        // Stopping after so many swaps would favor the graphs that allow the most. So a trial tells how many tries
        // they take, and then the tries are counted.
        int count = rewiring.listed.Length;
        double triesPerSwap = count / Math.Max(1.0, rewiring.Try(count, cancellationToken));
        rewiring.Try((long)(Math.Min(triesPerSwap, MostTriesPerSwap) * SwapsPerPair * count), cancellationToken);
        var dealt = rewiring.Deal(edges);
        var drawn = (keepMutual ? dealt.SelectMany(rewiring.SplitOpposites) : dealt)
            .Select(pair => (pair.Source, pair.Target, pair.Forward));
        return graph.Rebuild(drawn.Concat(graph.GetEdges().Where(edge => edge.Source == edge.Target)));
    }

    /// <summary>Makes one pair of the arcs between two nodes, with the higher sign forward.</summary>
    private static Pair[] JoinOpposites(Pair[] arcs, long nodeCount)
    {
        var weights = arcs.ToDictionary(arc => (arc.Source * nodeCount) + arc.Target, arc => arc.Forward);
        return
        [
            .. from arc in arcs
               let pair = arc with { Backward = weights.GetValueOrDefault((arc.Target * nodeCount) + arc.Source) }
               where pair.Backward == 0 || pair.Source < pair.Target
               select pair.Signs.Forward < pair.Signs.Backward ? pair.Reversed : pair,
        ];
    }

    /// <summary>Gives a pair's arcs. Where their signs are equal, either direction may get either weight.</summary>
    private IEnumerable<Pair> SplitOpposites(Pair pair)
    {
        if (pair.Signs.IsSymmetric && random.Next(2) == 0)
        {
            pair = pair with { Source = pair.Target, Target = pair.Source };
        }

        return new[] { pair, pair.Reversed }.Where(arc => arc.Forward != 0);
    }

    /// <summary>Adds, with the given signs, each other pair that the degrees do not rule out at once.</summary>
    private IEnumerable<(int Source, int Target, Signs Signs)> Completed(
        IEnumerable<(int, int, Signs)> pairs, Func<long, bool> isAmongThem, Signs signs) => pairs.Concat(
        from source in sources
        from target in targets
        where (isOneWay ? source != target : source < target) && !isAmongThem(Key(source, target))
        select (source, target, signs));

    /// <summary>Gives each pair the weights of one of the edges with its signs, in a random order.</summary>
    private IEnumerable<Pair> Deal(Pair[] edges)
    {
        var pairs = commonest == Signs.None ? listed : Completed(listed, places.ContainsKey, commonest);
        foreach (var alike in edges.GroupBy(edge => edge.Signs))
        {
            Pair[] deck = [.. alike];
            int left = deck.Length;
            foreach (var (source, target, _) in pairs.Where(pair => pair.Signs == alike.Key))
            {
                int drawn = random.Next(left);
                yield return deck[drawn] with { Source = source, Target = target };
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
            var (start, count) = ranges[listed[first].Signs];
            swaps += Swap(first, start + random.Next(count)) ? 1 : 0;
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
        var across = SignsFrom(a, third);
        if (across != SignsFrom(c, fourth) || across == listed[first].Signs)
        {
            return false;
        }

        Move(first, a, d);
        Move(second, c, b);
        Move(third, a, b);
        Move(fourth, c, d);
        return true;
    }

    /// <summary>The signs of a place, as one of its two nodes sees them.</summary>
    private Signs SignsFrom(int node, int place) =>
        place == Unlisted ? commonest
        : listed[place].Source == node ? listed[place].Signs
        : listed[place].Signs.Reversed;

    /// <summary>Gives a place, and so its signs, to the pair of a node that it holds and of another node.</summary>
    private void Move(int place, int node, int other)
    {
        if (place == Unlisted)
        {
            places.Remove(Key(node, other));
            return;
        }

        ref var pair = ref listed[place];
        (pair.Source, pair.Target) = pair.Signs.IsSymmetric || pair.Source == node ? (node, other) : (other, node);
        places[Key(node, other)] = place;
    }

    /// <summary>Either end of an undirected or mutual pair may play the source.</summary>
    private (int Source, int Target) Ends(int place) =>
        isOneWay || !listed[place].Signs.IsSymmetric || random.Next(2) == 0
            ? (listed[place].Source, listed[place].Target)
            : (listed[place].Target, listed[place].Source);

    private long Key(int source, int target) =>
        isOneWay || source < target ? (source * nodeCount) + target : (target * nodeCount) + source;

    /// <summary>Two nodes and a weight each way. Unless mutual pairs are kept, both weights are the edge's.</summary>
    private readonly record struct Pair(int Source, int Target, double Forward, double Backward)
    {
        public Signs Signs => new((sbyte)Math.Sign(Forward), (sbyte)Math.Sign(Backward));

        public Pair Reversed => new(Target, Source, Backward, Forward);
    }

    private readonly record struct Signs(sbyte Forward, sbyte Backward)
    {
        public static Signs None => default;

        public bool IsSymmetric => Forward == Backward;

        public Signs Reversed => new(Backward, Forward);

        public int Rank => (3 * Forward) + Backward;

        public static Signs Both(int sign) => new((sbyte)sign, (sbyte)sign);
    }
}
