using System.Runtime.CompilerServices;
using RenEEL.Analysis;

namespace RenEEL.Cli;

/// <summary>
/// Solves a toy graph on a second thread while the first parses the arguments and reads the file, so that the search's
/// kernels are compiled by the time that it starts. ReadyToRun images leave those kernels out.
/// </summary>
internal static class WarmUp
{
    private const int NodeCount = 24;

    public static void Start(string[] args)
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1
            && args is ["solve" or "hierarchy" or "scan" or "significance", ..])
        {
            // The arguments are not parsed yet. A wrong guess only compiles too much or too little.
            var effort = args.Contains("instant") ? Effort.Instant
                : args.Contains("fast") ? Effort.Fast
                : Effort.Default;
            bool updates = args.Contains("--keep-ids") && (args[0] == "hierarchy" || !args.Contains("--effort"));
            _ = Task.Factory.StartNew(
                () => Solve(effort, updates), CancellationToken.None, TaskCreationOptions.LongRunning,
                TaskScheduler.Default);
        }
    }

    private static void Solve(Effort effort, bool updates)
    {
        var builder = new GraphBuilder(NodeCount);
        for (int node = 0; node < NodeCount; node++)
        {
            builder.AddEdge(node, (node + 1) % NodeCount);
            builder.AddEdge(node, (node + 2) % NodeCount);
        }

        if (updates)
        {
            CommunityIds.Update(builder.Build(), [0], new RenEELOptions { Threads = 1 });
        }
        else
        {
            RenEELSolver.Solve(builder.Build(), new RenEELOptions { Effort = effort, Threads = 1 });
        }
    }
}
