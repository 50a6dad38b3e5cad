namespace RenEEL;

/// <summary>The kernels that need gains, compiled for one objective. Choosing among them costs one call a pass.</summary>
internal abstract class GainKernels
{
    public static GainKernels For(Workspace workspace) =>
        workspace.Objective.UseGains(workspace.Arena, new Factory(workspace));

    /// <summary>The kernels for gains other than the objective's own. They keep to its limits all the same.</summary>
    public static GainKernels Over<TModel>(Workspace workspace, IGainSource<TModel> source)
        where TModel : IGainModel, allows ref struct => new Factory(workspace).With(source);

    /// <inheritdoc cref="LocalMoving{TModel}.Run"/>
    public abstract double MoveNodes(Graph graph, Span<int> labels, Cycle cycle = Cycle.Plain);

    /// <inheritdoc cref="Refinement{TModel}.Run"/>
    public abstract double Refine(Graph graph, ReadOnlySpan<int> labels, Span<int> groups, Cycle cycle = Cycle.Plain);

    /// <inheritdoc cref="RandomMerging{TModel}.Run"/>
    public abstract void MergeAtRandom(Graph graph, Span<int> labels, int sampleSize);

    /// <inheritdoc cref="KernighanLin{TModel}.Run"/>
    public abstract void Tune(Graph graph, Span<int> labels, Moves moves);

    /// <inheritdoc cref="Annealing{TModel}.Run"/>
    public abstract void Anneal(Graph graph, Span<int> labels, double temperature, long work);

    /// <inheritdoc cref="Eviction{TModel}.Run"/>
    public abstract void Evict(Graph graph, Span<int> labels, int community);

    /// <inheritdoc cref="UndersizedMerging{TModel}.Run"/>
    public abstract void MergeUndersized(Graph graph, Span<int> labels, Limits limits);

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

        public override double MoveNodes(Graph graph, Span<int> labels, Cycle cycle)
        {
            double gain = localMoving.Run(graph, labels, cycle);

            // Where a way down follows, distant hosts can wait until the communities have formed.
            bool canWait = gain > 0 && cycle.Has(Cycle.Descend) && workspace.Objective.Sharing == Sharing.Full;
            return gain + (canWait ? 0 : nonNeighborMoving?.Run(graph, labels) ?? 0);
        }

        public override void Tune(Graph graph, Span<int> labels, Moves moves) =>
            (kernighanLin ??= new(workspace, gains)).Run(graph, labels, moves);

        public override double Refine(Graph graph, ReadOnlySpan<int> labels, Span<int> groups, Cycle cycle) =>
            refinement.Run(graph, labels, groups, cycle);

        public override void MergeAtRandom(Graph graph, Span<int> labels, int sampleSize) =>
            (randomMerging ??= new(workspace, gains)).Run(graph, labels, sampleSize);

        public override void Evict(Graph graph, Span<int> labels, int community) =>
            new Eviction<TModel>(workspace, gains).Run(graph, labels, community);

        public override void MergeUndersized(Graph graph, Span<int> labels, Limits limits) =>
            (undersizedMerging ??= new(workspace, gains)).Run(graph, labels, limits);

        public override void Anneal(Graph graph, Span<int> labels, double temperature, long work)
        {
            gains.Room?.Soften(temperature);
            annealing.Run(graph, labels, temperature, work);
            workspace.Repair?.Harden(graph, labels, gains.Room!);
        }
    }

    /// <summary>
    /// Limits are added here. An objective that wrapped any model in another would give AOT no last type.
    /// </summary>
    private sealed class Factory(Workspace workspace) : IGainConsumer<GainKernels>
    {
        public GainKernels With<TModel>(IGainSource<TModel> source)
            where TModel : IGainModel, allows ref struct => workspace.Objective.Limits is { } limits
            ? new Compiled<LimitedGain<TModel>>(
                workspace, new LimitedGains<TModel>(workspace.Arena, limits, source, new()))
            : new Compiled<TModel>(workspace, source);
    }
}
