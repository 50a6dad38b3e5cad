namespace RenEEL;

/// <summary>Q_g = Σ_c [ w_c / W − (K_c / 2W)² ] p_c^χ, where p_c is the density of community c.</summary>
internal sealed class GeneralizedDensityObjective(double chi) : DensityObjective<PowerTerm>("generalized-density", chi)
{
    internal override bool PrefersConnectedCommunities => Parameter == 0;

    private protected override PowerTerm TermFor(Level graph) => new(graph, Parameter);
}
