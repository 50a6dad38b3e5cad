using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Another objective, with a gain model that offers no move which would break the limits.</summary>
internal sealed class LimitedObjective(Objective inner, Limits limits) : Objective(inner.Name, inner.Parameter)
{
    internal override Limits? Limits => limits;

    internal override Objective Unlimited => inner;

    internal override bool PrefersConnectedCommunities => inner.PrefersConnectedCommunities && limits.LeastSize <= 1;

    internal override Sharing Sharing => inner.Sharing;

    internal override int WorkFactor => inner.WorkFactor;

    private protected override object? Formula => FormulaOf(inner);

    internal override Objective For(GraphKind kind) => inner.For(kind);

    internal override double PullFromAfar(Graph graph, int node) =>
        limits.LeastSize > 1 ? graph.Sizes[node] : inner.PullFromAfar(graph, node);

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        inner.UseGains(arena, new Wrapper<TResult>(arena, limits, consumer));

    private protected override double ScoreWeighted(Graph graph, ReadOnlySpan<int> labels, int labelLimit, Team? team) =>
        inner.Score(graph, labels, labelLimit, team);

    private sealed class Wrapper<TResult>(Arena arena, Limits limits, IGainConsumer<TResult> consumer) : IGainConsumer<TResult>
    {
        public TResult With<TModel>(IGainSource<TModel> source)
            where TModel : IGainModel, allows ref struct =>
            consumer.With(new Gains<TModel>(arena, limits, source, new StrongBox<Bulk[]>([])));
    }

    /// <summary>The totals are boxed so that the uphill source shares them, as it shares those of the inner one.</summary>
    private sealed class Gains<TModel>(Arena arena, Limits limits, IGainSource<TModel> inner, StrongBox<Bulk[]> totals)
        : IGainSource<LimitedGain<TModel>>
        where TModel : IGainModel, allows ref struct
    {
        public IGainSource<LimitedGain<TModel>> Uphill => new Gains<TModel>(arena, limits, inner.Uphill, totals);

        public LimitedGain<TModel> Load(Graph graph, ReadOnlySpan<int> labels)
        {
            Bulk.Sum(graph, labels, arena.Reserve(ref totals.Value!, labels.Length));
            return new(inner.Load(graph, labels), graph, limits, totals.Value);
        }

        public LimitedGain<TModel> Resume(Graph graph, ReadOnlySpan<int> labels) =>
            new(inner.Resume(graph, labels), graph, limits, totals.Value!);
    }
}
