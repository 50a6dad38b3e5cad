using System.Diagnostics;
using System.Diagnostics.Metrics;
using System.Text.Json;

namespace RenEEL;

/// <summary>
/// Shows solves to whoever listens to the source or the meter named <c>RenEEL</c>. It tells nothing of the nodes, so an
/// error gives only its type: the message may name a key.
/// </summary>
internal static class Telemetry
{
    private const string Name = "RenEEL";

    private static readonly string? Version = typeof(Telemetry).Assembly.GetName().Version?.ToString(fieldCount: 3);
    private static readonly ActivitySource Source = new(Name, Version);
    private static readonly Meter Meter = new(Name, Version);

    private static readonly Histogram<double> Duration = Create<double>(
        "duration", "s", "How long a solve took.", [0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000]);

    private static readonly Histogram<long> Nodes = Create("nodes", "{node}", "The nodes of a solved graph.", Sizes);
    private static readonly Histogram<long> Edges = Create("edges", "{edge}", "The edges of a solved graph.", Sizes);

    private static readonly Histogram<double> Score = Create<double>(
        "score", "1", "The score that a solve reached.", [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1]);

    /// <summary>Whether anyone listens. If not, asking this is all that a solve pays.</summary>
    public static bool IsOn =>
        Source.HasListeners() || Duration.Enabled || Nodes.Enabled || Edges.Enabled || Score.Enabled;

    private static long[] Sizes => [10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

    /// <summary>Makes a solve, and reports it however it ends.</summary>
    public static RenEELResult Report(IGraph graph, RenEELOptions options, Func<RenEELResult> solve)
    {
        // These have few values each, so they can also label the metrics.
        TagList tags = new()
        {
            { "reneel.objective", options.Objective.Name },
            { "reneel.learner", options.Learner is BuiltInLearner ? options.Learner.ToString() : "custom" },
        };
        if (options.Effort is not null || options.Learner is RecursiveLearner)
        {
            tags.Add("reneel.effort", NameOf(options.Effort ?? Effort.Default));
        }

        using var activity = Source.StartActivity("reneel.solve")?.SetTag("reneel.nodes", graph.NodeCount);
        long started = Stopwatch.GetTimestamp();
        try
        {
            var result = solve();
            tags.Add("reneel.stop_reason", NameOf(result.StopReason));
            Nodes.Record(result.Graph.NodeCount, tags);
            Edges.Record(result.Graph.EdgeCount, tags);
            Score.Record(result.Score, tags);
            activity?.SetTag("reneel.edges", result.Graph.EdgeCount)
                .SetTag("reneel.communities", result.Partition.CommunityCount)
                .SetTag("reneel.score", result.Score);
            return result;
        }
        catch (OperationCanceledException)
        {
            tags.Add("reneel.stop_reason", "canceled");
            throw;
        }
        catch (Exception error)
        {
            tags.Add("error.type", error.GetType().FullName);
            activity?.SetStatus(ActivityStatusCode.Error);
            throw;
        }
        finally
        {
            Duration.Record(Stopwatch.GetElapsedTime(started).TotalSeconds, tags);
            foreach (var (key, value) in tags)
            {
                activity?.SetTag(key, value);
            }
        }
    }

    private static string NameOf(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    private static Histogram<T> Create<T>(string name, string unit, string description, T[] buckets)
        where T : struct => Meter.CreateHistogram(
        $"reneel.solve.{name}", unit, description, tags: null,
        new InstrumentAdvice<T> { HistogramBucketBoundaries = buckets });
}
