using RenEEL.Analysis;

namespace RenEEL.Reports;

/// <summary>The page of a scan: its profile, its widest steps, and then all of them.</summary>
internal static class ScanPage
{
    private static readonly Cells.Column[] Columns =
    [
        new("Communities", "lead"), new("From", "number"), new("To", "number"), new("Width", "number"),
        new("Modularity", "number"),
    ];

    public static string Compose(ResolutionScan scan, string title)
    {
        (string Name, string Value)[] facts =
        [
            ("Steps", Wording.Whole(scan.Steps.Count)),
            ("Resolutions", $"{Wording.Number(scan.Steps[0].From)} to {Wording.Number(scan.Steps[^1].To)}"),
            ("Objective", scan.ObjectiveName),
            ("Nodes", Wording.Whole(scan.Layers?.NodeCount ?? scan.Steps[0].Partition.NodeCount)),
            .. scan.Layers is { } layers
                ? [("Layers", Wording.Whole(layers.LayerCount)), ("States", Wording.Whole(layers.NodeOfState.Length))]
                : Array.Empty<(string, string)>(),
        ];
        string ending = scan.IsSettled
            ? "No search found a better partition at either end of any step."
            : $"The {(scan.StopReason == StopReason.TimeLimit ? "time" : "budget")} ran out, so more solves may find "
                + "more steps, and narrow these.";
        string states = scan.Layers is null ? ""
            : " From here on, a node counts once for each layer in which it has an edge. Each step is a partition of "
                + "these states.";
        Html top = $"""<dl class="headlines">{facts.Select(Fact)}</dl>""";
        return Document.Compose(title, top, $"""
            <section id="profile">
            <h2>Which resolution to choose</h2>
            <p>Each step is a partition, with the resolutions at which it is the best that
            {Wording.Count(scan.SolveCount, "solve")} found. One that lasts over a wide range depends little on the
            choice. {ending}{states}</p>
            {FigureMarkup.Compose(ProfileChart.Draw(scan))}
            </section>
            <section id="widest">
            <h2>The widest steps</h2>
            {Widest(scan)}
            <p class="note">A step’s width is its highest resolution over its lowest. The first and the last step may go
            on beyond the range. One community of all nodes, all nodes alone, and a step from 0 are not ranked.</p>
            <details class="more"><summary>All {Wording.Count(scan.Steps.Count, "step")}</summary>
            {Cells.Table(Columns, scan.Steps.Select(step => Row(step, $"")))}</details>
            </section>
            """);

        static Html Fact((string Name, string Value) fact) => $"<div><dt>{fact.Name}</dt><dd>{fact.Value}</dd></div>";
    }

    private static Html Widest(ResolutionScan scan) => scan.Widest.Count == 0
        ? (Html)$"<p>No step in this range can be ranked.</p>"
        : Cells.Table(Columns, scan.Widest.Take(ProfileChart.Marked)
            .Select((step, rank) => Row(step, Cells.Swatch(Palette.OfRank(rank)))));

    private static Html[] Row(ResolutionStep step, Html mark) =>
    [
        $"{mark}{Wording.Whole(step.Partition.CommunityCount)}",
        $"{Wording.Number(step.From)}",
        $"{Wording.Number(step.To)}",
        $"{(step.From > 0 ? $"×{Wording.Number(Math.Round(step.To / step.From, 3))}" : "–")}",
        $"{Wording.Number(step.Modularity)}",
    ];
}
