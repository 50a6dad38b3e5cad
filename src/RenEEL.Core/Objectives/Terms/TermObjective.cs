using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>One community's part of an objective, times the total weight. An empty community's is 0.</summary>
internal interface ITerm
{
    double Of(in Totals community);
}

/// <summary>An objective that sums a term for each community, from its inner weight, strength and size.</summary>
internal abstract class TermObjective<TTerm>(string name, double parameter) : Objective(name, parameter)
    where TTerm : struct, ITerm
{
    internal override bool PrefersConnectedCommunities => false;

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        consumer.With(new TermGains(arena, this));

    /// <summary>
    /// Rounds the weights to the finest grid on which all their sums are exact. A community that loses its last edge is
    /// then left with 0, and not with a rounding error that a term may blow up: (10⁻¹⁶)^0.1 is 0.025.
    /// </summary>
    private protected override Graph PrepareToSearch(Graph original)
    {
        var graph = base.PrepareToSearch(original);
        if (graph.Csr.HasUnitWeights && !graph.Csr.Nodes.Loops.AsSpan().ContainsAnyExcept(0, 1))
        {
            return graph;
        }

        double step = Math.Max(double.Epsilon, Math.ScaleB(1, Math.ILogB(graph.TotalWeight) - 50));
        return graph.Rebuild(
            graph.GetEdges().Select(edge => edge with { Weight = Math.Max(1, Math.Round(edge.Weight / step)) * step }));
    }

    private protected override double ScoreWeighted(
        CsrGraph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel)
    {
        using var communities = SpanOwner<Totals>.Allocate(labelLimit);
        return Totals.Sum(graph, labels, TermFor(graph), communities.Span) / graph.TotalWeight;
    }

    private protected abstract TTerm TermFor(Level graph);

    private protected sealed class TermGains(Arena arena, TermObjective<TTerm> objective) : IGainSource<TermGain<TTerm>>
    {
        private Totals[] buffer = [];

        public TermGain<TTerm> Load(Level graph, ReadOnlySpan<int> labels)
        {
            // Inner weights need rows, which is why only pairwise objectives are given implicit graphs.
            Totals.Sum((CsrGraph)graph, labels, objective.TermFor(graph), arena.Reserve(ref buffer, labels.Length));
            return Resume(graph, labels);
        }

        public TermGain<TTerm> Resume(Level graph, ReadOnlySpan<int> labels) =>
            new(graph, objective.TermFor(graph), buffer);
    }
}
