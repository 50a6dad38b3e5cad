namespace RenEEL.Reports;

/// <summary>The sections of the report: a reader's questions first, and the solver's diagnostics last.</summary>
internal static class ReportPage
{
    private static readonly string[] Scripts =
    [
        "dom.js", "wording.js", "network.js", "view.js", "drawing.js", "camera.js", "gestures.js", "labels.js",
        "stage.js", "parts.js", "panel.js", "search.js", "flow.js", "main.js",
    ];

    public static string Compose(ReportSubject subject, CancellationToken cancellationToken)
    {
        string title = subject.Options.Title;
        Html top = $"{Facts.Details(subject)}\n{Facts.Headlines(subject.Result)}";
        if (subject.Result.Graph.NodeCount == 0)
        {
            return Document.Compose(
                title, top, $"<p>The network has no nodes, so there are no communities to show.</p>");
        }

        Html content = $"""
            {Html.When(subject.Layered is not null, () => new FlowSection(subject).Compose(cancellationToken))}
            {NetworkSection.Compose(subject, cancellationToken)}
            {new CommunitySection(subject).Compose()}
            {new StabilitySection(subject).Compose()}
            {DiagnosticsSection.Compose(subject, cancellationToken)}
            """;
        return subject.Searchable is { } searchable
            ? Document.Compose(
                title, top, $"{content}\n{PageData.Compose(subject, searchable, cancellationToken)}", Scripts)
            : Document.Compose(title, top, content);
    }
}
