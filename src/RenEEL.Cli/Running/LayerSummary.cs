using System.Text.Json;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary>What the commands say of the layers of a partition.</summary>
internal sealed class LayerSummary(Graph graph, Partition partition)
{
    private const int TransitionsShown = 8;
    private const int LabelsShown = 5;

    private readonly GraphLayers layers = graph.Layers!;
    private readonly LayeredPartition<int, int> layered = LayeredPartition.Of(graph, partition);

    /// <summary>The share of the couplings that are kept, or null if there are none.</summary>
    public double? Kept => layered.KeptCouplingShare;

    /// <summary>The weight of the edges, without the couplings that the graph's own total includes.</summary>
    public double EdgeWeight => graph.GetEdges().Sum(edge => edge.Weight);

    public IEnumerable<string> Notes => layered.CouplingNote is { } note ? [$"{note} To change it, use --coupling."]
        : Kept is null && layers.LayerCount > 1 ? ["No node is in two layers, so there are no couplings."]
        : [];

    /// <summary>
    /// Returns the nodes of a community, those with the most states there first, and its number of layers.
    /// </summary>
    public (string[] Nodes, int LayerCount) Of(int community)
    {
        int[] states = [.. Text.NodesIn(partition, community)];
        var nodes = states.CountBy(state => layers.NodeOfState[state]).OrderByDescending(node => node.Value);
        return (
            [.. nodes.Select(node => layers.NodeName(node.Key))],
            states.DistinctBy(state => layers.LayerOfState[state]).Count());
    }

    public void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("order", layers.Order == LayerOrder.Ordinal ? "ordinal" : "categorical");
        json.WriteNumber("coupling", layers.Coupling);
        Text.WriteFinite(json, "keptCouplings", Kept ?? double.NaN);
        if (layers.Order != LayerOrder.Ordinal)
        {
            return;
        }

        json.WriteStartArray("transitions");
        foreach (var transition in layered.GetTransitions())
        {
            json.WriteStartObject();
            json.WriteString("from", layers.LayerName(transition.From));
            json.WriteString("to", layers.LayerName(transition.To));
            WriteList("appeared", transition.Appeared);
            WriteList("vanished", transition.Vanished);
            WriteGroups("merged", transition.Merged);
            WriteGroups("split", transition.Split);
            json.WriteEndObject();
        }

        json.WriteEndArray();

        void WriteGroups(string name, IReadOnlyDictionary<int, IReadOnlyList<int>> groups)
        {
            json.WriteStartObject(name);
            groups.ToList().ForEach(group => WriteList($"{group.Key}", group.Value));
            json.WriteEndObject();
        }

        void WriteList(string name, IEnumerable<int> labels)
        {
            json.WriteStartArray(name);
            labels.ToList().ForEach(json.WriteNumberValue);
            json.WriteEndArray();
        }
    }

    /// <summary>Lists the first layers in which communities appear, vanish, merge or split.</summary>
    public IEnumerable<string> DescribeTransitions()
    {
        var changes = (layers.Order == LayerOrder.Ordinal ? layered.GetTransitions() : [])
            .Select(transition =>
                (Layer: layers.LayerName(transition.To), Events: string.Join("; ", EventsOf(transition))))
            .Where(change => change.Events != "").ToList();
        if (changes.Count > 0)
        {
            yield return "";
            yield return "    Layer  What happens to the communities";
        }

        foreach (var (layer, events) in changes.Take(TransitionsShown))
        {
            yield return $"{Text.Printable(layer),9}  {events}";
        }

        if (changes.Count > TransitionsShown)
        {
            yield return $"{"",11}and {Text.Count(changes.Count - TransitionsShown, "more layer")}, which --json lists";
        }
    }

    private static IEnumerable<string> EventsOf(LayerTransition<int> transition)
    {
        (string Title, string[] Items)[] lists =
        [
            ("appeared", [.. transition.Appeared.Select(label => $"{label}")]),
            ("vanished", [.. transition.Vanished.Select(label => $"{label}")]),
            ("merged", [.. transition.Merged.Select(group => $"{Some(group.Value, " + ")} into {group.Key}")]),
            ("split", [.. transition.Split.Select(group => $"{group.Key} into {Some(group.Value, " + ")}")]),
        ];
        return lists.Where(list => list.Items.Length > 0).Select(list => $"{list.Title} {Some(list.Items, ", ")}");
    }

    private static string Some<T>(IReadOnlyList<T> items, string gap) =>
        string.Join(gap, items.Take(LabelsShown)) + (items.Count > LabelsShown ? $"{gap}..." : "");
}
