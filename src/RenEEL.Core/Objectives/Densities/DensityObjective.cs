namespace RenEEL;

/// <summary>An objective in whose terms each community's density plays a part.</summary>
internal abstract class DensityObjective<TTerm>(string name, double parameter) : TermObjective<TTerm>(name, parameter)
    where TTerm : struct, ITerm
{
    /// <summary>Drops the loops and divides by the largest weight left, so that a density lies between 0 and 1.</summary>
    private protected override Graph PrepareToScore(Graph original)
    {
        double largest = 0;
        foreach (double weight in original.GivenRows.AllWeights(original.NodeCount))
        {
            largest = Math.Max(largest, weight);
        }

        return original.Rescale(largest > 0 ? largest : 1, keepLoops: false);
    }
}
