namespace RenEEL;

/// <summary>What one worker's limited gains share: how full each community is, and how firmly the sizes hold.</summary>
/// <remarks>
/// Single moves cannot exchange nodes between communities that are full, or that have none to spare. So for annealing
/// the sizes give way at a price, which lets swaps and longer chains happen one move at a time.
/// </remarks>
internal sealed class Room
{
    /// <summary>
    /// Of the starting temperature. From 0.4 to 0.8 all do alike on social networks and a power grid, and better than a
    /// stiffness that rises as they cool.
    /// </summary>
    private const double StiffnessPerDegree = 0.5;

    public CommunityLoad[] Communities = [];

    /// <summary>
    /// A community that is e nodes too large or too small costs this times e². At ∞ the sizes are walls.
    /// </summary>
    public double Weight { get; set; } = double.PositiveInfinity;

    public bool IsSoft => Weight < double.PositiveInfinity;

    /// <summary>Lets the sizes give way, until a repair tightens them.</summary>
    public void Soften(double temperature) => Weight = StiffnessPerDegree * temperature;
}
