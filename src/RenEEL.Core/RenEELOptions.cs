using System.Text.Json.Serialization;
using RenEEL.Distribution;

namespace RenEEL;

/// <summary>How to solve. Every option has a default, and <c>with</c> makes a changed copy.</summary>
/// <remarks>One graph and one set of options give one partition on any machine, unless there is a time limit.</remarks>
public sealed record RenEELOptions
{
    /// <summary>The seed of all random choices. The default is 1.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The score to maximize. The default is modularity at resolution 1.</summary>
    public Objective Objective { get; init; } = Objective.Modularity();

    /// <summary>
    /// How hard the default learner searches. Null means <see cref="RenEEL.Effort.Default"/> or, with a
    /// <see cref="TimeLimit"/>, that the search may use all of that time. Other built-in learners refuse it.
    /// </summary>
    public Effort? Effort { get; init; }

    /// <summary>
    /// How long the solve may take before it returns the best partition so far. Above zero, or null or
    /// <see cref="Timeout.InfiniteTimeSpan"/> for no limit, which both read back as null.
    /// </summary>
    /// <remarks>
    /// With any learner, the result is at least that of <see cref="RenEEL.Effort.Instant"/> with the default algorithms,
    /// even if that one pass overruns the limit. For a hard deadline, cancel the token.
    /// </remarks>
    public TimeSpan? TimeLimit { get; init => field = value == Timeout.InfiniteTimeSpan ? null : value; }

    /// <summary>
    /// The most threads to use, from 1 to 4096. Null means one for each processor. Fewer run where memory is short,
    /// and null means fewer for a tiny graph while other solves are under way.
    /// It never changes the result.
    /// </summary>
    public int? Threads { get; init; }

    /// <summary>
    /// A warm start: a label for each node, or −1 for a node that is not placed yet. A <see cref="Partition"/> will do.
    /// The result is never worse than a start that places every node and obeys the limits.
    /// </summary>
    public IReadOnlyList<int>? InitialPartition { get; init; }

    /// <summary>
    /// In an update of stored ids, what a node must gain to change a community, in edges of mean weight: from 0 to
    /// 10¹². Null means 0.75. More changes fewer communities, and less keeps the score higher. A plain solve ignores
    /// it. <c>Hierarchy.Build</c> uses it below the top level, to prepare the tree for updates.
    /// </summary>
    public double? MovePrice { get; init; }

    /// <summary>The most nodes that a community may have, from 1. Null means no limit.</summary>
    /// <remarks>
    /// Like the other limits, it is a guarantee: whatever a plug-in or a warm start gives is made to obey it.
    /// </remarks>
    public int? MaxCommunitySize { get; init; }

    /// <summary>
    /// The fewest nodes that a community may have, from 1. Null means no limit. A connected component of the graph that is
    /// smaller stays one community. Other communities may be unconnected, where they must be or where that scores higher.
    /// </summary>
    /// <remarks>With both sizes, the largest must be at least twice the least, less one.</remarks>
    public int? MinCommunitySize { get; init; }

    /// <summary>
    /// A pin for each node, from 0, or −1 for a free node. Nodes with one pin stay together, those with different pins
    /// stay apart, and free nodes may join any. <see cref="KeyedGraph{TKey}.ToLabels"/> makes the list from keys.
    /// </summary>
    public IReadOnlyList<int>? Pins { get; init; }

    /// <summary>The strategy: one of <see cref="Learners"/>, or your own.</summary>
    [JsonConverter(typeof(PluginJsonConverter))]
    public IEnsembleLearner Learner { get; init; } = Learners.Recursive;

    /// <summary>The algorithms that partition the whole graph, taking turns. Null leaves them to the learner.</summary>
    [JsonConverter(typeof(PluginJsonConverter))]
    public IReadOnlyList<IBaseAlgorithm>? BaseAlgorithms { get; init => field = AlgorithmConverter.Known(value); }

    /// <summary>The algorithms that partition reduced networks. Null means the same as for the whole graph.</summary>
    [JsonConverter(typeof(PluginJsonConverter))]
    public IReadOnlyList<IBaseAlgorithm>? ReducedBaseAlgorithms { get; init => field = AlgorithmConverter.Known(value); }

    /// <summary>The size of the ensemble, the paper's k_max: from 1 to 100,000. Null leaves it to the learner.</summary>
    public int? EnsembleSize { get; init; }

    /// <summary>
    /// The runs on each reduced network, the paper's k': from 1 to 100,000. Null leaves it to the learner.
    /// </summary>
    public int? ReducedEnsembleSize { get; init; }

    /// <summary>
    /// How many of the default learner's tasks may be under way at once, from 1 to 4096, which caps its parallelism.
    /// Task i sees the ensemble as it stood after task i − window, so the result depends on it. Null means 2 or 4 at
    /// default effort, 8 at thorough effort, and two for each thread in a search that only a time limit ends.
    /// </summary>
    public int? Window { get; init; }

    /// <summary>Where the default learner's tasks run. Null means on local threads. It never changes the result.</summary>
    [JsonIgnore]
    public ITaskRunner? TaskRunner { get; init; }

    /// <summary>
    /// Whether to keep the first, a middle and the last ensemble, in <see cref="RenEELResult.Ensembles"/>.
    /// </summary>
    public bool KeepEnsembles { get; init; }

    /// <summary>Told of each iteration, on any thread but never on two at once. The search waits for it.</summary>
    [JsonIgnore]
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// Whether <see cref="Telemetry"/> passes over the solve, as one of the thousands of a hierarchy.
    /// </summary>
    internal bool IsUnreported { get; init; }

    /// <summary>What tells the time, or null for the system's clock. Tests move one of their own.</summary>
    internal TimeProvider? Clock { get; init; }

    /// <summary>The threads for one solve, or null for new ones. A benchmark gives some that time their loops.</summary>
    internal WorkerThreads? WorkerThreads { get; init; }

    /// <summary>The rules of the search that a benchmark has switched off. Silos are not told.</summary>
    internal SearchRule RulesOff { get; init; }

    /// <summary>Reads options from text, with no reflection, and checks them as a solve would.</summary>
    /// <param name="settings">
    /// Each option by its name in any letter case, such as a configuration section's
    /// <c>AsEnumerable(makePathsRelative: true)</c>. A list has commas between its items, or a key for each, as in
    /// <c>BaseAlgorithms:0</c>. A null or empty value leaves the default.
    /// </param>
    /// <exception cref="ArgumentException">A key is unknown or repeated, or a value is invalid.</exception>
    public static RenEELOptions FromSettings(IEnumerable<KeyValuePair<string, string?>> settings) =>
        SettingsReader.Read(settings);
}
