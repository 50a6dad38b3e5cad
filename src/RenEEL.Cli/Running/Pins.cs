using System.Text.Json;

namespace RenEEL.Cli;

/// <summary>The pins of a file, matched with a graph.</summary>
/// <param name="Labels">The pin of each node, or −1.</param>
/// <param name="Names">What the file calls each pin.</param>
internal sealed record Pins(int[] Labels, IReadOnlyList<string> Names)
{
    private const int Shown = 10;

    /// <summary>Refuses a node that the graph lacks, since a pin that was passed over would be no guarantee.</summary>
    public static Pins Match(PartitionFile pins, GraphFile graph) =>
        new(pins.ToLabels(graph.NodeNames), pins.LabelNames);

    /// <summary>The graph with keys, by which the solver names the nodes of pins that it cannot obey.</summary>
    public static IGraph Named(GraphFile file) =>
        KeyedGraph.From(file.Graph, file.NodeNames.Select((name, node) => new Key(node, name)));

    public void WriteProperty(Utf8JsonWriter json, Partition partition)
    {
        json.WriteStartObject("pins");
        foreach (var (pin, community) in Communities(partition))
        {
            json.WriteNumber(Names[pin], community);
        }

        json.WriteEndObject();
    }

    public IEnumerable<string> Describe(Partition partition)
    {
        var communities = Communities(partition);
        if (communities.Count > 0)
        {
            yield return "";
            yield return "Community  Pin";
        }

        foreach (var (pin, community) in communities.Take(Shown))
        {
            yield return $"{community,9}  {Text.Printable(Names[pin])}";
        }

        if (communities.Count > Shown)
        {
            yield return $"{"",11}and {Text.Count(communities.Count - Shown, "more pin")}, which --json lists";
        }
    }

    private List<(int Pin, int Community)> Communities(Partition partition) =>
        [.. Labels.Zip(partition).Where(node => node.First >= 0).Distinct().Order()];

    /// <summary>The name alone would not do as a key: it may stand on both sides of a graph.</summary>
    private sealed record Key(int Node, string Name)
    {
        public override string ToString() => Text.Printable(Name);
    }
}
