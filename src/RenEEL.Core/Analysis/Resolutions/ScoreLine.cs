namespace RenEEL.Analysis;

/// <summary>A partition's score at every resolution γ, which is the line Inner − γ Expected.</summary>
internal sealed record ScoreLine(Partition Partition, double Modularity, double Inner, double Expected)
{
    /// <summary>Refuses an objective whose score is no such line.</summary>
    public static void RequireResolution(Objective objective)
    {
        if (objective.Name is not ("modularity" or "cpm"))
        {
            throw new ArgumentException($"The objective {objective} has no resolution to vary. Use modularity or cpm.");
        }
    }

    /// <param name="result">The partition, with its graph and the kind of objective.</param>
    /// <param name="far">A resolution above zero, and no less than those that the line will be read at.</param>
    public static ScoreLine Of(RenEELResult result, double far)
    {
        double inner = At(0);
        return new ScoreLine(result.Partition, result.Modularity, inner, (inner - At(far)) / far);

        double At(double resolution) =>
            Objective.FromName(result.Objective.Name, resolution).Evaluate(result.Graph, result.Partition);
    }

    public double At(double resolution) => Inner - (resolution * Expected);

    public bool Beats(ScoreLine other, double resolution) => At(resolution).Beats(other.At(resolution));

    /// <summary>The resolution at which two lines score the same.</summary>
    public double Crossing(ScoreLine other) => (Inner - other.Inner) / (Expected - other.Expected);
}
