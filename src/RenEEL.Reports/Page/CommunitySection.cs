namespace RenEEL.Reports;

/// <summary>The table of the communities, each with its members folded away.</summary>
internal sealed class CommunitySection(ReportSubject subject)
{
    private const int OpenRows = 15;
    private const int OpenNames = 5;

    private readonly Cells.Column[] columns =
    [
        new("Community", "lead"), new("Nodes", "number size"),
        .. subject.Result.Graph.IsBipartite() ? [new("By side", "number")] : Array.Empty<Cells.Column>(),
        new("Weight inside", "number"), new("Weight to others", "number"), new("Mean stability", "number"),
        new("Members, strongest first", "members"),
    ];

    private readonly CommunityNetwork network = subject.Network;

    public Html Compose()
    {
        // A fold that hides only a row or two saves nothing.
        int count = subject.Shown.Members.Length, open = count <= OpenRows + 3 ? count : OpenRows;
        return $"""
            <section id="communities">
            <h2>Who belongs together</h2>
            <p>{Sizes()} {Weights()}</p>
            {Table(0, open)}
            {Html.When(open < count, () => $"""
                <details class="more"><summary>{Wording.Whole(count - open)} smaller communities</summary>
                {Table(open, count)}</details>
                """)}
            {Html.When(count < network.Ranked.Length, () => $"""<p class="note">{network.Coverage(count)}</p>""")}
            </section>
            """;
    }

    private string Sizes()
    {
        var (ranked, largest) = (network.Ranked, network.Ranked[0].Size);
        string share = Wording.Percent((double)largest / network.Graph.NodeCount);
        int alone = ranked.Count(community => community.Size == 1);
        return ranked.Length == 1 ? "All nodes are in one community."
            : largest == ranked[^1].Size ? $"Each community has {Wording.Count(largest, "node")}."
            : $"The largest community has {Wording.Count(largest, "node")}, or {share} of all, and " + (alone > 1
                ? $"{Wording.Whole(alone)} nodes stand alone."
                : $"the smallest has {Wording.Whole(ranked[^1].Size)}.");
    }

    private string Weights() =>
        $"A node’s strength is the weight of its {(network.Graph.IsDirected() ? "arcs, both in and out" : "edges")}"
        + (network.Graph.IsSigned() ? ", without their signs. A community’s weights are sums with their signs." : ".");

    private Html Table(int from, int to) => Cells.Table(columns, Enumerable.Range(from, to - from).Select(Row));

    private Html[] Row(int rank)
    {
        var community = network.Ranked[rank];
        int percent = (int)Math.Ceiling(100.0 * community.Size / network.Ranked[0].Size);
        string bar = $"--size:{Wording.Label(percent)}%;color:{Palette.OfRank(rank).ToHex()}";
        return
        [
            Cells.Community(subject, rank),
            $"""{Wording.Whole(community.Size)}<i class="bar" style="{bar}"></i>""",
            .. network.Graph.IsBipartite()
                ? [$"{Facts.BySide(network.Graph, network.Members[rank])}"]
                : Array.Empty<Html>(),
            $"{Wording.Number(community.InnerWeight)}",
            $"{Wording.Number(network.OuterWeight(rank))}",
            $"{Wording.Share(subject.MeanStability(rank))}",
            Members(rank),
        ];
    }

    private Html Members(int rank)
    {
        int[] members = network.Members[rank];
        Html[] names = [.. members.Take(Math.Max(OpenNames, subject.Shown.Members[rank].Length))
            .Select(node => Cells.Node(subject, node))];
        string rest = $"and {Wording.Whole(members.Length - names.Length)} not listed here";
        Html unlisted = Html.When(
            names.Length < members.Length, () => $" {Cells.CommunityLink(subject, rank, "rest", $"{rest}")}");
        return names.Length <= OpenNames ? (Html)$"{names}{unlisted}" : (Html)$"""
            {names[..OpenNames]}
            <details><summary>{Wording.Whole(members.Length - OpenNames)} more</summary>
            {names[OpenNames..]}{unlisted}</details>
            """;
    }
}
