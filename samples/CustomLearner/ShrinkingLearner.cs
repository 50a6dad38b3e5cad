using RenEEL;

namespace CustomLearner;

// begin-snippet: custom-learner
/// <summary>Makes an ensemble, collapses its core groups, and repeats for as long as the network shrinks.</summary>
internal sealed class ShrinkingLearner : IEnsembleLearner
{
    public Partition Learn(LearnerContext context)
    {
        var network = context.Network;
        ScoredPartition? best = null;
        while (true)
        {
            // The runs are parallel, and come back best first.
            var ensemble = context.Generate(network, context.Options.EnsembleSize ?? 20);
            var (partition, score) = ensemble[0];
            context.Report(network, ensemble, score);
            if (best is null || score > best.Value.Score)
            {
                best = new ScoredPartition(network.Lift(partition), score);
            }

            var groups = CoreGroups.Find(ensemble.Select(member => member.Partition));
            if (groups.CommunityCount == network.Graph.NodeCount)
            {
                return best.Value.Partition;
            }

            network = network.Reduce(groups);
        }
    }
}
// end-snippet
