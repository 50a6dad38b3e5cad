namespace RenEEL.Reports;

/// <summary>The picture of the network, and the words that say what it holds and what it leaves out.</summary>
internal static class NetworkSection
{
    public static Html Compose(ReportSubject subject, CancellationToken cancellationToken)
    {
        var layout = new NetworkLayout(subject.Network, subject.Shown, cancellationToken);
        return $"""
            <section id="network" aria-label="The network">
            <div class="explorer"><div class="stage">{new NetworkPicture(subject, layout).Compose()}</div></div>
            <p class="note" id="coverage">{Drawn(subject)}{Marks(subject)} {Searchable(subject.Searchable)}</p>
            {Html.When(subject.Searchable is not null, () =>
                $"""<noscript><p class="note">With scripts on, you can zoom and search.</p></noscript>""")}
            </section>
            """;
    }

    private static string Drawn(ReportSubject subject)
    {
        var (shown, limits) = (subject.Shown, ExcerptLimits.Shown);
        int count = shown.Members.Length, rest = subject.Network.Ranked.Length - count;
        string nodes = shown.HasAllNodes
            ? "Every node is drawn, in the disc and the color of its community. Stronger nodes are larger."
            : $"This network has more than {Wording.Whole(limits.WholeNodes)} nodes, so the picture shows communities "
                + $"and their strongest nodes: {Wording.Count(shown.Nodes.Length, "node")} "
                + $"in {Wording.Communities(count)}. "
                + "Grey bands are the heaviest links between communities.";
        string others = rest > 0 ? $" The grey disc stands for the other {Wording.Communities(rest)}." : "";
        string edges = shown.EdgesPerNode is { } each
            ? $" These nodes have more than {Wording.Whole(limits.Edges)} edges, so only the {Wording.Whole(each)} "
                + "heaviest at each are drawn."
            : "";
        return nodes + others + edges;
    }

    private static string Marks(ReportSubject subject)
    {
        var (graph, shown) = (subject.Result.Graph, subject.Shown);
        string arcs = NetworkPicture.HasArrows(shown)
            ? " An arrowhead marks the end of each arc."
            : " There are too many arcs to mark their directions.";
        string signs = " Negative edges are dashed and red."
            + (shown.HasAllNodes ? "" : " A band is red where its sum is negative.");
        return (graph.IsBipartite() ? " Nodes of the second side are hollow." : "")
            + (graph.IsDirected() ? arcs : "") + (graph.IsSigned() ? signs : "");
    }

    private static string Searchable(Excerpt? searchable)
    {
        string nodes = searchable switch
        {
            null => "",
            { HasAllNodes: true } => "",
            _ => $"The page holds, and the search finds, only the {Wording.Whole(searchable.Nodes.Length)} strongest "
                + $"nodes of the {Wording.Whole(searchable.Members.Length)} largest communities.",
        };
        return searchable?.EdgesPerNode is { } each
            ? $"{nodes} Of a node’s edges, the page is sure to hold only the {Wording.Whole(each)} heaviest."
            : nodes;
    }
}
