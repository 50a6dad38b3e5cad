namespace RenEEL.Tests;

public class PruningTests
{
    [Test]
    public void A_node_that_is_passed_over_gains_by_no_move()
    {
        int passedOver = 0;
        Seeds.Check(seed =>
        {
            var given = EveryKind.Messy(seed, maxNodes: 14).Build();
            var objective = (seed % 5 < 3 ? Objective.Modularity(0.5 * (seed % 5)) : Objective.ConstantPotts(0.1))
                .For(given.Kind);
            var graph = objective.Prepare(given).Csr;
            int[] labels = [.. Enumerable.Range(0, graph.NodeCount).Select(node => node / 6)];
            using var stop = new StopSignal();
            using var workspace = new Workspace(objective, stop);
            double score = objective.Score(graph, labels, labels.Length);

            foreach (int node in objective.UseGains(workspace.Arena, new PrunedNodes(workspace, graph, labels)))
            {
                passedOver++;
                for (int target = 0; target < labels.Length; target++)
                {
                    int[] moved = [.. labels[..node], target, .. labels[(node + 1)..]];
                    objective.Score(graph, moved, moved.Length).ShouldBeLessThanOrEqualTo(score + 1e-12);
                }
            }
        });

        passedOver.ShouldBeGreaterThan(100);
    }

    private sealed class PrunedNodes(Workspace workspace, CsrGraph graph, int[] labels) : IGainConsumer<int[]>
    {
        public int[] With<TModel>(IGainSource<TModel> source)
            where TModel : IGainModel, allows ref struct
        {
            if (graph.TotalWeight == 0 || !source.AreAtMostWeights(graph))
            {
                return [];
            }

            byte[] mayGain = new byte[labels.Length];
            source.Load(graph, labels);
            new Pruning<TModel>(workspace, source).Mark(graph, labels, 0, labels.Length, mayGain);
            return [.. Enumerable.Range(0, labels.Length).Where(node => mayGain[node] == 0)];
        }
    }
}
