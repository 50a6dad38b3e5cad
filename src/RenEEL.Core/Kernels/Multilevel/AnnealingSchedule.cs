namespace RenEEL;

/// <summary>
/// How a V-cycle anneals each level on its way down. On a coarse level one move shifts a whole group, which single
/// nodes could not do at any useful temperature. Temperatures are shares of <see cref="ThermalMove.TemperatureScale"/>.
/// </summary>
/// <param name="Temperature">The starting temperature on the graph itself.</param>
/// <param name="Work">The work on the graph itself.</param>
/// <param name="CoarseTemperature">The starting temperature on the levels above it.</param>
internal readonly record struct AnnealingSchedule(double Temperature, long Work, double CoarseTemperature)
{
    // Each level is about half the size of the one below, so with this growth all levels cost a few passes in all.
    private const double CoarsePasses = 2.5;
    private const double PassGrowth = 1.5;
    private const int DeepestGrowth = 10;

    /// <summary>The starting temperature, in units of edge weight, and the work for the level at a depth.</summary>
    public (double Temperature, long Work) At(CsrGraph level, int depth)
    {
        double passes = CoarsePasses, scale = ThermalMove.TemperatureScale(level);
        for (int left = Math.Min(depth, DeepestGrowth); left > 0; left--)
        {
            passes *= PassGrowth;
        }

        return depth == 0 ? (Temperature * scale, Work) : (CoarseTemperature * scale, (long)(passes * level.PassCost));
    }
}
