namespace RenEEL;

/// <summary>Another objective under limits. Kernels wrap its gains in <see cref="LimitedGain{TModel}"/>.</summary>
internal sealed class LimitedObjective(Objective inner, Limits limits) : Objective(inner.Name, inner.Parameter)
{
    internal override Limits? Limits => limits;

    internal override bool PrefersConnectedCommunities => inner.PrefersConnectedCommunities && limits.LeastSize <= 1;

    internal override bool IsPairwise => inner.IsPairwise;

    internal override bool AllowsParallelMoves => inner.AllowsParallelMoves;

    internal override int WorkFactor => inner.WorkFactor;

    private protected override object? Formula => FormulaOf(inner);

    internal override Objective For(GraphKind kind) => inner.For(kind);

    internal override NullModel NullModelOf(Level graph) => inner.NullModelOf(graph);

    internal override double NonNeighborAttraction(Level graph, int node) =>
        limits.LeastSize > 1 ? graph.Nodes.Sizes[node] : inner.NonNeighborAttraction(graph, node);

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        inner.UseGains(arena, consumer);

    private protected override double ScoreWeighted(
        CsrGraph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel) =>
        inner.Score(graph, labels, labelLimit, parallel);
}
