namespace RenEEL.Comparison;

/// <summary>What each objective finds at default effort, and what it costs beside modularity.</summary>
internal static class ObjectiveSurvey
{
    private static readonly Objective[] Objectives =
    [
        Objective.Modularity(), Objective.ConstantPotts(0.01), Objective.ConstantPotts(0.1),
        Objective.ModularityDensity(), Objective.ExcessModularityDensity(), Objective.GeneralizedModularityDensity(0.25),
        Objective.GeneralizedModularityDensity(0.5), Objective.GeneralizedModularityDensity(1),
    ];

    public static void Print(Study study)
    {
        Table.Header(
            "Network", "Objective", "Median score", "Best score", "Seeds at the best", "Communities", "Seconds",
            "Time ratio");
        foreach (var network in study.Networks)
        {
            double? modularitySeconds = null;
            foreach (var objective in Objectives)
            {
                var results = study.InTurns([study.Warm(network, new() { Objective = objective })])[0];
                var best = results.MaxBy(result => result.Score);
                modularitySeconds ??= results.MedianSeconds();
                Table.Row(
                    network.Name,
                    objective.Parameter == 0 ? objective.Name : $"{objective} {objective.Parameter}",
                    Score(results.MedianScore()),
                    $"{best.Score:F9}",
                    $"{results.Count(result => result.Score > best.Score - 1e-10)} of {study.Seeds}",
                    $"{best.Communities}",
                    $"{results.MedianSeconds():F3}",
                    $"{results.MedianSeconds() / modularitySeconds:F1}");
            }
        }
    }
}
