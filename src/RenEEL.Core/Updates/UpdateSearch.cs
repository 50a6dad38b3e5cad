using System.Runtime.CompilerServices;

namespace RenEEL.Analysis;

/// <summary>
/// The state and the steps of an <see cref="UpdateLearner"/>, and the prices that its nodes pay to move.
/// </summary>
internal sealed class UpdateSearch : IDisposable
{
    /// <summary>
    /// In edges of mean weight. A node with one edge more to another community then moves, unless that one is much
    /// larger. After one update of astro-ph's hierarchy, 0.3 kept 98.1% of the untouched communities, and 0.75 kept
    /// 99.0%.
    /// </summary>
    private const double DefaultPrice = 0.75;

    /// <summary>
    /// The share of the price for a move that changes no further community. Without it, the gains that are passed up
    /// add up: 50 updates left astro-ph 0.006 to 0.013 below a fast solve, and with it 0.002 to 0.006.
    /// </summary>
    private const double ReducedShare = 0.04;

    /// <summary>
    /// Two or three rounds are usual. A repair may lower the score, so the gains do not prove an end.
    /// </summary>
    private const int MostRounds = 20;

    private readonly Solve solve;
    private readonly Workspace workspace;
    private readonly int[] start;
    private readonly int[]? parts;
    private readonly bool isSubgraph;
    private readonly double price;

    /// <summary>The rise in score, beyond the prices, that needs no sign of a change.</summary>
    private readonly double largeGain;

    /// <summary>The graph with full prices, and with reduced ones in the communities that have changed.</summary>
    private readonly CsrGraph full;
    private readonly CsrGraph reduced;

    public UpdateSearch(Solve solve, int[] earlier, int[]? parts, bool isSubgraph)
    {
        var (problem, graph) = (solve.Problem, solve.Graph);
        int nodeCount = problem.Original.NodeCount;
        (this.solve, this.isSubgraph) = (solve, isSubgraph);
        this.parts = parts is null ? null : problem.Project([.. parts]);
        start = [.. problem.Project(earlier[..nodeCount]), .. earlier.AsSpan(nodeCount)];

        // Solves of a large graph differ by about 0.002, and those of a small one by a few edges.
        double priceInEdges = solve.Options.MovePrice ?? DefaultPrice;
        price = priceInEdges * graph.TotalWeight / problem.Original.EdgeCount;
        largeGain = priceInEdges * (0.002 + (4.0 / problem.Original.EdgeCount));
        full = graph.With(graph.Nodes with { MigrationCosts = new MigrationCost[graph.NodeCount] });
        reduced = graph.With(graph.Nodes with { MigrationCosts = new MigrationCost[graph.NodeCount] });
        workspace = new Workspace(solve.Options.Objective, solve.Stop, chargesMoves: true);
        workspace.Random.Stream = solve.NextStream();
        Present = Partition.Singletons(0);
    }

    /// <summary>The partition so far. It obeys the limits, and no single node gains its price by moving.</summary>
    public Partition Present { get; private set; }

    /// <summary>Whether any community of it is new or has other members than before.</summary>
    public bool HasChanged { get; private set; }

    /// <summary>Places the new nodes, and moves single nodes.</summary>
    public void Start()
    {
        int[] labels = start[..full.NodeCount];
        NodeLabels.SeparateUnlabeled(labels);
        MoveNodes(labels);
    }

    /// <summary>Makes one Leiden iteration, and returns whether it gained enough to try another.</summary>
    public bool MoveGroups()
    {
        // In a hierarchy, a node that moves changes the communities below, unless it takes them with it.
        int[] labels = [.. Present.Labels];
        double gain = workspace.Multilevel.Polish(parts is null ? reduced : full, labels, Cycle.Leiden);
        gain += parts is not null && HasChanged ? MoveParts(labels, parts) : 0;
        if (gain > (HasChanged ? 0 : largeGain))
        {
            MoveNodes(labels);
        }

        // Many new nodes need as many iterations as a solve. So does a price of 0, at which any gain is large.
        bool hasGrown = 10L * start.AsSpan().Count(NodeLabels.None) > start.Length;
        return gain > Math.Max(hasGrown ? 0 : largeGain, 1e-4);
    }

    public void Dispose() => workspace.Dispose();

    /// <summary>
    /// Takes over labels, and moves single nodes at the full price until none gains. A move can cut its community in
    /// two, and the part that loses the id is then free to move.
    /// </summary>
    private void MoveNodes(int[] labels)
    {
        int rounds = 0;
        do
        {
            Present = workspace.Objective.SeparateIsolatedNodes(full, solve.Repaired(labels));
            SetPrices(new Succession(Present, start, start.Max() + 1));
            labels = [.. Present.Labels];
        }
        while (++rounds < MostRounds && workspace.Kernels.MoveNodes(full, labels) > 0);
    }

    /// <summary>Moves the communities of the next level as wholes, and returns the gain.</summary>
    private double MoveParts(int[] labels, int[] earlierParts)
    {
        int[] groups = [.. earlierParts];
        NodeLabels.SeparateUnlabeled(groups);
        var map = Overlaps.CellsOf(labels, groups).AsMap();
        var network = workspace.Contractor.Contract(
            reduced, map.Groups, map.GroupCount, workspace.Part(_ => new ScratchGraph()));
        int[] groupLabels = map.Project(labels);
        Labeling.CanonicalizeAny(groupLabels);
        double gain = workspace.Multilevel.Polish(network, groupLabels, Cycle.Leiden);
        map.Lift(groupLabels, labels);
        return gain;
    }

    /// <summary>
    /// A node that is new or has lost its id moves for free. A merge has the reduced price, or a part that was once cut
    /// off would never come back: on power, that cost 0.015 in 20 updates. Below the top of a hierarchy that goes only
    /// for changed communities, since the resolution of a subgraph shifts with every change.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetPrices(Succession succession)
    {
        var labels = Present.Labels;
        int[] sizes = full.Nodes.Sizes;
        MigrationCost[] fullCosts = full.Nodes.MigrationCosts!, reducedCosts = reduced.Nodes.MigrationCosts!;
        for (int node = 0; node < labels.Length; node++)
        {
            int community = labels[node];
            bool keepsId = start[node] != NodeLabels.None && succession.Kept[community] == start[node];
            bool isUnchanged = succession.IsUnchanged[community];
            double own = keepsId ? price * sizes[node] : 0, lower = ReducedShare * own;
            double toMerge = isSubgraph && isUnchanged ? own : lower;
            fullCosts[node] = new(own, Surcharge: 0, toMerge);
            reducedCosts[node] = isUnchanged ? fullCosts[node] : new(lower, own - lower, toMerge);
        }

        HasChanged = succession.IsUnchanged.Contains(false);
    }
}
