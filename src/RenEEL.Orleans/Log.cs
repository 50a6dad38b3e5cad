using Microsoft.Extensions.Logging;

namespace RenEEL.Orleans;

/// <summary>What clients and silos log.</summary>
internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Information, "Silo {Silo} joined the solve. Threads: {Threads}.")]
    public static partial void Joined(this ILogger logger, SiloAddress silo, int threads);

    [LoggerMessage(2, LogLevel.Warning, "Silo {Silo} is out of the solve. {Cause}")]
    public static partial void Dropped(this ILogger logger, SiloAddress silo, string cause);

    [LoggerMessage(3, LogLevel.Information, "Solve {Solve} began, on a graph of {NodeCount} nodes.")]
    public static partial void Began(this ILogger logger, Guid solve, int nodeCount);

    [LoggerMessage(4, LogLevel.Information, "Solve {Solve} {Ending}, and its graph is released. Tasks: {TaskCount}.")]
    public static partial void Released(this ILogger logger, Guid solve, string ending, int taskCount);

    [LoggerMessage(5, LogLevel.Warning, "Work for a solve failed.")]
    public static partial void WorkFailed(this ILogger logger, Exception error);

    [LoggerMessage(6, LogLevel.Information, "Silo {Silo} will join the solve once other solves leave it the memory.")]
    public static partial void Waits(this ILogger logger, SiloAddress silo);
}
