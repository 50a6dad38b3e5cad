namespace RenEEL;

/// <summary>What one worker's limited gains share: the load of each community, and how strictly the sizes hold.</summary>
/// <remarks>
/// Single moves cannot exchange nodes between communities that are full, or that have none to spare. So during annealing
/// the size limits are soft: breaking them costs a penalty. That lets swaps happen one move at a time.
/// </remarks>
internal sealed class PenaltyState
{
    /// <summary>
    /// The weight as a share of the starting temperature. From 0.4 to 0.8 all do alike on social networks and a power
    /// grid, and better than a weight that rises as the temperature falls.
    /// </summary>
    private const double WeightPerDegree = 0.5;

    public CommunityLoad[] Communities = [];

    /// <summary>A community that is e nodes too large or too small costs this times e². At ∞ the limits are hard.</summary>
    public double Weight { get; set; } = double.PositiveInfinity;

    public bool IsSoft => Weight < double.PositiveInfinity;

    /// <summary>Makes the size limits soft, until a repair hardens them.</summary>
    public void Soften(double temperature) => Weight = WeightPerDegree * temperature;
}
