namespace RenEEL;

/// <summary>Modularity or the constant Potts model, for one kind of graph. <see cref="NullModel"/> has the formula.</summary>
internal sealed class PairwiseObjective(bool isModularity, double resolution, GraphKind kind = GraphKind.Undirected)
    : Objective(isModularity ? "modularity" : "cpm", resolution)
{
    /// <summary>In the constant Potts model, directions and signs change nothing but the sum of the weights.</summary>
    private readonly MassSource source = isModularity
        ? (kind == GraphKind.Undirected ? MassSource.Strength : MassSource.Arcs)
        : (kind.Has(GraphKind.Bipartite) ? MassSource.Sides : MassSource.Size);

    /// <summary>Under signed modularity, two nodes with no edge between them gain if both have negative edges.</summary>
    internal override bool PrefersConnectedCommunities => !(isModularity && kind.Has(GraphKind.Signed));

    internal override bool IsPairwise => true;

    internal override bool KeepsLeavesAttached => source == MassSource.Strength && Parameter <= 1;

    internal override NullModel NullModelOf(Level graph) => new(source, Parameter, graph.Totals);

    internal override Objective For(GraphKind other) => other == kind ? this
        : !other.Has(GraphKind.Layered) ? new PairwiseObjective(isModularity, Parameter, other)
        : isModularity ? new LayeredModularity(Parameter)
        : base.For(other);

    internal override double NonNeighborAttraction(Level graph, int node) => graph.Nodes.Masses?[node].Negative ?? 0;

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        source is MassSource.Strength or MassSource.Size
            ? consumer.With(new MassGains(arena, this))
            : consumer.With(new ArcGains(arena, this));

    private protected override Graph PrepareToScore(Graph original) =>
        isModularity ? original.WithModerateWeights() : original;

    private protected override double ScoreWeighted(
        CsrGraph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel) =>
        NullModelOf(graph).Score(graph, labels, labelLimit, InnerWeight.Total(graph, labels, parallel));
}
