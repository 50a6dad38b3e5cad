using System.Globalization;

namespace RenEEL.Reports;

/// <summary>The JSON that the script reads. Script/network.js describes each field.</summary>
internal static class PageData
{
    public static Html Compose(ReportSubject subject, Excerpt excerpt, CancellationToken cancellationToken) =>
        DataElement.Compose("data", data => WriteProperties(data, subject, excerpt), cancellationToken);

    private static void WriteProperties(DataElement data, ReportSubject subject, Excerpt excerpt)
    {
        var (network, graph, edges) = (subject.Network, subject.Result.Graph, excerpt.Edges);
        var ranks = Enumerable.Range(0, excerpt.Members.Length);
        int[] laterCounts = new int[excerpt.Nodes.Length];
        Array.ForEach(edges, edge => laterCounts[edge.First]++);

        var json = data.Json;
        json.WriteNumber("nodeCount", graph.NodeCount);
        json.WriteNumber("communityCount", network.Ranked.Length);
        json.WriteBoolean("whole", excerpt is { HasAllNodes: true, EdgesPerNode: null });
        Write("colors", Palette.Colors.Select(color => color.ToHex()), json.WriteStringValue);
        Write("labels", ranks.Select(network.IdOf), json.WriteStringValue);
        Write("sizes", ranks.Select(rank => network.Ranked[rank].Size), json.WriteNumberValue);
        Write("heldCounts", excerpt.Members.Select(members => members.Length), json.WriteNumberValue);
        Write("innerWeights", ranks.Select(rank => network.Ranked[rank].InnerWeight), WriteWeight);
        Write("outerWeights", ranks.Select(network.OuterWeight), WriteWeight);
        Write("meanStabilities", ranks.Select(subject.MeanStability), WriteHundredths);
        Write("names", excerpt.Nodes.Select(subject.NameOf), json.WriteStringValue);
        Write("stabilities", excerpt.Nodes.Select(node => subject.Stability.Values[node]), WriteHundredths);
        Write("strengths", excerpt.Nodes.Select(graph.Strength), WriteWeight);
        Write("degrees", excerpt.Nodes.Select(node => graph.Neighbors(node).Length), json.WriteNumberValue);
        Write("positiveStrengths", graph.IsSigned() ? excerpt.Nodes.Select(graph.PositiveStrength) : [], WriteWeight);
        Write("sides", graph.IsBipartite() ? excerpt.Nodes.Select(node => (int)graph.SideOf(node)) : [],
            json.WriteNumberValue);
        Write("laterCounts", laterCounts, json.WriteNumberValue);
        Write("gaps", edges.Select(Gap), json.WriteNumberValue);
        Write("weights", edges.All(edge => edge.Weight == 1) ? [] : edges.Select(edge => edge.Weight), WriteWeight);
        Write("arcs", excerpt.Arcs.SelectMany(pair => new[] { pair.Forward, pair.Backward }), WriteWeight);

        int Gap(Link edge, int index) =>
            edge.Second - (index > 0 && edges[index - 1].First == edge.First ? edges[index - 1].Second : edge.First);

        // The script gets the digits that the tables show, so that the two never round apart.
        void WriteWeight(double weight) => json.WriteNumberValue(Parse(Wording.Number(weight)));

        void WriteHundredths(double share) => json.WriteNumberValue(Math.Round(100 * Parse(Wording.Share(share))));

        void Write<T>(string name, IEnumerable<T> values, Action<T> write) => data.Write(name, values, write);
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);
}
