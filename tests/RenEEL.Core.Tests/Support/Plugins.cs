namespace RenEEL.Tests;

internal delegate void Labeler(BaseAlgorithmContext context, Span<int> labels);

internal sealed class FakeAlgorithm(Labeler run) : IBaseAlgorithm
{
    public void Run(BaseAlgorithmContext context, Span<int> labels) => run(context, labels);
}

internal sealed class FakeLearner(Func<LearnerContext, Partition> learn) : IEnsembleLearner
{
    public Partition Learn(LearnerContext context) => learn(context);
}

/// <summary>Calls back at once, where <see cref="Progress{T}"/> would post to the thread pool.</summary>
internal sealed class InlineProgress(Action<SolveProgress> report) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => report(value);
}

internal sealed class ListGraph(params Neighbor[][] rows) : IGraph
{
    public int NodeCount => rows.Length;

    public GraphKind Kind { get; init; }

    public IEnumerable<Neighbor> GetNeighbors(int node) => rows[node];
}
