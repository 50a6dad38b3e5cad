using System.ComponentModel;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL;

/// <summary>A score of partitions, for the solver to maximize. Immutable, and safe to share among threads.</summary>
/// <remarks>In configuration it is text, such as <c>modularity</c> or <c>cpm:0.05</c>.</remarks>
[TypeConverter(typeof(ObjectiveConverter))]
[JsonConverter(typeof(ObjectiveJsonConverter))]
public abstract class Objective
{
    /// <summary>It must never grow, since an app may have given any other name to an objective of its own.</summary>
    private static readonly string[] ReservedNames =
        ["modularity", "cpm", "density", "excess-density", "generalized-density"];

    private readonly string name;
    private readonly double parameter;

    private protected Objective(string name, double parameter) => (this.name, this.parameter) = (name, parameter);

    /// <summary>
    /// The kind of objective: <c>modularity</c>, <c>cpm</c>, <c>density</c>, <c>excess-density</c> or
    /// <c>generalized-density</c>. With <see cref="Parameter"/>, it is all that <see cref="FromName"/> needs.
    /// One from <see cref="FromTerm"/> has the name that it was given, and cannot be made again from it or from JSON.
    /// </summary>
    /// <remarks>It cannot be changed. A configuration binder that tries gets an error, and is not ignored.</remarks>
    public string Name
    {
        get => name;
        init => RequireUnchanged(string.Equals(value, name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>
    /// The resolution γ or the exponent χ that the objective was made with, or 0 where it takes neither.
    /// </summary>
    /// <inheritdoc cref="Name" path="/remarks"/>
    public double Parameter
    {
        get => parameter;
        init => RequireUnchanged(value == parameter);
    }

    /// <summary>Whether splitting a community into its connected components never lowers the score.</summary>
    internal abstract bool PrefersConnectedCommunities { get; }

    /// <summary>
    /// Whether it charges for each pair of nodes. A community's totals are then sums over its nodes, and need no edges.
    /// </summary>
    internal virtual bool IsPairwise => false;

    /// <summary>Whether threads can compute gains side by side, because selecting a node writes to nothing shared.</summary>
    internal virtual bool AllowsParallelMoves => true;

    /// <summary>The limits that the gains keep to, or null.</summary>
    internal virtual Limits? Limits => null;

    /// <summary>Whether some best partition has every leaf with no loop in the community of its one neighbor.</summary>
    internal virtual bool KeepsLeavesAttached => false;

    /// <summary>How many times over its kernels' work counts against an effort's budget, where gains are costly.</summary>
    internal virtual int WorkFactor => 1;

    /// <summary>What tells two of an app's own objectives apart, besides their names.</summary>
    private protected virtual object? Formula => null;

    /// <summary>
    /// Modularity: the share of the weight inside communities, less γ times the share expected by chance. What is
    /// expected follows the <see cref="GraphKind"/>.
    /// </summary>
    /// <param name="resolution">γ: from 0 to 10¹². Above 1 gives smaller communities, and below 1 larger ones.</param>
    public static Objective Modularity(double resolution = 1) =>
        new PairwiseObjective(isModularity: true, CheckParameter(resolution, nameof(resolution)));

    /// <summary>
    /// The constant Potts model (Traag, Van Dooren and Nesterov 2011): the weight inside communities, less γ for each
    /// pair of nodes in one, as a share of the total weight. It has no resolution limit. In a bipartite graph, only
    /// pairs with a node on each side are charged.
    /// </summary>
    /// <param name="resolution">
    /// γ: from 0 to 10¹². It is the least weight per pair of nodes that makes a community, so it scales with the
    /// weights. With unit weights, useful values lie well below 1.
    /// </param>
    public static Objective ConstantPotts(double resolution) =>
        new PairwiseObjective(isModularity: false, CheckParameter(resolution, nameof(resolution)));

    /// <summary>
    /// Modularity density Q_ds (Chen, Kuzmin and Szymanski 2014): modularity weighted by each community's density, less
    /// a penalty for the edges between communities. It may gather loosely attached nodes into one community.
    /// </summary>
    /// <remarks>It ignores self-loops, and divides weights by the largest. A community need not be connected.</remarks>
    public static Objective ModularityDensity() => new ModularityDensityObjective();

    /// <summary>
    /// Excess modularity density Q_x (Chen, Singh and Bassler 2018): modularity weighted by how far each community's
    /// density exceeds that of the whole graph.
    /// </summary>
    /// <inheritdoc cref="ModularityDensity" path="/remarks"/>
    public static Objective ExcessModularityDensity() => new ExcessDensityObjective();

    /// <summary>
    /// Generalized modularity density Q_g (Guo, Singh and Bassler 2020): each community's modularity, times its density
    /// to the power χ.
    /// </summary>
    /// <inheritdoc cref="ModularityDensity" path="/remarks"/>
    /// <param name="chi">χ: from 0 to 10¹². Zero gives modularity, and more gives smaller and denser communities.</param>
    public static Objective GeneralizedModularityDensity(double chi = 1) =>
        new GeneralizedDensityObjective(CheckParameter(chi, nameof(chi)));

    /// <summary>Makes your own objective: the sum of a term for each community.</summary>
    /// <remarks>
    /// It is for <see cref="GraphKind.Undirected"/> graphs only: directed, bipartite, signed and layered ones are
    /// refused. The term is asked about very many sets of nodes, on several threads at once, and must give the same
    /// finite number for the same totals. A community need not be connected. A node with no edges gets a community of
    /// its own.
    /// </remarks>
    /// <param name="name">
    /// What results and errors call it, and what silos know it by. Five names are reserved, in any letter case:
    /// <c>modularity</c>, <c>cpm</c>, <c>density</c>, <c>excess-density</c> and <c>generalized-density</c>. No later
    /// release will reserve another.
    /// </param>
    /// <param name="term">One community's part of the score.</param>
    /// <exception cref="ArgumentException">The name is blank or reserved.</exception>
    public static Objective FromTerm(string name, Func<CommunityTotals, double> term)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(term);
        return !ReservedNames.Contains(name.Trim().ToLowerInvariant())
            ? new OwnObjective(name, term)
            : throw new ArgumentException($"The name '{name}' is that of one of the library's objectives.", nameof(name));
    }

    /// <summary>Makes a built-in objective again from its <see cref="Name"/> and <see cref="Parameter"/>.</summary>
    /// <param name="name">The name of a kind of objective.</param>
    /// <param name="parameter">Its γ or χ. An objective that takes neither ignores it.</param>
    /// <exception cref="ArgumentException">No objective has the name, or the parameter is out of range.</exception>
    public static Objective FromName(string name, double parameter) =>
        Named(name ?? throw new ArgumentNullException(nameof(name)), parameter) ?? throw new ArgumentException(
            $"No objective is named '{name}'. Use modularity, cpm, density, excess-density or generalized-density. "
                + "One from FromTerm cannot be read back, and must be made again in code.",
            nameof(name));

    /// <summary>Scores a partition, in time linear in the size of the graph. A graph with no weight scores 0.</summary>
    /// <param name="graph">The graph. Any but a <see cref="Graph"/> is checked and copied first.</param>
    /// <param name="partition">A partition of its nodes.</param>
    /// <exception cref="ArgumentException">
    /// The graph is invalid or of a kind that the objective cannot take, or the partition has another number of nodes.
    /// </exception>
    public double Evaluate(IGraph graph, Partition partition)
    {
        ArgumentNullException.ThrowIfNull(partition);
        var own = Graph.From(graph);
        partition.CheckCovers(own.NodeCount, nameof(partition));
        return For(own.Kind).ScoreUnprepared(own, partition, parallel: null);
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>
    /// Whether another objective has the same name and parameter and, if it is your own, the same term.
    /// </summary>
    /// <param name="obj">The other objective.</param>
    public override bool Equals(object? obj) =>
        obj is Objective other && (Name, Parameter) == (other.Name, other.Parameter) && Equals(Formula, other.Formula);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Parameter);

    /// <summary>Returns this objective in the form for a kind of graph, and with no limits.</summary>
    internal virtual Objective For(GraphKind kind) => kind == GraphKind.Undirected
        ? this
        : throw new ArgumentException($"The objective {this} cannot take a {kind.InWords()} graph. "
            + (kind.Has(GraphKind.Layered) ? "Use modularity." : "Use modularity or cpm."));

    /// <summary>
    /// Where communities need not be connected: how much a node makes its community attract nodes that have no edge to
    /// it. A node for which this is 0 is not attracted that way either.
    /// </summary>
    internal virtual double NonNeighborAttraction(Level graph, int node) =>
        graph.Nodes.Strengths[node] > 0 ? graph.Nodes.Sizes[node] : 0;

    /// <summary>
    /// The null model on a graph, if the objective <see cref="IsPairwise"/> and the graph has no layers.
    /// </summary>
    internal virtual NullModel NullModelOf(Level graph) => throw new NotSupportedException($"{this} has no null model.");

    /// <summary>Returns the graph as this objective's kernels need it: the same nodes, and no edge of weight 0.</summary>
    /// <remarks>A reduced network comes from a prepared graph, and its loops and sizes must stay.</remarks>
    internal Graph Prepare(Graph graph) => graph.IsReduced ? graph : PrepareToSearch(graph);

    internal double ScoreUnprepared(Graph graph, Partition partition, ParallelLoop? parallel) =>
        Score((graph.IsReduced ? graph : PrepareToScore(graph)).Csr, partition.Labels, partition.CommunityCount, parallel);

    /// <summary>Scores labels below <paramref name="labelLimit"/> on a prepared graph or a reduction of one.</summary>
    internal double Score(CsrGraph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel = null) =>
        graph.TotalWeight == 0 ? 0 : ScoreWeighted(graph, labels, labelLimit, parallel);

    /// <summary>Hands a new source of gains, with its memory in <paramref name="arena"/>, to the consumer.</summary>
    internal abstract TResult UseGains<TResult>(Arena arena, IGainConsumer<TResult> consumer);

    private protected static object? FormulaOf(Objective objective) => objective.Formula;

    private protected virtual Graph PrepareToSearch(Graph original) => PrepareToScore(original).Rescale();

    /// <summary>Like <see cref="Prepare"/>, without any step that only a search needs.</summary>
    private protected virtual Graph PrepareToScore(Graph original) => original;

    private protected abstract double ScoreWeighted(
        CsrGraph graph, ReadOnlySpan<int> labels, int labelLimit, ParallelLoop? parallel);

    /// <summary>
    /// Given a Name and a Parameter, a binder does not make an objective. It sets them on the one that the options
    /// already hold, and says nothing if there is no setter. It also sets each property to the value that it has.
    /// </summary>
    private static void RequireUnchanged(bool isUnchanged)
    {
        if (!isUnchanged)
        {
            throw new NotSupportedException(
                "An objective cannot be bound from a Name and a Parameter. Write it as one text, like \"cpm:0.05\".");
        }
    }

    private static Objective? Named(string name, double parameter) => name switch
    {
        "modularity" => Modularity(parameter),
        "cpm" => ConstantPotts(parameter),
        "density" => ModularityDensity(),
        "excess-density" => ExcessModularityDensity(),
        "generalized-density" => GeneralizedModularityDensity(parameter),
        _ => null,
    };

    private static double CheckParameter(double value, string name) => value is >= 0 and <= 1e12
        ? value
        : throw new ArgumentOutOfRangeException(name, Invariant($"The {name} is {value}. It must be from 0 to 1e12."));
}
