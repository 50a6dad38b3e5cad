namespace RenEEL.Reports;

/// <summary>How firmly the nodes are placed, and the table of those that are placed least firmly.</summary>
internal sealed class StabilitySection(ReportSubject subject)
{
    private const int MaxRows = 25;
    private const int OpenRows = 8;

    private static readonly Cells.Column[] Columns =
    [
        new("Node", "lead"), new("Stability", "number"), new("Community", "word"), new("Strength", "number"),
        new("Share inside", "number"), new("Drawn to", "word"),
    ];

    private readonly Graph graph = subject.Result.Graph;
    private readonly IReadOnlyList<double> values = subject.Stability.Values;

    public Html Compose() => $"""
        <section id="least-stable">
        <h2>Which nodes are in doubt</h2>
        <p>A node’s stability is the share of the rest of its community that an independent run puts together with it,
        averaged over {subject.Runs}. It is 1 where every run does, and near 0 where runs put the node elsewhere.
        The mean over all nodes is {Wording.Share(values.Average())}.</p>
        {LeastStable()}
        </section>
        """;

    private Html LeastStable()
    {
        Html[][] rows = [.. Enumerable.Range(0, graph.NodeCount).Where(node => values[node] < 1)
            .OrderBy(node => values[node]).ThenByDescending(graph.Strength).Take(MaxRows).Select(Row)];
        if (rows.Length == 0)
        {
            return $"<p>Every node has stability 1: no run parted any node from its community.</p>";
        }

        return $"""
            <div class="beside"><div>
            {Cells.Table(Columns, rows.Take(OpenRows))}
            {Html.When(rows.Length > OpenRows, () => $"""
                <details class="more"><summary>The next {rows.Length - OpenRows}</summary>
                {Cells.Table(Columns, rows.Skip(OpenRows))}</details>
                """)}
            <p class="note">The share inside is the part of a node’s
            {(graph.IsSigned() ? "positive weight" : "strength")} that stays in its community. It is drawn to the community that takes most of the rest.</p>
            </div>
            {FigureMarkup.Compose(DistributionCharts.Stability(subject.Stability))}
            </div>
            """;
    }

    private Html[] Row(int node)
    {
        double strength = graph.PositiveStrength(node);
        var outward = subject.Network.Attraction(node);
        double inside = strength - outward.Sum(other => other.Weight);
        return
        [
            Cells.Node(subject, node),
            $"{Wording.Share(values[node])}",
            Cells.Community(subject, subject.Network.RankOf(node)),
            $"{Wording.Number(graph.Strength(node))}",
            $"{(strength > 0 ? Wording.Percent(Math.Max(0, inside / strength)) : "–")}",
            outward is [var (rank, weight), ..] && strength > 0
                ? (Html)$"{Cells.Community(subject, rank)} ({Wording.Percent(weight / strength)})"
                : (Html)$"–",
        ];
    }
}
