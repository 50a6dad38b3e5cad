using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>A graph's best score beside those of random graphs with the same degrees. Immutable.</summary>
/// <remarks>
/// Each random graph is the given one with the ends of its edges swapped. Every node keeps its degree for each
/// direction and sign, its side and its self-loop. The weights are shuffled among the edges of their sign, so strengths
/// are not kept, and a complete graph is tested on its weights and signs. A graph that is the only one with its degrees
/// and weights, such as a star or an unweighted clique, has p = 1. <see cref="NullModelConstraints"/> has other null
/// models.
/// </remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "As in Solve, the graph's type picks the overload.")]
public class Significance
{
    private const int LeastSamples = 2;
    private const int DefaultSamples = 100;

    /// <summary>The fewest samples with which p can be 0.05.</summary>
    private const int UsefulSamples = 19;

    private protected Significance(RenEELResult result, double[] scores, StopReason stopReason, Effort? reducedEffort)
    {
        (Result, NullScores, StopReason, ReducedEffort) = (result, scores.AsReadOnly(), stopReason, reducedEffort);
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

    /// <summary>Whether the time limit left fewer samples than were asked for, or reduced the effort.</summary>
    public StopReason StopReason { get; }

    /// <summary>
    /// The effort at which the default learner solved every graph, if the time limit was too short for the options as
    /// they were given. Otherwise null.
    /// </summary>
    public Effort? ReducedEffort { get; }

    /// <summary>Solves a graph and random graphs with its degrees, all with the same options.</summary>
    /// <remarks>
    /// Size limits hold in every solve. Pins and a warm start are refused, since the random graphs can have none. A
    /// time limit cuts no solve short: after it no sample is begun, beyond the first two. Where it has no room for two
    /// samples, or for 19 if the options say nothing of how to search, all graphs are solved at a
    /// <see cref="ReducedEffort"/>. Progress counts the solves, and shows the graph's own partition.
    /// </remarks>
    /// <param name="graph">The graph, of any kind, with or without keys.</param>
    /// <param name="options">How to solve each graph, or null for the defaults.</param>
    /// <param name="sampleCount">The number of random graphs, from 2 to 1,000,000. Null means 100.</param>
    /// <param name="cancellationToken">Ends the work with an exception.</param>
    /// <exception cref="ArgumentException">The graph, the count or an option is invalid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Significance Measure(
        IGraph graph, RenEELOptions? options = null, int? sampleCount = null,
        CancellationToken cancellationToken = default) =>
        MeasureAgainst(graph, NullModelConstraints.None, options, sampleCount, cancellationToken);

    /// <summary>Solves a keyed graph and random graphs with its degrees, and gives its communities by key.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <inheritdoc cref="Measure(IGraph, RenEELOptions, int?, CancellationToken)"/>
    public static Significance<TKey> Measure<TKey>(
        KeyedGraph<TKey> graph, RenEELOptions? options = null, int? sampleCount = null,
        CancellationToken cancellationToken = default)
        where TKey : notnull => new(Measure((IGraph)graph, options, sampleCount, cancellationToken));

