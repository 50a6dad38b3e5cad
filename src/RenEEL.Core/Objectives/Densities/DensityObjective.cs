using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>An objective that sums a term for each community, in which its density plays a part.</summary>
internal abstract class DensityObjective<TTerm>(string name, double parameter) : Objective(name, parameter)
    where TTerm : struct, IDensityTerm
{
    internal override bool PrefersConnectedCommunities => false;

    internal override Sharing Sharing => Sharing.Exact;

    /// <summary>
    /// Rounds the weights to the finest grid on which all their sums are exact. A community that loses its last edge is
    /// then left with 0, and not with a rounding error that a small χ would blow up: (10⁻¹⁶)^0.1 is 0.025.
    /// </summary>
    private protected override Graph PrepareToSearch(Graph original)
    {
        var graph = PrepareToScore(original);
        if (graph.HasUnitWeights || graph.EntryCount == 0)
        {
            return graph;
        }

        double step = Math.ScaleB(1, Math.ILogB(graph.TotalWeight) - 50);
        double[] weights = graph.EdgeWeights[..graph.EntryCount];
        foreach (ref double weight in weights.AsSpan())
        {
            weight = Math.Max(1, Math.Round(weight / step)) * step;
        }

        return Graph.FromCsr(
            graph.Offsets.AsSpan(0, graph.NodeCount + 1), graph.Targets.AsSpan(0, weights.Length), weights);
    }

    internal override TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer) =>
        consumer.With(new TermGains(arena, this));

    /// <summary>Drops the loops and divides by the largest weight left, so that a density lies between 0 and 1.</summary>
    private protected override Graph PrepareToScore(Graph original)
    {
        double largest = 0;
        foreach (double weight in original.EdgeWeights.AsSpan(0, original.HasUnitWeights ? 0 : original.EntryCount))
        {
            largest = Math.Max(largest, weight);
        }

        return original.Reweigh(largest > 0 ? largest : 1, keepLoops: false);
    }

    private protected override double ScoreWeighted(Graph graph, ReadOnlySpan<int> labels, int labelLimit, Team? team)
    {
        using var communities = SpanOwner<Totals>.Allocate(labelLimit);
        return Totals.Sum(graph, labels, TermFor(graph), communities.Span) / graph.TotalWeight;
    }

    private protected abstract TTerm TermFor(Graph graph);

    private protected sealed class TermGains(Arena arena, DensityObjective<TTerm> objective) : IGainSource<TermGain<TTerm>>
    {
        private Totals[] buffer = [];

        public TermGain<TTerm> Load(Graph graph, ReadOnlySpan<int> labels)
        {
            Totals.Sum(graph, labels, objective.TermFor(graph), arena.Reserve(ref buffer, labels.Length));
            return Resume(graph, labels);
        }

        public TermGain<TTerm> Resume(Graph graph, ReadOnlySpan<int> labels) =>
            new(graph, objective.TermFor(graph), buffer);
    }
}
