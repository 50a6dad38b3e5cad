using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>A graph's best score beside those of random graphs with the same degrees. Immutable.</summary>
/// <remarks>
/// Each random graph is the given one with the ends of its edges swapped. Every node keeps its degree for each
/// direction and sign, its side and its self-loop. The weights are shuffled among the edges of their sign, so strengths
/// are not kept, and a complete graph is tested on its weights and signs. A graph that is the only one with its degrees
/// and weights, such as a star or an unweighted clique, has p = 1.
/// </remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "As in Solve, the graph's type picks the overload.")]
public class Significance
{
    private const int LeastSamples = 2;
    private const int DefaultSamples = 100;

    private protected Significance(RenEELResult result, double[] scores, StopReason stopReason)
    {
        (Result, NullScores, StopReason) = (result, scores.AsReadOnly(), stopReason);
        NullMean = scores.Average();
        double squares = scores.Sum(score => (score - NullMean) * (score - NullMean));
        NullDeviation = scores.Min().Ties(scores.Max()) ? 0 : Math.Sqrt(squares / (scores.Length - 1));
        Z = result.Score.Ties(NullMean) ? 0 : (result.Score - NullMean) / NullDeviation;
        P = (1.0 + scores.Count(score => !result.Score.Beats(score))) / (1 + scores.Length);
    }

    /// <summary>The solve of the graph itself, whose score is tested. A keyed graph gives a keyed result.</summary>
    public RenEELResult Result { get; }

    /// <summary>The best score found on each random graph.</summary>
    public IReadOnlyList<double> NullScores { get; }

    /// <summary>The mean of <see cref="NullScores"/>.</summary>
    public double NullMean { get; }

    /// <summary>Their sample standard deviation.</summary>
    public double NullDeviation { get; }

    /// <summary>How many deviations the score lies above the mean. With no deviation, it is 0 or infinite.</summary>
    public double Z { get; }

    /// <summary>
    /// The share of all the graphs, the given one included, that score at least as high as it: from 1 / (samples + 1).
    /// </summary>
    public double P { get; }

    /// <summary>Whether the time limit left fewer samples than were asked for.</summary>
    public StopReason StopReason { get; }

    /// <summary>Solves a graph and random graphs with its degrees, all with the same options.</summary>
    /// <remarks>
    /// Size limits hold in every solve. Pins and a warm start are refused, since the random graphs can have none. A
    /// time limit cuts no solve short: after it no sample is begun, beyond the first two. Progress counts the solves,
    /// and shows the graph's own partition.
    /// </remarks>
    /// <param name="graph">The graph, of any kind, with or without keys.</param>
    /// <param name="options">How to solve each graph, or null for the defaults.</param>
    /// <param name="sampleCount">The number of random graphs, from 2 to 1,000,000. Null means 100.</param>
    /// <param name="cancellationToken">Ends the work with an exception.</param>
    /// <exception cref="ArgumentException">The graph, the count or an option is invalid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Significance Measure(
        IGraph graph, RenEELOptions? options = null, int? sampleCount = null,
        CancellationToken cancellationToken = default)
    {
        const string Unfair = "a test of significance, where the graph must be solved just as the random ones are";
        int count = sampleCount ?? DefaultSamples;
        SolveSeries.RequireCount(count, nameof(sampleCount), LeastSamples, 1_000_000);
        using var series = new SolveSeries(graph, options, cancellationToken);
        series.Graph.RequireOriginal("A test of significance");
        OptionRules.Refuse(series.Options.Pins is not null, nameof(options.Pins), Unfair);
        OptionRules.Refuse(series.Options.InitialPartition is not null, nameof(options.InitialPartition), Unfair);

        var result = series.Shown = series.SolveAsGiven(series.Subject, series.Options);
        double?[] scores = series.Map(count, (sample, shared) =>
            sample < LeastSamples || series.HasTime() ? ScoreOf(sample, shared) : (double?)null);
        return new Significance(result, [.. scores.OfType<double>()], series.StopReason);

        double ScoreOf(int sample, RenEELOptions shared)
        {
            var random = new RandomStream((ulong)series.SeedOf(2L * sample));
            var rewired = Rewiring.Shuffle(series.Graph, random, cancellationToken);
            var own = shared with { Seed = series.SeedOf((2L * sample) + 1), KeepEnsembles = false };
            return series.SolveAsGiven(rewired, own).Score;
        }
    }

    /// <summary>Solves a keyed graph and random graphs with its degrees, and gives its communities by key.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <inheritdoc cref="Measure(IGraph, RenEELOptions, int?, CancellationToken)"/>
    public static Significance<TKey> Measure<TKey>(
        KeyedGraph<TKey> graph, RenEELOptions? options = null, int? sampleCount = null,
        CancellationToken cancellationToken = default)
        where TKey : notnull => new(Measure((IGraph)graph, options, sampleCount, cancellationToken));

    /// <inheritdoc/>
    public override string ToString() => Invariant(
        $"Score {Result.Score:F6} against {NullMean:F6} ± {NullDeviation:F6} by chance: z {Z:F2}, p {P:G3}");
}
