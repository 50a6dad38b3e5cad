using RenEEL.Analysis;

namespace RenEEL.Reports;

/// <summary>What the solver did, folded away.</summary>
internal static class DiagnosticsSection
{
    public static Html Compose(ReportSubject subject, CancellationToken cancellationToken) => $"""
        <details id="diagnostics">
        <summary><h2>How the solver got there</h2></summary>
        {Facts.OfTheSolve(subject.Result)}
        <h3>How the score rose</h3>
        {History(subject.Result)}
        <h3>Co-clustering</h3>
        {CoClusteringPicture(subject, cancellationToken)}
        </details>
        """;

    private static Html History(RenEELResult result) => result.Trace.Count == 0
        ? (Html)$"<p>The learner reported no iterations, so there is no history to draw.</p>"
        : FigureMarkup.Compose(TraceCharts.History(result));

    private static Html CoClusteringPicture(ReportSubject subject, CancellationToken cancellationToken)
    {
        const string Reading =
            "Each square on the diagonal is a set of nodes that belong together, and grey off the diagonal shows doubt.";

        var (result, stability) = (subject.Result, subject.Stability);

        // A short solve takes some of its three snapshots at the same moment. An ensemble of one shows no doubt at all.
        var snapshots = result.Ensembles;
        CoClustering[] stages = [.. snapshots
            .Where((snapshot, index) => index == 0 || !AreAlike(snapshot, snapshots[index - 1]))
            .Select(CoClustering.Of)];
        if (stages.Any(stage => stage.MemberCount > 1))
        {
            return $"""
                <p>How often two nodes were in one community among the partitions of the learner’s ensemble. {Reading}</p>
                {FigureMarkup.Compose(MatrixCharts.Stages(Order(stages)))}
                """;
        }

        var order = Order([CoClustering.Of(stability.Runs), CoClustering.Of([result.Partition])]);
        return $"""
            <p>The solve kept no ensemble of several partitions, so this shows how often two nodes were in one
            community in {subject.Runs}. The nodes of each community of the result stand side by side. {Reading}</p>
            {FigureMarkup.Compose(MatrixCharts.FirstStage(order, Wording.Count(stability.Runs.Count, "independent run")))}
            """;

        // Time grows with the square of the items, and a picture has only about 600 rows to show them in.
        NodeOrder Order(CoClustering[] ensembles) => NodeOrder.Anneal(
            ensembles, new NodeOrderOptions { MaxItemCount = result.Graph.NodeCount <= 1200 ? 1200 : 800 },
            cancellationToken);

        static bool AreAlike(EnsembleSnapshot one, EnsembleSnapshot other) =>
            one.CoreGroups == other.CoreGroups && one.Members.SequenceEqual(other.Members);
    }
}
