namespace RenEEL;

/// <summary>The kernels that need gains, compiled for one objective. Each method runs the class that it names.</summary>
internal abstract class GainKernels
{
    public static GainKernels For(Workspace workspace) =>
        workspace.Objective.UseGains(workspace.Arena, new Factory(workspace));

    /// <inheritdoc cref="LocalMoving{TModel}.Run"/>
    public abstract double MoveNodes(Level graph, Span<int> labels, MoveOptions options = default);

    /// <inheritdoc cref="Refinement{TModel}.Run"/>
    public abstract double Refine(Level graph, ReadOnlySpan<int> labels, Span<int> groups, bool hubsLast = false);

    /// <inheritdoc cref="RandomMerging{TModel}.Run"/>
    public abstract void MergeAtRandom(CsrGraph graph, Span<int> labels, int sampleSize);

    /// <inheritdoc cref="KernighanLin{TModel}.Run"/>
    public abstract void Tune(CsrGraph graph, Span<int> labels, Moves moves);

    /// <inheritdoc cref="Annealing{TModel}.Run"/>
    public abstract double Anneal(CsrGraph graph, Span<int> labels, double temperature, long work);

    /// <summary>
    /// Anneals from a share of the graph's <see cref="ThermalMove.TemperatureScale"/>, and ends with local moving. It does
    /// nothing if that scale is 0.
    /// </summary>
    public void AnnealAndMoveNodes(CsrGraph graph, Span<int> labels, double temperatureShare, long work)
    {
        double temperature = temperatureShare * ThermalMove.TemperatureScale(graph);
        if (temperature > 0)
        {
            Anneal(graph, labels, temperature, work);
            MoveNodes(graph, labels);
        }
    }

    /// <inheritdoc cref="Eviction{TModel}.Run"/>
    public abstract void Evict(CsrGraph graph, Span<int> labels, int community);

    /// <inheritdoc cref="UndersizedMerging{TModel}.Run"/>
    public abstract void MergeUndersized(CsrGraph graph, Span<int> labels, Limits limits);

    private sealed class Compiled<TModel> : GainKernels
        where TModel : IGainModel, allows ref struct
    {
        private readonly Workspace workspace;
        private readonly IGainSource<TModel> gains;
        private readonly LocalMoving<TModel> localMoving;
        private readonly Refinement<TModel> refinement;
        private readonly Annealing<TModel> annealing;
        private readonly NonNeighborMoving<TModel>? nonNeighborMoving;
        private RandomMerging<TModel>? randomMerging;
        private UndersizedMerging<TModel>? undersizedMerging;
        private KernighanLin<TModel>? kernighanLin;

        public Compiled(Workspace workspace, IGainSource<TModel> gains)
        {
            (this.workspace, this.gains) = (workspace, gains);
            var batches = new BatchMoving<TModel>(workspace, gains);
            localMoving = new(workspace, gains.Uphill, batches);
            refinement = new(workspace, gains.Uphill, batches);
            annealing = new(workspace, gains, batches);
            nonNeighborMoving = workspace.Objective.PrefersConnectedCommunities ? null : new(workspace, gains.Uphill);
        }

        public override double MoveNodes(Level graph, Span<int> labels, MoveOptions options)
        {
            // Moves to non-neighbors can wait until communities have formed, except under a density, which needs them early.
            double gain = localMoving.Run(graph, labels, options);
            bool canWait = gain > 0 && options.IsFollowedByMoves && workspace.Objective.IsPairwise;
            return gain + (!canWait && graph is CsrGraph rows ? nonNeighborMoving?.Run(rows, labels) ?? 0 : 0);
        }

        public override void Tune(CsrGraph graph, Span<int> labels, Moves moves) =>
            (kernighanLin ??= new(workspace, gains)).Run(graph, labels, moves);

        public override double Refine(Level graph, ReadOnlySpan<int> labels, Span<int> groups, bool hubsLast) =>
            refinement.Run(graph, labels, groups, hubsLast);

        public override void MergeAtRandom(CsrGraph graph, Span<int> labels, int sampleSize) =>
            (randomMerging ??= new(workspace, gains)).Run(graph, labels, sampleSize);

        public override void Evict(CsrGraph graph, Span<int> labels, int community) =>
            new Eviction<TModel>(workspace, gains).Run(graph, labels, community);

        public override void MergeUndersized(CsrGraph graph, Span<int> labels, Limits limits) =>
            (undersizedMerging ??= new(workspace, gains)).Run(graph, labels, limits);

        public override double Anneal(CsrGraph graph, Span<int> labels, double temperature, long work)
        {
            gains.Penalty?.Soften(temperature);
            double gain = annealing.Run(graph, labels, temperature, work);
            workspace.Repair?.Harden(graph, labels, gains.Penalty!);
            return gain;
        }
    }

    /// <summary>
    /// Wraps the objective's gains in the migration cost and the limits. If objectives did that themselves, the nesting
    /// of generic types would have no end, and could not be compiled ahead of time.
    /// </summary>
    private sealed class Factory(Workspace workspace) : IGainConsumer<GainKernels>
    {
        public GainKernels With<TModel>(IGainSource<TModel> source)
            where TModel : IGainModel, allows ref struct => workspace.ChargesMoves
            ? WithLimits(new MigrationGains<TModel>(workspace.Arena, source))
            : WithLimits(source);

        private GainKernels WithLimits<TModel>(IGainSource<TModel> source)
            where TModel : IGainModel, allows ref struct => workspace.Objective.Limits is { } limits
            ? new Compiled<LimitedGain<TModel>>(
                workspace, new LimitedGains<TModel>(workspace.Arena, limits, source, new()))
            : new Compiled<TModel>(workspace, source);
    }
}
