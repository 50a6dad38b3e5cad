using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>A partition, with the range of resolutions in which it is the best that a scan found. Immutable.</summary>
public sealed class ResolutionStep
{
    internal ResolutionStep(ScoreLine line, double from, double to) => (Line, From, To) = (line, from, to);

    /// <summary>The resolution at which it takes over from the step before.</summary>
    public double From { get; }

    /// <summary>The resolution at which the next step takes over. It is above <see cref="From"/>.</summary>
    public double To { get; }

    /// <summary>The community of each node. <see cref="KeyedGraph{TKey}.ToDictionary"/> gives it by key.</summary>
    public Partition Partition => Line.Partition;

    /// <summary>The modularity of <see cref="Partition"/> at resolution 1, whatever the objective was.</summary>
    public double Modularity => Line.Modularity;

    internal ScoreLine Line { get; }

    /// <summary>Returns the score of <see cref="Partition"/> under the scan's objective, in constant time.</summary>
    /// <param name="resolution">Any resolution, within the step or not.</param>
    public double ScoreAt(double resolution) => Line.At(resolution);

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Partition}, from resolution {From:G6} to {To:G6}");
}
