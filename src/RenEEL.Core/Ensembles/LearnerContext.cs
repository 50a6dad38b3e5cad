using static System.FormattableString;

namespace RenEEL;

/// <summary>What a learner works with during one solve. Use it from one thread at a time.</summary>
public sealed class LearnerContext
{
    private readonly SeededRandom random;
    private ReducedNetwork? network;

    internal LearnerContext(Solve solve)
    {
        Solve = solve;
        random = new SeededRandom { Stream = solve.Streams.Derive(StreamId.LearnerContext) };
    }

    /// <summary>
    /// The whole graph with nothing collapsed yet. Its weights may be scaled, and none is 0 unless it is signed.
    /// </summary>
    /// <remarks>
    /// With pins or a least size, the nodes that must stay together are one node here, and partitions are of these nodes.
    /// </remarks>
    public ReducedNetwork Network => network ??= new ReducedNetwork(Solve.Graph.AsGraph());

    /// <summary>The options of this solve.</summary>
    public RenEELOptions Options => Solve.Options;

    /// <summary>
    /// The warm start, or null. Every node is placed, and communities may be split into their connected components.
    /// </summary>
    public Partition? InitialPartition => Solve.Initial?.Partition;

    /// <summary>A random source seeded for this solve, which gives the same numbers on every machine.</summary>
    public Random Random => random;

    /// <summary>Cancelled when the solve is cancelled or its time is up. Then return the best so far, or throw.</summary>
    public CancellationToken CancellationToken => Solve.Stop.Token;

    /// <summary>What stands behind this view, for the learners that come with the library.</summary>
    internal Solve Solve { get; }

    /// <summary>Runs base algorithms on a network, in parallel. The result does not depend on the thread count.</summary>
    /// <param name="network"><see cref="Network"/>, or a reduction of it.</param>
    /// <param name="count">The number of runs, at least 1.</param>
    /// <param name="algorithms">
    /// The algorithms, which take turns. By default those that the options give for such a network, or else greedy.
    /// </param>
    /// <returns>
    /// One partition of the network's nodes for each run, best first. Where the network is too coarse for a run to obey
    /// the size limits, its score is −∞.
    /// </returns>
    /// <exception cref="OperationCanceledException">
    /// The solve is stopping. Let it pass: at a time limit the solver returns the best partition generated or reported.
    /// </exception>
    public IReadOnlyList<ScoredPartition> Generate(
        ReducedNetwork network, int count, IReadOnlyList<IBaseAlgorithm>? algorithms = null)
    {
        CheckNetwork(network);
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        OptionChecks.CheckAlgorithms(algorithms, Options.Objective, Solve.Graph.Kind, nameof(algorithms));
        var defaults = SchemeSettings.Paper(Options);
        algorithms ??= network == Network ? defaults.Algorithms : defaults.ReducedAlgorithms;

        using var buffers = new Arena();
        Member[] members = [.. new EnsembleGenerator(Solve)
            .Generate(network.Graph.Csr, algorithms, count, Solve.NextStream(), new MemberPool(buffers))
            .OrderByDescending(member => member.Score)];

        Solve.Offer(members[0].Score, () => network.Groups.AsMap().Lift(members[0].Labels));
        Solve.Stop.ThrowIfRequested();
        return [.. members.Select(member => new ScoredPartition(Partition.FromLabels(member.Labels), member.Score))];
    }

    /// <summary>Scores a partition of a network's nodes under the objective.</summary>
    /// <param name="network"><see cref="Network"/>, or a reduction of it.</param>
    /// <param name="partition">A partition of its nodes.</param>
    public double Evaluate(ReducedNetwork network, Partition partition)
    {
        CheckNetwork(network);
        ArgumentNullException.ThrowIfNull(partition);
        partition.CheckCovers(network.Graph.NodeCount, nameof(partition));
        return Options.Objective.Score(network.Graph.Csr, partition.Labels, partition.CommunityCount);
    }

    /// <summary>Ends an iteration: adds a row to the trace, and tells the caller of the progress.</summary>
    /// <param name="network">The network that this iteration searched.</param>
    /// <param name="ensemble">The ensemble, as one or more partitions of that network.</param>
    /// <param name="candidateScore">The score of the best partition that this iteration found.</param>
    public void Report(ReducedNetwork network, IReadOnlyList<ScoredPartition> ensemble, double candidateScore)
    {
        CheckNetwork(network);
        ArgumentNullException.ThrowIfNull(ensemble);
        ScoredPartition[] members = [.. ensemble];
        if (members.Length == 0 || members.Any(member => member.Partition?.NodeCount != network.Graph.NodeCount))
        {
            throw new ArgumentException(
                Invariant($"The ensemble must hold partitions of the network's {network.Graph.NodeCount} nodes."),
                nameof(ensemble));
        }

        var best = members.MaxBy(member => member.Score).Partition;
        double bestScore = Evaluate(network, best);
        Solve.Offer(bestScore, () => network.Lift(best));
        Solve.Log.Record(
            bestScore,
            members.Min(member => member.Score),
            candidateScore,
            network.Graph.NodeCount,
            members.Length,
            () => members.Select(member => network.Lift(member.Partition)));
    }

    private void CheckNetwork(ReducedNetwork network)
    {
        ArgumentNullException.ThrowIfNull(network);
        if (network.Original.Csr != Solve.Graph)
        {
            throw new ArgumentException("The network belongs to another solve.", nameof(network));
        }
    }
}
