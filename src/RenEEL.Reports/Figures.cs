using RenEEL.Analysis;

namespace RenEEL.Reports;

/// <summary>
/// The paper's figures, and those of a result's communities. Where there is nothing to show, the figure says so.
/// </summary>
public static class Figures
{
    /// <summary>The ordered co-clustering matrix of each stage, with its core groups in color.</summary>
    /// <param name="order">The stages and the order of their nodes.</param>
    public static Figure CoClusteringMatrices(NodeOrder order)
    {
        ArgumentNullException.ThrowIfNull(order);
        return MatrixCharts.Stages(order);
    }

    /// <summary>The core groups of all stages in one matrix, the earlier on top of the later.</summary>
    /// <param name="order">The stages and the order of their nodes.</param>
    public static Figure CoreGroupGrowth(NodeOrder order)
    {
        ArgumentNullException.ThrowIfNull(order);
        return MatrixCharts.Growth(order);
    }

    /// <summary>
    /// The four panels of the ensemble's evolution: its scores, their upper part, the size of the reduced network and
    /// the size of the ensemble. The paper's insets stand beside their panels.
    /// </summary>
    /// <param name="result">A result, whose trace is drawn.</param>
    public static Figure EnsembleEvolution(RenEELResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return TraceCharts.Evolution(result);
    }

    /// <summary>
    /// The number of communities and their modularity at each resolution, with the widest steps in color.
    /// </summary>
    /// <param name="scan">A scan of resolutions.</param>
    public static Figure ResolutionProfile(ResolutionScan scan)
    {
        ArgumentNullException.ThrowIfNull(scan);
        return ProfileChart.Draw(scan);
    }

    /// <summary>A histogram of the scores that each learner reached in repeated solves, with logarithmic counts.</summary>
    /// <param name="scores">Each learner's name and scores. The first three are blue, green and red, as in the paper.</param>
    /// <param name="objective">The objective, which names the axis. Null means modularity.</param>
    /// <exception cref="ArgumentException">A name or list is null, or a score is not finite.</exception>
    public static Figure ScoreDistribution(
        IEnumerable<(string Learner, IReadOnlyList<double> Scores)> scores, Objective? objective = null)
    {
        ArgumentNullException.ThrowIfNull(scores);
        return DistributionCharts.Scores([.. scores.Select(Copy)], objective);

        static (string, double[]) Copy((string Learner, IReadOnlyList<double> Scores) series) =>
            series is (not null, not null) && series.Scores.All(double.IsFinite)
                ? (series.Learner, [.. series.Scores])
                : throw new ArgumentException(
                    $"The learner '{series.Learner}' needs a name and a list of finite scores.", nameof(scores));
    }

    /// <summary>How the score rose over the iterations, up to the result's.</summary>
    /// <param name="result">A result, whose trace is drawn.</param>
    public static Figure ScoreHistory(RenEELResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return TraceCharts.History(result);
    }

    /// <summary>The number of nodes in each community, from the largest down.</summary>
    /// <param name="result">A result. If it has keys, those of each community's strongest nodes are listed.</param>
    public static Figure CommunitySizes(RenEELResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return DistributionCharts.Sizes(new CommunityNetwork(result));
    }

    /// <summary>The largest communities as discs, and the edges between them as lines.</summary>
    /// <param name="result">A result. If it has keys, those of each community's strongest nodes are listed.</param>
    public static Figure CommunityMap(RenEELResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return MapChart.Draw(new CommunityNetwork(result));
    }
}
