using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// A partition's score, and a proved upper bound on the score of every partition of its graph. Immutable, and safe to
/// share among threads.
/// </summary>
/// <remarks>
/// It takes modularity at any resolution and the constant Potts model, on every kind of graph. The bound is worked out
/// in exact arithmetic from the graph's weights, so it is never too low. It is useful up to about 10,000 connected
/// nodes, and weak on larger graphs.
/// </remarks>
[SuppressMessage("ApiDesign", "RS0026", Justification = "The first argument's type picks the overload.")]
public sealed class ScoreBound
{
    /// <summary>A gap up to this counts as optimal.</summary>
    internal const double Tolerance = 1e-9;

    private readonly Certificate certificate;
    private readonly IReadOnlyList<string>? keys;

    private ScoreBound(Proof proof, IReadOnlyList<string>? keys, Partition partition, double score, bool hasLimits)
    {
        (certificate, this.keys, StopReason) = (proof.Certificate, keys, proof.StopReason);
        (Partition, Score, Gap, IgnoresLimits) = (partition, score, proof.GapOf(partition), hasLimits);

        // A score is a rounded sum, which may lie just above the exact bound.
        UpperBound = Math.Max(proof.UpperBound, score);
    }

    /// <summary>The partition that was judged.</summary>
    public Partition Partition { get; }

    /// <summary>The score of <see cref="Partition"/>.</summary>
    public double Score { get; }

    /// <summary>No partition of the graph scores more than this.</summary>
    public double UpperBound { get; private set; }

    /// <summary>
    /// The most by which another partition can beat <see cref="Partition"/>. It is 0 only if that is exactly optimal.
    /// </summary>
    public double Gap { get; }

    /// <summary>
    /// Whether <see cref="Gap"/> is at most 10⁻⁹. With whole weights and a simple resolution, a proof usually ends with
    /// a gap of exactly 0. False means that there is no proof, and not that a better partition exists.
    /// </summary>
    public bool IsOptimal => Gap <= Tolerance;

    /// <summary>
    /// Whether the result was found under size limits or pins. The bound is that of all partitions, so it holds for
    /// those that obey the limits too, but they may be unable to reach it.
    /// </summary>
    public bool IgnoresLimits { get; }

    /// <summary>
    /// The same bound for a partition with a higher score, if the work found one, and otherwise null. That partition
    /// obeys any limits of the result. <see cref="KeyedGraph{TKey}.ToDictionary"/> gives it by key.
    /// </summary>
    public ScoreBound? Better { get; private set; }

    /// <summary>Why the work ended. The bound is valid in every case.</summary>
    public BoundStopReason StopReason { get; }

    /// <summary>Bounds the score of all partitions of a result's graph, under the result's objective.</summary>
    /// <param name="result">The result of a solve. If it has keys, the certificate names the nodes by them.</param>
    /// <param name="options">The time limit, the threads and the progress, or null for the defaults.</param>
    /// <param name="stoppingToken">Ends the work early. No exception is thrown: the bound so far is returned.</param>
    /// <exception cref="ArgumentException">The objective cannot be bounded, or an option is invalid.</exception>
    public static ScoreBound Prove(
        RenEELResult result, BoundOptions? options = null, CancellationToken stoppingToken = default)
    {
        ArgumentNullException.ThrowIfNull(result);
        var problem = new RenEELOptions
        {
            Objective = result.Objective,
            MinCommunitySize = result.MinCommunitySize,
            MaxCommunitySize = result.MaxCommunitySize,
            Pins = result.Options.Pins,
        };
        return Prove(
            result.Graph, result.GetNodeNames(), problem, result.Partition, result.Score, options, stoppingToken);
    }

