using RenEEL.Analysis;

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
            ("Nodes", Wording.Whole(result.Graph.Layers?.NodeCount ?? result.Graph.NodeCount)),
            .. result.Graph.Layers is { } layers ? [("Layers", Wording.Whole(layers.LayerCount))]
                : Array.Empty<(string, string)>(),
            (result.Graph.IsDirected() ? "Arcs" : "Edges", Wording.Whole(result.Graph.EdgeCount)),
        ];
        return $"""<dl class="headlines">{facts.Distinct().Select(Fact)}</dl>""";
    }

    public static Html OfTheSolve(RenEELResult result)
    {
        (string, string)[] facts =
        [
            (result.Graph.IsSigned() ? "Total weight, without signs"
                : result.Graph.Layers is null ? "Total weight" : "Total weight, with couplings",
                Wording.Number(result.Graph.TotalWeight)),
            ("Iterations", Wording.Whole(result.Trace.Count)),
            ("Solve time", Wording.Duration(result.Elapsed)),
            ("Ended", result.StopReason == StopReason.TimeLimit ? "at the time limit" : "with its work done"),
        ];
        return $"""<dl class="facts">{facts.Select(Fact)}</dl>""";
    }

    /// <summary>What is special about the problem, what is proved of the score, and then the caller's own facts.</summary>
    public static Html Details(ReportSubject subject)
    {
        (string, string)[] facts =
        [
            .. OfTheProblem(subject.Result), .. OfTheLayers(subject), .. OfTheBound(subject.Options.Bound),
            .. subject.Options.Details.Select(pair => (pair.Key, pair.Value)),
        ];
        return Html.When(facts.Length > 0, () => $"""<dl class="details">{facts.Select(Fact)}</dl>""");
    }

    /// <summary>How many of some nodes are on the first side, and how many on the second.</summary>
    public static string BySide(Graph graph, int[] nodes)
    {
        int first = nodes.Count(node => graph.SideOf(node) == BipartiteSide.First);
        return $"{Wording.Whole(first)} + {Wording.Whole(nodes.Length - first)}";
    }

    private static IEnumerable<(string, string)> OfTheProblem(RenEELResult result)
    {
        var graph = result.Graph;
        if (graph.Kind != GraphKind.Undirected)
        {
            yield return ("Kind",
                $"{graph.Kind}".ToLowerInvariant().Replace("bipartite", "two-mode", StringComparison.Ordinal));
        }

        if (graph.IsBipartite())
        {
            yield return ("Nodes by side", BySide(graph, [.. Enumerable.Range(0, graph.NodeCount)]));
        }

        if (result.MinCommunitySize is { } least)
        {
            yield return ("Least size", Wording.Whole(least));
        }

        if (result.MaxCommunitySize is { } largest)
        {
            yield return ("Largest size", Wording.Whole(largest));
        }

        if (result.GetPinnedCommunities().Count is > 0 and var pins)
        {
            yield return ("Pins", Wording.Whole(pins));
        }
    }

    private static IEnumerable<(string, string)> OfTheLayers(ReportSubject subject)
    {
        if (subject.Result.Graph.Layers is { } layers)
        {
            yield return ("States", Wording.Whole(subject.Result.Graph.NodeCount));
            yield return (
                "Coupling", $"{Wording.Number(layers.Coupling)}, {layers.Order.ToString().ToLowerInvariant()}");
        }

        if (subject.Layered?.KeptCouplingShare is { } kept)
        {
            yield return ("Couplings kept", Wording.Percent(kept));
        }
    }

    private static IEnumerable<(string, string)> OfTheBound(ScoreBound? bound)
    {
        if (bound is not null)
        {
            yield return (
                bound.IgnoresLimits ? "Upper bound, without the limits" : "Upper bound",
                bound.IsOptimal
                    ? $"{Wording.Number(bound.UpperBound)}, so this partition is {Proved(bound)}"
                    : $"{Wording.AtMost(bound.UpperBound)}, a gap of at most {Wording.AtMost(bound.Gap)}");
        }

        if (bound?.Better is { } better)
        {
            yield return (
                "Better partition",
                $"scores {Wording.Number(better.Score)}{(better.IsOptimal ? $", and is {Proved(better)}" : "")}");
        }

        static string Proved(ScoreBound optimal) =>
            optimal.Gap == 0 ? "proved optimal" : "proved optimal to within 1e-9";
    }

    private static Html Fact((string Name, string Value) fact) =>
        $"<div><dt>{Html.Foreign(fact.Name)}</dt><dd>{Html.Foreign(fact.Value)}</dd></div>";
}
