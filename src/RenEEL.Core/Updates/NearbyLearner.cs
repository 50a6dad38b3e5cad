namespace RenEEL.Analysis;

/// <summary>
/// Searches near earlier communities, for the best score less a charge on the nodes that change their id. A plain warm
/// start moves nodes for any gain, however slight, and still falls behind over many updates.
/// </summary>
/// <param name="earlier">The earlier label of each of the caller's nodes, or −1.</param>
/// <param name="earlierCount">The number of earlier labels.</param>
internal sealed class NearbyLearner(int[] earlier, int earlierCount) : BuiltInLearner("nearby")
{
    /// <summary>On its one thread, that takes under a tenth of the time of default effort on two.</summary>
    private const double ShareOfDefaultWork = 0.018;

    /// <summary>A cold solve knows nothing of the ids, and would undo them for any gain.</summary>
    internal override bool MakesOwnFallback => true;

    protected override Partition Run(LearnerContext context)
    {
        var solve = context.Solve;
        int[] start = solve.Problem.Project([.. earlier]), labels = [.. start];
        var budget = new Budget(solve.Options with { TimeLimit = null }, solve.Graph, solve.Stop, threads: 1);
        double work = ShareOfDefaultWork * budget.WorkLeft;
        using var search = new TetheredSearch(solve);
        NodeLabels.SeparateUnlabeled(labels);
        var best = Judge(labels);
        for (int round = 0; round == 0 || (search.Work < work && !search.IsStopping); round++)
        {
            var placement = best.Placement.Copy();
            if (round > 0)
            {
                search.Reshape(placement, work);
            }

            search.Polish(placement, anneals: round % 2 == 1 && search.Work < work);
            best = Judge(placement.Labels) is var next && next.Worth.Beats(best.Worth) ? next : best;
            solve.Log.Announce(best.Found);
            solve.Stop.EnforceLimit();
        }

        return best.Found.Partition;

        (ScoredPartition Found, Placement Placement, double Worth) Judge(int[] reached)
        {
            var partition = solve.Options.Objective.SeparateIsolatedNodes(solve.Graph, solve.Settle(reached).Partition);
            var placement = new Placement(partition.Labels.ToArray(), Homes(partition, start));
            return (solve.Scored(partition), placement, search.Worth(solve.Graph, placement));
        }
    }

    /// <summary>The community that would get each node's earlier id.</summary>
    private int[] Homes(Partition partition, int[] start)
    {
        int[] keepers = new int[earlierCount];
        Array.Fill(keepers, Tether.Lost);
        foreach (var (community, kept) in new Succession(partition, start, earlierCount).Kept.Index())
        {
            if (kept >= 0)
            {
                keepers[kept] = community;
            }
        }

        return Array.ConvertAll(start, label => label < 0 ? Tether.Free : keepers[label]);
    }
}
