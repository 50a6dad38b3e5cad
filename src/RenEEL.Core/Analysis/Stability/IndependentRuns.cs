using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>Runs of one base algorithm that share nothing, not even the numbers of the nodes.</summary>
/// <remarks>
/// Algorithms settle a tie by the order of the edges, whatever their seed. Without renumbering, a node that is tied
/// equally to two communities would go to the same one nearly every time, and look firmly placed.
/// </remarks>
internal static class IndependentRuns
{
    // A generous guess at one run's copy of the graph and its scratch, for each node and each edge.
    private const long BytesPerElement = 200;

    public static Partition[] Make(
        RenEELResult result, StabilityOptions options, CancellationToken cancellationToken)
    {
        var (graph, solved) = (result.Graph, result.Options);
        var solve = new RenEELOptions
        {
            Objective = solved.Objective,
            MinCommunitySize = solved.MinCommunitySize,
            MaxCommunitySize = solved.MaxCommunitySize,
            Pins = solved.Pins,
            Learner = new OneRun(),
            BaseAlgorithms = [options.Algorithm],
            Threads = options.Threads,
        };
        OptionChecks.Check(solve, graph.Kind);
        if (options.RunCount is < 1 or > 100_000)
        {
            throw new ArgumentException(
                Invariant($"RunCount is {options.RunCount}. It must be from 1 to 100000."), nameof(options));
        }

        long bytesPerRun = BytesPerElement * (1 + graph.NodeCount + graph.EdgeCount);
        long fit = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 2 / bytesPerRun;
        using var threads = new WorkerThreads((int)Math.Clamp(fit, 1, options.Threads ?? Environment.ProcessorCount));
        var streams = new RandomStream((ulong)options.Seed);
        var runs = new Partition[options.RunCount];
        threads.Run(runs.Length, run => runs[run] = Run(graph, solve, streams.Derive(run), cancellationToken));
        return runs;
    }

    private static Partition Run(
        Graph graph, RenEELOptions solve, RandomStream random, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)], numbers = new int[graph.NodeCount];
        for (int number = nodes.Length - 1; number >= 0; number--)
        {
            int drawn = random.Next(number + 1);
            (nodes[number], nodes[drawn]) = (nodes[drawn], nodes[number]);
            numbers[nodes[number]] = number;
        }

        var renumbered = graph.Rebuild(
            graph.GetEdges().Select(edge => (numbers[edge.Source], numbers[edge.Target], edge.Weight)), nodes);
        int[]? pins = solve.Pins is { } given ? Array.ConvertAll(nodes, node => given[node]) : null;
        var found = RenEELSolver.Solve(
            renumbered, solve with { Seed = (long)random.NextBits(), Threads = 1, Pins = pins }, cancellationToken);
        return new NodeMap(numbers, numbers.Length, numbers.Length).Lift(found.Partition.Labels);
    }

    private sealed class OneRun() : BuiltInLearner("one run")
    {
        protected override Partition Run(LearnerContext context) => context.Generate(context.Network, 1)[0].Partition;
    }
}
