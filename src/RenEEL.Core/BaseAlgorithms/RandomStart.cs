namespace RenEEL;

/// <summary>
/// Local moving from random communities. Under limits or negative weights, some partitions cannot be reached by any run
/// from single nodes. Chance finds those only in a network of a few nodes, so a larger one gets singleton merging.
/// </summary>
internal sealed class RandomStart() : BuiltInAlgorithm("random start")
{
    private const int MostNodes = 24;

    protected override void Run(Workspace workspace, CsrGraph graph, Span<int> labels)
    {
        if (graph.NodeCount > MostNodes)
        {
            workspace.Multilevel.Partition(graph, labels, Cycle.SingletonMerging);
            return;
        }

        // The nodes are dealt out evenly, which is what tight sizes call for.
        ref var random = ref workspace.Random.Stream;
        int most = Math.Min(labels.Length, graph.Totals.Size / Math.Max(2, workspace.Objective.Limits?.LeastSize ?? 1));
        int count = Math.Min(labels.Length, 2 + random.Next(Math.Max(1, most - 1)));
        VisitOrder.Shuffle(labels, ref random);
        foreach (ref int label in labels)
        {
            label %= count;
        }

        workspace.Repair?.Run(graph, labels, varies: true);
        workspace.Kernels.MoveNodes(graph, labels);
    }
}
