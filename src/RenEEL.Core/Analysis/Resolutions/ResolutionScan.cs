using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// The best partition found at every resolution of a range. Immutable, and safe to share among threads.
/// </summary>
[SuppressMessage("ApiDesign", "RS0026", Justification = "As in Solve, the graph's type picks the overload.")]
public sealed class ResolutionScan
{
    private const int DefaultSolveLimit = 192;

    private ResolutionScan(SolveSeries series, ResolutionStep[] steps, bool isSettled)
    {
        (Steps, IsSettled) = (steps.AsReadOnly(), isSettled);
        (ObjectiveName, SolveCount, StopReason) = (series.Options.Objective.Name, series.SolveCount, series.StopReason);
        Layers = series.Graph.Layers;
        Widest = [.. steps
            .Where(step => step.From > 0 && step.Partition.CommunityCount > 1)
            .Where(step => step.Partition.CommunityCount < step.Partition.NodeCount)
            .OrderByDescending(step => step.To / step.From)];
    }

    /// <summary>The steps, in rising order. They cover the range, and each starts where the one before ends.</summary>
    public IReadOnlyList<ResolutionStep> Steps { get; }

    /// <summary>
    /// The steps from the widest to the narrowest on a log scale. Those that would win for no merit are left out: one
    /// that starts at 0, one community of all nodes, and all nodes alone.
    /// </summary>
    [JsonIgnore]
    public IReadOnlyList<ResolutionStep> Widest { get; }

    /// <summary>The graph's layers, or null if it has none. With layers, each step partitions the states.</summary>
    [JsonIgnore]
    public GraphLayers? Layers { get; }

    /// <summary>The kind of objective whose resolution was varied: <c>modularity</c> or <c>cpm</c>.</summary>
    public string ObjectiveName { get; }

    /// <summary>The number of solves that were made.</summary>
    public int SolveCount { get; }

    /// <summary>
    /// Whether a search from each step found nothing better at either of its ends. If not, the budget or the time ran
    /// out first, and more solves may find more steps.
    /// </summary>
    public bool IsSettled { get; }

    /// <summary>Whether the time limit cut the scan, or any of its solves, short.</summary>
    public StopReason StopReason { get; }

    /// <summary>Scans a range of resolutions, with each solve starting from a partition that another found.</summary>
    /// <remarks>
    /// The range takes the place of the objective's own resolution. With no effort given, each solve is a brief
    /// recombination of nearby steps, except on a graph of a few dozen nodes. Size limits and pins hold in every step,
    /// and a warm start serves the first solves. A time limit is for the whole scan. Progress counts the solves, and
    /// shows those under way. The brief solves run here, so to use a <see cref="RenEELOptions.TaskRunner"/>, give
    /// default or thorough effort.
    /// </remarks>
    /// <param name="graph">The graph, of any kind, with or without keys.</param>
    /// <param name="from">The lowest resolution, from 0.</param>
    /// <param name="to">The highest, above <paramref name="from"/> and up to 10¹².</param>
    /// <param name="options">How to solve, or null for the defaults. The objective is modularity or cpm.</param>
    /// <param name="solveLimit">The most solves to make, from 2 to 100,000. Null means 192.</param>
    /// <param name="cancellationToken">Ends the scan with an exception.</param>
    /// <exception cref="ArgumentException">The graph, the range, the limit or an option is invalid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ResolutionScan Run(
        IGraph graph, double from, double to, RenEELOptions? options = null, int? solveLimit = null,
        CancellationToken cancellationToken = default)
    {
        if (!(from >= 0 && from < to && to <= 1e12))
        {
            throw new ArgumentOutOfRangeException(from >= 0 ? nameof(to) : nameof(from), Invariant(
                $"The range of resolutions is from {from} to {to}. It must rise, and lie between 0 and 1e12."));
        }

        int limit = solveLimit ?? DefaultSolveLimit;
        SolveSeries.RequireCount(limit, nameof(solveLimit), least: 2, most: 100_000);
        using var series = new SolveSeries(graph, options, cancellationToken);
        ScoreLine.RequireResolution(series.Options.Objective);
        OptionRules.Refuse(series.Options.KeepEnsembles, nameof(options.KeepEnsembles), "a scan, which keeps none");
        var search = new EnvelopeSearch(series, from, to);
        bool isSettled = search.Run(limit);
        return new ResolutionScan(series, search.Steps, isSettled);
    }

    /// <summary>Finds a resolution that gives some number of communities, and returns the solve at it.</summary>
    /// <remarks>
    /// The search starts at the objective's own resolution. Size limits, pins and a warm start hold in every solve. A
    /// time limit is for the whole search. Progress counts the solves, and shows the nearest so far.
    /// </remarks>
    /// <param name="graph">The graph, of any kind.</param>
    /// <param name="communityCount">The number of communities that is wanted, from 1.</param>
    /// <param name="options">How to solve, or null for the defaults. The objective is modularity or cpm.</param>
    /// <param name="cancellationToken">Ends the search with an exception.</param>
    /// <returns>
    /// The result, whose objective holds the resolution. If none gave the number, it has the nearest that was found, so
    /// check its <see cref="Partition.CommunityCount"/>.
    /// </returns>
    /// <exception cref="ArgumentException">The graph, the count or an option is invalid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static RenEELResult SolveForCount(
        IGraph graph, int communityCount, RenEELOptions? options = null, CancellationToken cancellationToken = default)
    {
        SolveSeries.RequireCount(communityCount, nameof(communityCount), least: 1);
        using var series = new SolveSeries(graph, options, cancellationToken);
        ScoreLine.RequireResolution(series.Options.Objective);
        return new CountSearch(series, communityCount).Run().After(series.Elapsed, series.StopReason);
    }

    /// <summary>Finds a resolution that gives some number of communities, and gives them back by key.</summary>
    /// <typeparam name="TKey">The type of the keys.</typeparam>
    /// <inheritdoc cref="SolveForCount(IGraph, int, RenEELOptions, CancellationToken)"/>
    public static RenEELResult<TKey> SolveForCount<TKey>(
        KeyedGraph<TKey> graph, int communityCount, RenEELOptions? options = null,
        CancellationToken cancellationToken = default)
        where TKey : notnull =>
        (RenEELResult<TKey>)SolveForCount((IGraph)graph, communityCount, options, cancellationToken);

    /// <inheritdoc/>
    public override string ToString() =>
        Invariant($"{Steps.Count} steps from resolution {Steps[0].From} to {Steps[^1].To}, in {SolveCount} solves");
}
