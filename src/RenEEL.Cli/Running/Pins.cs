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

    public void WriteProperty(Utf8JsonWriter json, Scorecard card)
    {
        json.WriteStartObject("pins");
        foreach (var (node, pin) in FirstNodes())
        {
            if (card.IdsByNode is null)
            {
                json.WriteNumber(Names[pin], card.Partition[node]);
            }
            else
            {
                json.WriteString(Names[pin], card.IdsByNode[node]);
            }
        }

        json.WriteEndObject();
    }

    public IEnumerable<string> Describe(Scorecard card)
    {
        var pins = FirstNodes();
        if (pins.Count > 0)
        {
            yield return "";
            yield return "Community  Pin";
        }

        foreach (var (node, pin) in pins.Take(Shown))
        {
            yield return $"{Text.Printable(card.IdAt(node)),9}  {Text.Printable(Names[pin])}";
        }

        if (pins.Count > Shown)
        {
            yield return $"{"",11}and {Text.Count(pins.Count - Shown, "more pin")}, which --json lists";
        }
    }

    private List<(int Node, int Pin)> FirstNodes() =>
        [.. Labels.Index().Where(node => node.Item >= 0).DistinctBy(node => node.Item).OrderBy(node => node.Item)];
}