    /// <summary>Solves a graph and random graphs from a chosen null model, all with the same options.</summary>
    /// <inheritdoc cref="Measure(IGraph, RenEELOptions, int?, CancellationToken)" path="/remarks"/>
    /// <param name="graph">The graph, with or without keys.</param>
    /// <param name="nullModel">What the random graphs keep.</param>
    /// <param name="options">How to solve each graph, or null for the defaults.</param>
    /// <param name="sampleCount">The number of random graphs, from 2 to 1,000,000. Null means 100.</param>
    /// <param name="cancellationToken">Ends the work with an exception.</param>
    /// <exception cref="ArgumentException">
    /// The graph, the count or an option is invalid, or the null model cannot take the graph.
    /// </exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Significance MeasureAgainst(
        IGraph graph, NullModelConstraints nullModel, RenEELOptions? options = null, int? sampleCount = null,
        CancellationToken cancellationToken = default)
    {
        const string Unfair = "a test of significance, where the graph must be solved just as the random ones are";
        int count = sampleCount ?? DefaultSamples;
        SolveSeries.RequireCount(count, nameof(sampleCount), LeastSamples, 1_000_000);
        using var series = new SolveSeries(graph, options, cancellationToken);
        series.Graph.Kind.RefuseLayers("A test of significance");
        series.Graph.RequireOriginal("A test of significance");
        OptionRules.Refuse(series.Options.Pins is not null, nameof(options.Pins), Unfair);
        OptionRules.Refuse(series.Options.InitialPartition is not null, nameof(options.InitialPartition), Unfair);
        var shuffle = ShuffleFor(series.Graph, nullModel, cancellationToken);

        int needed = OptionRules.LeavesSearchOpen(series.Options) ? Math.Min(count, UsefulSamples) : LeastSamples;
        var (fitted, result) = options?.TimeLimit is { } limit
            ? EffortFitting.Fit(series, limit, needed, () => Draw(sample: 0))
            : (series.Options, null);
        series.Shown = result ??= series.SolveAsGiven(series.Subject, fitted);
        double?[] scores = series.Map(count, (sample, shared) =>
            sample < LeastSamples || series.HasTime() ? ScoreOf(sample, shared.Threads) : (double?)null);
        return ReferenceEquals(fitted, series.Options)
            ? new Significance(result, [.. scores.OfType<double>()], series.StopReason, reducedEffort: null)
            : new Significance(result, [.. scores.OfType<double>()], StopReason.TimeLimit, fitted.Effort);

        Graph Draw(int sample) => shuffle(new RandomStream((ulong)series.SeedOf(2L * sample)));

        double ScoreOf(int sample, int? threads)
        {
            var own = fitted with { Seed = series.SeedOf((2L * sample) + 1), Threads = threads, KeepEnsembles = false };
            return series.SolveAsGiven(Draw(sample), own).Score;
        }
    }

    /// <summary>Tests a keyed graph against a chosen null model, and gives its communities by key.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <inheritdoc cref="MeasureAgainst(IGraph, NullModelConstraints, RenEELOptions, int?, CancellationToken)"/>
    public static Significance<TKey> MeasureAgainst<TKey>(
        KeyedGraph<TKey> graph, NullModelConstraints nullModel, RenEELOptions? options = null, int? sampleCount = null,
        CancellationToken cancellationToken = default)
        where TKey : notnull => new(MeasureAgainst((IGraph)graph, nullModel, options, sampleCount, cancellationToken));

    /// <inheritdoc/>
    public override string ToString() => Invariant(
        $"Score {Result.Score:F6} against {NullMean:F6} ± {NullDeviation:F6} by chance: z {Z:F2}, p {P:G3}");

    /// <summary>Checks that the null model can take the graph, and returns a way to draw from it.</summary>
    private static Func<RandomStream, Graph> ShuffleFor(
        Graph graph, NullModelConstraints nullModel, CancellationToken cancellationToken)
    {
        if ((nullModel & ~(NullModelConstraints.KeepStrengths | NullModelConstraints.KeepMutual)) != 0)
        {
            throw new ArgumentOutOfRangeException(nameof(nullModel), $"No null model has the options {nullModel}.");
        }

        bool keepMutual = nullModel.HasFlag(NullModelConstraints.KeepMutual);
        if (keepMutual && !graph.Kind.HasFlag(GraphKind.Directed))
        {
            throw new ArgumentException(
                $"{NullModelConstraints.KeepMutual} needs a directed graph, since only arcs can be mutual.",
                nameof(nullModel));
        }

        if (!nullModel.HasFlag(NullModelConstraints.KeepStrengths))
        {
            return random => Rewiring.Shuffle(graph, keepMutual, random, cancellationToken);
        }

        StubMatching.Check(graph, keepMutual);
        return random => StubMatching.Shuffle(graph, keepMutual, random, cancellationToken);
    }
}
