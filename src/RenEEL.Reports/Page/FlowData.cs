using RenEEL.Analysis;

namespace RenEEL.Reports;

/// <summary>The JSON from which the script draws a node's path. Script/flow.js describes each field.</summary>
internal static class FlowData
{
    public static Html Compose(
        ReportSubject subject, LayeredPartition<int, int> layered, FlowLayout layout,
        CancellationToken cancellationToken)
    {
        var layers = subject.Result.Graph.Layers!;
        int[] nodes = [.. Held(layers)
            .OrderByDescending(node => layered.FlexibilityOf(node) * (layers.StatesOf(node).Length - 1))];
        int[] states = [.. nodes.SelectMany(node => layers.StatesOf(node).ToArray())];
        int[] used = [.. states.Select(state => layers.LayerOfState[state]).Distinct().Order()];
        var places = nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        return DataElement.Compose("flow-data", data =>
        {
            var json = data.Json;
            json.WriteBoolean("ordinal", layers.Order == LayerOrder.Ordinal);
            json.WriteNumber("nodeCount", layers.NodeCount);
            data.Write("layers", used.Select(layer => Wording.Printable(layers.LayerName(layer))),
                json.WriteStringValue);
            data.Write("columns", used.Select(layer => Math.Max(-1, Array.BinarySearch(layout.Layers, layer))),
                json.WriteNumberValue);
            data.Write("names", nodes.Select(subject.NameOfLayeredNode), json.WriteStringValue);
            data.Write("flexibilities", nodes.Select(node => Wording.Share(layered.FlexibilityOf(node))),
                json.WriteStringValue);
            data.Write("stateCounts", nodes.Select(node => layers.StatesOf(node).Length), json.WriteNumberValue);
            data.Write("stateLayers", states.Select(state => Array.BinarySearch(used, layers.LayerOfState[state])),
                json.WriteNumberValue);
            data.Write("stateRanks", states.Select(subject.Network.RankOf), json.WriteNumberValue);
            data.Write(
                "owners", subject.Searchable!.Nodes.Select(state =>
                    places.GetValueOrDefault(layers.NodeOfState[state], -1)),
                json.WriteNumberValue);
        }, cancellationToken);
    }

    /// <summary>The nodes with the most states, as far as the page has room for all of those.</summary>
    private static IEnumerable<int> Held(GraphLayers layers)
    {
        long room = ExcerptLimits.Searchable.Nodes;
        return Enumerable.Range(0, layers.NodeCount).OrderByDescending(node => layers.StatesOf(node).Length)
            .TakeWhile(node => (room -= layers.StatesOf(node).Length) >= 0);
    }
}
