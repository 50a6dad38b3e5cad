namespace RenEEL.Analysis;

/// <summary>
/// Searches near earlier communities, for the best score less a <see cref="MigrationCost"/>. A plain warm start moves
/// nodes for any gain, however slight, and still falls behind over many updates.
/// </summary>
/// <param name="earlier">The earlier label of each of the caller's nodes, or −1.</param>
/// <param name="earlierCount">The number of earlier labels.</param>
internal sealed class UpdateLearner(int[] earlier, int earlierCount) : BuiltInLearner("nearby")
{
    /// <summary>On its one thread, that takes under a tenth of the time of default effort on two.</summary>
    private const double ShareOfDefaultWork = 0.018;
    private const int FreshRuns = 3;
    private const int Trials = 15;

    // Starting temperatures, as shares of the graph's scale. Hotter ones move many nodes for nothing.
    private const double Coolest = 0.03;
    private const double Hottest = 0.15;

    /// <summary>A cold solve knows nothing of the ids, and would undo them for any gain.</summary>
    internal override bool MakesOwnFallback => true;

    protected override Partition Run(LearnerContext context)
    {
        var solve = context.Solve;
        int[] start = solve.Problem.Project([.. earlier]), labels = [.. start];
        var graph = solve.Graph.With(
            solve.Graph.Nodes with { EarlierIds = Array.ConvertAll(start, label => new EarlierId(label)) });
        var migration = new MigrationCost(earlierCount, graph.Totals.Size, solve.Problem.Original.EdgeCount);
        using var workspace = new Workspace(solve.Options.Objective, solve.Stop, migration: migration);
        var random = solve.NextStream();
        workspace.Random.Stream = random.Split();
        long workLimit = (long)(ShareOfDefaultWork * solve.Plan.DefaultWork / workspace.Objective.WorkFactor);
        NodeLabels.SeparateUnlabeled(labels);
        var best = Judge(labels);
        for (int round = 0; round == 0 || (workspace.Work < workLimit && !solve.Stop.IsRequested); round++)
        {
            labels = [.. best.Found.Partition.Labels];
            if (round > 0)
            {
                SearchReducedNetwork(labels);
            }

            bool anneals = round % 2 == 1 && workspace.Work < workLimit;
            workspace.Multilevel.Polish(graph, labels, anneals ? Annealed() : Cycle.LeidenVCycle);
            best = Judge(labels) is var next && next.PenalizedScore.Beats(best.PenalizedScore) ? next : best;
            solve.Log.Announce(best.Found);
            solve.Stop.EnforceLimit();
        }

        return best.Found.Partition;

        Cycle Annealed() => Cycle.LeidenVCycle with { Annealing = new(Temperature(), graph.PassCost, Temperature()) };

        double Temperature() => Coolest + ((Hottest - Coolest) * random.NextDouble());

        // Larger changes are cheap on the core groups of the labels, the earlier ids and a few fresh partitions.
        void SearchReducedNetwork(int[] labels)
        {
            var map = CoreGroups.Find(
                [Overlaps.CellsOf(labels, start), .. Enumerable.Range(0, FreshRuns).Select(_ => FreshRun())]).AsMap();
            var network = workspace.Contractor.Contract(
                graph, map.Groups, map.GroupCount, workspace.Part(_ => new ScratchGraph()));
            workspace.Work += graph.PassCost;
            int[] groupLabels = map.Project(labels);
            for (int trial = 0; trial < Trials && workspace.Work < workLimit && !solve.Stop.IsRequested; trial++)
            {
                int[] annealed = [.. groupLabels];
                workspace.Multilevel.Polish(network, annealed, Annealed());
                workspace.Multilevel.Polish(network, annealed, Cycle.LeidenVCycle);
                var (before, after) =
                    (workspace.PenalizedScore(network, groupLabels), workspace.PenalizedScore(network, annealed));
                groupLabels = after.Beats(before) ? annealed : groupLabels;
                Dissolving.Of(workspace).Run(network, groupLabels, Math.Max(before, after), trials: 1, ref random);
            }

            map.Lift(groupLabels, labels);
        }

        Partition FreshRun()
        {
            int[] fresh = new int[graph.NodeCount];
            workspace.Multilevel.Partition(solve.Graph, fresh, Cycle.SingletonMerging);
            return new Partition(fresh, Labeling.Canonicalize(fresh));
        }

        // The kernels estimate which community keeps each id. This counts the moved nodes as the result will.
        (ScoredPartition Found, double PenalizedScore) Judge(int[] reached)
        {
            var found = solve.Scored(workspace.Objective.SeparateIsolatedNodes(graph, solve.Finish(reached).Partition));
            int[] kept = new Succession(found.Partition, start, earlierCount).Kept;
            int movedCount = Enumerable.Range(0, graph.NodeCount)
                .Where(node => start[node] >= 0 && kept[found.Partition[node]] != start[node])
                .Sum(node => graph.Nodes.Sizes[node]);
            workspace.Work += graph.PassCost;
            return (found, found.Score - migration.Of(movedCount));
        }
    }
}
