using BenchmarkDotNet.Attributes;
using RenEEL.Comparison;

namespace RenEEL.Benchmarks;

/// <summary>The time and allocation of the steps that every learner is made of, once their buffers have grown.</summary>
[MemoryDiagnoser]
public class KernelBenchmarks : IDisposable
{
    private readonly Graph graph = Generated.Planted(edgeCount: 100_000);
    private readonly ScratchGraph reduced = new();
    private readonly StopSignal stop = new();
    private readonly Workspace workspace;
    private readonly Partition partition;
    private readonly int[] labels;

    public KernelBenchmarks()
    {
        workspace = new Workspace(Objective.Modularity(), stop);
        partition = RenEELSolver.Solve(graph, new RenEELOptions { Effort = Effort.Instant }).Partition;
        labels = new int[graph.NodeCount];
    }

    [Benchmark]
    public double GreedyRun() => BaseAlgorithmContext.Of(workspace).Run(BaseAlgorithms.RandomizedGreedy, graph.Csr, new RandomStream(1), labels);

    [Benchmark]
    public double LeidenRun() => BaseAlgorithmContext.Of(workspace).Run(BaseAlgorithms.Leiden, graph.Csr, new RandomStream(1), labels);

    [Benchmark]
    public void Contraction() => workspace.Contractor.Contract(graph.Csr, partition.Labels, partition.CommunityCount, reduced);

    [Benchmark]
    public double Evaluation() => ModularityEvaluator.Evaluate(graph, partition);

    public void Dispose()
    {
        workspace.Dispose();
        stop.Dispose();
        GC.SuppressFinalize(this);
    }
}
