namespace RenEEL;

/// <summary>
/// Moves nodes from random communities. Limits and negative weights wall off partitions that no run from single nodes
/// reaches. Chance only finds those in a network of a few nodes, so a larger one gets a pairing run.
/// </summary>
internal sealed class RandomStart() : BuiltInAlgorithm("scramble")
{
    private const int MostNodes = 24;

    protected override void Run(Workspace workspace, Graph graph, Span<int> labels)
    {
        if (graph.NodeCount > MostNodes)
        {
            MultilevelAlgorithm.Pairing.Run(workspace.Context, labels);
            return;
        }

        // The nodes are dealt out evenly, which is what tight sizes call for.
        ref var random = ref workspace.Random.Stream;
        int most = Math.Min(labels.Length, graph.TotalSize / Math.Max(2, workspace.Objective.Limits?.LeastSize ?? 1));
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
