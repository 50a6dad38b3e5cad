using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL;

/// <summary>What a solve found. Immutable, and safe to share among threads.</summary>
public class RenEELResult
{
    private readonly Lazy<IReadOnlyList<Community<int>>> communities;

    internal RenEELResult(Solve solve, Partition partition)
    {
        var graph = Graph = solve.Problem.Original;
        Options = solve.Problem.Given with { InitialPartition = null, Progress = null, TaskRunner = null };
        Partition = partition;
        Score = solve.ScoreOnOriginal(Objective, partition);
        Modularity = Objective.Equals(Objective.Modularity())
            ? Score
            : solve.ScoreOnOriginal(Objective.Modularity(), partition);
        StopReason = solve.Stop.WasRequested ? StopReason.TimeLimit : StopReason.Completed;
        Trace = solve.Log.Trace;
        Ensembles = solve.Log.Snapshots();
        Elapsed = solve.Stop.Elapsed;
        communities = new(() => Community<int>.ListAll(graph, partition, node => node));
    }

    private protected RenEELResult(RenEELResult other)
    {
        (Graph, Options, Partition, communities) = (other.Graph, other.Options, other.Partition, other.communities);
        (Modularity, Score, StopReason, Elapsed) = (other.Modularity, other.Score, other.StopReason, other.Elapsed);
        (Trace, Ensembles) = (other.Trace, other.Ensembles);
    }

    /// <summary>The community of each node.</summary>
    public Partition Partition { get; }

    /// <summary>
    /// Each community with its members, size and inner weight, by label. The first use takes linear time.
    /// </summary>
    public IReadOnlyList<Community<int>> Communities => communities.Value;

    /// <summary>
    /// The modularity of <see cref="Partition"/> at resolution 1 and for the graph's kind, whatever the objective was.
    /// </summary>
    public double Modularity { get; }

    /// <summary>The score of <see cref="Partition"/> under <see cref="Objective"/>.</summary>
    public double Score { get; }

    /// <summary>The objective that was maximized.</summary>
    public Objective Objective => Options.Objective;

    /// <summary>The <see cref="RenEELOptions.MaxCommunitySize"/> that the solve kept to, or null.</summary>
    [JsonIgnore]
    public int? MaxCommunitySize => Options.MaxCommunitySize;

    /// <summary>The <see cref="RenEELOptions.MinCommunitySize"/> that the solve kept to, or null.</summary>
    [JsonIgnore]
    public int? MinCommunitySize => Options.MinCommunitySize;

    /// <summary>The graph that was solved.</summary>
    public Graph Graph { get; }

    /// <summary>Why the solve ended.</summary>
    public StopReason StopReason { get; private set; }

    /// <summary>How long the solve took.</summary>
    public TimeSpan Elapsed { get; private set; }

    /// <summary>One entry for each iteration of the learner.</summary>
    public IReadOnlyList<TraceEntry> Trace { get; }

    /// <summary>
    /// With <see cref="RenEELOptions.KeepEnsembles"/>, the ensemble when it is first full, at a middle iteration and
    /// after the last. Empty without it, or where the learner needed no iteration.
    /// </summary>
    public IReadOnlyList<EnsembleSnapshot> Ensembles { get; }

    /// <summary>The options of the solve, without those that would keep other objects alive.</summary>
    internal RenEELOptions Options { get; }

    private protected virtual IKeyedGraph? Keys => null;

    /// <summary>Lists the communities from the most nodes to the fewest, and those of one size by label.</summary>
    public IReadOnlyList<Community<int>> GetLargestFirst() => Community<int>.LargestFirst(Communities);

    /// <summary>
    /// Returns a new dictionary from each of <see cref="RenEELOptions.Pins"/> to the community that holds it.
    /// </summary>
    public Dictionary<int, int> GetPinnedCommunities() =>
        (Options.Pins ?? []).Zip(Partition).Where(node => node.First != NodeLabels.None).Distinct().ToDictionary();

    /// <summary>Returns the key of each node as text, or null if the graph has no keys.</summary>
    /// <inheritdoc cref="KeyedGraph.NamesOf" path="/remarks"/>
    public IReadOnlyList<string>? GetNodeNames() => Keys?.Names;

    /// <summary>A summary, such as "4 communities of 34 nodes: modularity 0.419790".</summary>
    public override string ToString() => Invariant($"{Partition}: {ObjectiveConverter.Format(Objective)} {Score:F6}")
        + (StopReason == StopReason.TimeLimit ? ", at the time limit" : "");

    /// <summary>The same result, as the outcome of a longer search of which its solve was a part.</summary>
    internal RenEELResult After(TimeSpan elapsed, StopReason reason)
    {
        var copy = (RenEELResult)MemberwiseClone();
        (copy.Elapsed, copy.StopReason) = (elapsed, reason);
        return copy;
    }
}
