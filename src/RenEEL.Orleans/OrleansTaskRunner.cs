using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using RenEEL.Distribution;

namespace RenEEL.Orleans;

/// <summary>
/// Runs a solve's tasks on the silos that called <see cref="RenEELSiloBuilderExtensions.AddRenEEL"/>. Give it to
/// <see cref="RenEELOptions.TaskRunner"/>. Immutable, so any number of solves can share one.
/// </summary>
/// <remarks>
/// A solve keeps at most <see cref="RenEELOptions.Window"/> threads busy, so set that for the size of the cluster.
/// Silos may join and leave in mid-solve, with no effect on the result.
/// </remarks>
public sealed class OrleansTaskRunner : ITaskRunner
{
    private readonly IGrainFactory cluster;

    /// <summary>Makes a runner for a cluster.</summary>
    /// <param name="cluster">A connected <see cref="IClusterClient"/>, or a silo's own factory. It stays the caller's.</param>
    public OrleansTaskRunner(IGrainFactory cluster)
    {
        ArgumentNullException.ThrowIfNull(cluster);
        this.cluster = cluster;
    }

    /// <summary>
    /// How long a solve waits while no silo answers, before it ends with a <see cref="TaskRunnerException"/>. It does not
    /// limit a task. From 5 seconds to 30 days, and 2 minutes by default. Keep it above the time that Orleans takes to
    /// declare a silo dead, since calls to the others can fail until then.
    /// </summary>
    public TimeSpan Timeout
    {
        get;
        init => field = Pace.CheckWait(value, nameof(Timeout));
    } = Pace.DefaultWait;

    /// <summary>Told when a silo joins a solve, makes it wait, refuses it or is lost. Null logs nothing.</summary>
    public ILogger? Logger { get; init; }

    /// <inheritdoc/>
    public Task<ITaskSession> OpenAsync(Graph graph, RenEELOptions options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(graph);
        ArgumentNullException.ThrowIfNull(options);
        cancellationToken.ThrowIfCancellationRequested();

        // Packing walks the whole graph, so it has a thread of its own, outside the pool.
        return Task.Factory.StartNew<ITaskSession>(
            () => new ClusterSession(cluster, new SolveParcel(graph, options), Timeout, Logger ?? NullLogger.Instance),
            cancellationToken,
            TaskCreationOptions.LongRunning | TaskCreationOptions.DenyChildAttach,
            TaskScheduler.Default);
    }

    /// <inheritdoc/>
    public override string ToString() => "Orleans";
}
