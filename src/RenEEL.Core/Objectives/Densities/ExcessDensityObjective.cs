namespace RenEEL;

/// <summary>
/// Q_x = Σ_c [ (w_c / W) x_c − (x_c K_c / 2W)² ], where x_c is c's density less that of the whole graph.
/// </summary>
internal sealed class ExcessDensityObjective() : DensityObjective<ExcessTerm>("excess-density", 0)
{
    private protected override ExcessTerm TermFor(Level graph) =>
        new(graph, baseline: new Totals { Inner = graph.TotalWeight, Size = graph.Totals.Size }.Density);
}
