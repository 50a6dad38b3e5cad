namespace RenEEL.Cli;

/// <summary>A node of a file as a key. Its name alone would not do: that may stand on both sides of a graph.</summary>
internal sealed record NodeKey(int Node, string Name)
{
    public static KeyedGraph<NodeKey> Named(GraphFile file) =>
        KeyedGraph.From(file.Graph, file.NodeNames.Select((name, node) => new NodeKey(node, name)));

    public override string ToString() => Text.Printable(Name);
}
