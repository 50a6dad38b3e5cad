namespace RenEEL.Comparison;

/// <summary>The C program of the paper's authors, on one thread, with the arguments 2 100 20.</summary>
internal sealed class Authors(string program)
{
    public Func<int, Run> On(Network network)
    {
        // It cannot take isolated nodes.
        var graph = network.Graph;
        int[] kept = [.. Enumerable.Range(0, graph.NodeCount).Where(node => !graph.Neighbors(node).IsEmpty)];
        var edges = GraphText.Edges(graph).OrderBy(edge => edge.V).Select(edge => (Number(edge.V), Number(edge.U)));
        network.FileOf("info.txt", _ => [$"{kept.Length} {graph.EdgeCount}"]);
        network.FileOf("degree.txt", _ => kept.Select(node => $"{graph.Neighbors(node).Length}"));
        network.FileOf("clean.txt", _ => GraphText.EdgeList(edges));
        return _ =>
        {
            var child = Child.Run(network.Folder, program, "2", "100", "20");
            return new Run(child.Number(@"Qfinal=(\S+)"), child.Seconds);
        };

        int Number(int node) => Array.BinarySearch(kept, node) + 1;
    }
}
