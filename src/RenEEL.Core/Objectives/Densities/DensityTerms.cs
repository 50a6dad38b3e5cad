using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>w_c x_c − (K_c x_c)² / 4W, where x_c is the community's density less a baseline.</summary>
internal readonly struct ExcessTerm(Level graph, double baseline) : ITerm
{
    private readonly double charge = 1 / (4 * graph.TotalWeight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(in Totals community)
    {
        double excess = community.Density - baseline;
        return excess * (community.Inner - (charge * community.Strength * community.Strength * excess));
    }
}

/// <summary>(w_c − K_c² / 4W) p_c^χ.</summary>
internal readonly struct PowerTerm(Level graph, double chi) : ITerm
{
    private readonly double charge = 1 / (4 * graph.TotalWeight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(in Totals community) =>
        PortableMath.Power(community.Density, chi) * (community.Inner - (charge * community.Strength * community.Strength));
}
