namespace RenEEL.Reports;

/// <summary>The lists of named values.</summary>
internal static class Facts
{
    public static Html Headlines(RenEELResult result)
    {
        (string, string)[] facts =
        [
            ("Communities", Wording.Whole(result.Partition.CommunityCount)),
            (Wording.ScoreName(result.Objective), Wording.Number(result.Score)),
            ("Modularity", Wording.Number(result.Modularity)),
            ("Nodes", Wording.Whole(result.Graph.NodeCount)),
            ("Edges", Wording.Whole(result.Graph.EdgeCount)),
        ];
        return $"""<dl class="headlines">{facts.Distinct().Select(Fact)}</dl>""";
    }

    public static Html OfTheSolve(RenEELResult result)
    {
        (string, string)[] facts =
        [
            ("Total weight", Wording.Number(result.Graph.TotalWeight)),
            ("Iterations", Wording.Whole(result.Trace.Count)),
            ("Solve time", Wording.Duration(result.Elapsed)),
            ("Ended", result.StopReason == StopReason.TimeLimit ? "at the time limit" : "with its work done"),
        ];
        return $"""<dl class="facts">{facts.Select(Fact)}</dl>""";
    }

    /// <summary>The caller's own facts.</summary>
    public static Html Details(HtmlReportOptions options) => Html.When(
        options.Details.Count > 0,
        () => $"""<dl class="details">{options.Details.Select(pair => Fact((pair.Key, pair.Value)))}</dl>""");

    private static Html Fact((string Name, string Value) fact) =>
        $"<div><dt>{Html.Foreign(fact.Name)}</dt><dd>{Html.Foreign(fact.Value)}</dd></div>";
}