    /// <summary>Scores any partition, such as another program's, and bounds the score of all partitions.</summary>
    /// <param name="graph">The graph. If it has keys, the certificate names the nodes by them.</param>
    /// <param name="partition">A partition of its nodes. <see cref="Partition.FromKeys"/> makes one by key.</param>
    /// <param name="objective">Modularity or the constant Potts model. Null means modularity at resolution 1.</param>
    /// <param name="options">The time limit, the threads and the progress, or null for the defaults.</param>
    /// <param name="stoppingToken">Ends the work early. No exception is thrown: the bound so far is returned.</param>
    /// <exception cref="ArgumentException">
    /// The objective cannot be bounded, the graph or an option is invalid, or the partition has another number of
    /// nodes.
    /// </exception>
    public static ScoreBound Prove(
        IGraph graph, Partition partition, Objective? objective = null, BoundOptions? options = null,
        CancellationToken stoppingToken = default)
    {
        ArgumentNullException.ThrowIfNull(graph);
        var own = Graph.From(graph);
        var problem = new RenEELOptions { Objective = objective ?? Objective.Modularity() };
        RequirePairwise(problem.Objective);
        double score = problem.Objective.Evaluate(own, partition);
        return Prove(own, KeyedGraph.NamesOf(graph), problem, partition, score, options, stoppingToken);
    }

    /// <summary>
    /// Writes the proof as JSON, from which a short independent program can work the bound out again.
    /// </summary>
    /// <param name="stream">Where to write, as UTF-8. It is left open.</param>
    /// <param name="nodeNames">A name for each node. Null means the keys, or else the numbers from 0.</param>
    /// <exception cref="ArgumentException">There is not one name for each node.</exception>
    public void WriteCertificate(Stream stream, IReadOnlyList<string>? nodeNames = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        if (nodeNames is not null && (nodeNames.Count != Partition.NodeCount || nodeNames.Any(name => name is null)))
        {
            throw new ArgumentException(
                Invariant($"There must be a name for each of the {Partition.NodeCount} nodes."), nameof(nodeNames));
        }

        certificate.Write(stream, nodeNames ?? keys, UpperBound);
    }

    /// <summary>A summary, such as "Score 0.419790: proved optimal".</summary>
    public override string ToString() => Invariant($"Score {Score:F6}: ")
        + (Gap == 0 ? "proved optimal"
            : IsOptimal ? "proved optimal to within 1e-9"
            : Invariant($"no partition scores above {Math.Ceiling(UpperBound * 1e6) / 1e6:F6}"))
        + (IgnoresLimits ? ", even without the limits" : "");

    private static ScoreBound Prove(
        Graph graph, IReadOnlyList<string>? keys, RenEELOptions problem, Partition partition, double score,
        BoundOptions? options, CancellationToken stoppingToken)
    {
        options ??= new BoundOptions();
        problem = problem with { Threads = options.Threads };
        RequirePairwise(problem.Objective);
        OptionChecks.Check(problem with { TimeLimit = options.TimeLimit }, graph.Kind);
        graph.RequireOriginal("A bound");
        graph.Kind.RefuseLayers("A bound");

        var proof = BoundSearch.Run(graph, problem.Objective, partition, options, stoppingToken);
        bool hasLimits = problem is not { MinCommunitySize: null, MaxCommunitySize: null, Pins: null };
        var bound = new ScoreBound(proof, keys, partition, score, hasLimits);
        if (!bound.IsOptimal && proof.Best != partition)
        {
            // The search knows no limits. A warm start makes its partition obey them.
            var repair = problem with { InitialPartition = proof.Best, Effort = Effort.Instant };
            var best = hasLimits ? RenEELSolver.Solve(graph, repair, CancellationToken.None).Partition : proof.Best;
            if (problem.Objective.Evaluate(graph, best) is var bestScore && bestScore.Beats(score))
            {
                bound.Better = new ScoreBound(proof, keys, best, bestScore, hasLimits);
                bound.UpperBound = bound.Better.UpperBound;
            }
        }

        return bound;
    }

    private static void RequirePairwise(Objective objective)
    {
        if (!objective.IsPairwise)
        {
            throw new ArgumentException(
                $"The objective {objective} cannot be bounded, since it is not a sum over pairs of nodes. "
                + "Use modularity or cpm.");
        }
    }
}
