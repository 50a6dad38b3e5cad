namespace RenEEL;

/// <summary>Another objective under limits. Kernels wrap its gains in <see cref="LimitedGain{TModel}"/>.</summary>
internal sealed class LimitedObjective(Objective inner, Limits limits) : Objective(inner.Name, inner.Parameter)
{
    internal override Limits? Limits => limits;

    internal override Objective Unlimited => inner;

    internal override bool PrefersConnectedCommunities => inner.PrefersConnectedCommunities && limits.LeastSize <= 1;

    internal override Sharing Sharing => inner.Sharing;

    internal override int WorkFactor => inner.WorkFactor;

    private protected override object? Formula => FormulaOf(inner);

    internal override Objective For(GraphKind kind) => inner.For(kind);

    internal override double NonNeighborAttraction(Graph graph, int node) =>
        limits.LeastSize > 1 ? graph.Sizes[node] : inner.NonNeighborAttraction(graph, node);

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        inner.UseGains(arena, consumer);

    private protected override double ScoreWeighted(
        Graph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel) =>
        inner.Score(graph, labels, labelLimit, parallel);
}
