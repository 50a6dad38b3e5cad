namespace RenEEL.Comparison;

/// <summary>The paper's comparison of learners, each over randomized greedy with an ensemble of 100.</summary>
internal static class LearnerSurvey
{
    public static void Print(Study study)
    {
        Table.Header(
            "Network", "Learner", "Lowest Q", "Median Q", "Highest Q", "Runs not above every run of the row before");
        foreach (var network in study.Networks)
        {
            double? highestBefore = null;
            foreach (var learner in new[] { Learners.Naive, Learners.Cggci, Learners.Extremal })
            {
                var options = new RenEELOptions
                {
                    Learner = learner,
                    BaseAlgorithms = [BaseAlgorithms.RandomizedGreedy],
                    EnsembleSize = 100,
                };
                double[] scores = [.. study.EachSeed(network, options).Select(run => run.Score)];
                Table.Row(
                    network.Name,
                    $"{learner}",
                    Score(scores.Min()),
                    Score(scores.Median()),
                    Score(scores.Max()),
                    highestBefore is null ? "" : $"{scores.Count(score => score <= highestBefore)} of {study.Seeds}");
                highestBefore = scores.Max();
            }
        }
    }
}
