using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using Microsoft.Extensions.ObjectPool;

namespace RenEEL;

/// <summary>The threads and workspaces of one solve. Nothing in it outlives the solve, or is shared with another.</summary>
internal sealed class WorkerPool : IPooledObjectPolicy<Workspace>, IDisposable
{
    private readonly Problem problem;
    private readonly WorkerThreads threads;
    private readonly ObjectPool<Workspace> idle;
    private readonly ConcurrentQueue<Workspace> all = [];
    private ExceptionDispatchInfo? failure;
    private bool disposed;

    public WorkerPool(Problem problem, StopSignal stop, WorkerThreads threads)
    {
        (this.problem, Stop, this.threads) = (problem, stop, threads);
        Count = WorkerCount.For(problem.Graph, problem.Plan, threads);
        idle = new DefaultObjectPool<Workspace>(this, Count + 1);
    }

    public StopSignal Stop { get; }

    /// <summary>The most workspaces that are in use at once.</summary>
    public int Count { get; }

    /// <inheritdoc cref="WorkerThreads.CallersParallel"/>
    public ParallelLoop CallersParallel => threads.CallersParallel;

    /// <summary>Lends a workspace to the calling thread, for one run that the other threads may share.</summary>
    public TResult Use<TResult>(Func<Workspace, TResult> work) => Use(problem.Plan.BatchesSingleRuns, work);

    /// <summary>
    /// Calls <paramref name="step"/> on up to <paramref name="mostWorkers"/> threads, this one included, until it
    /// returns false on each. A failure stops the solve, and the first is rethrown as it is.
    /// </summary>
    public void Repeat(int mostWorkers, Func<Workspace, bool> step)
    {
        threads.Run(Math.Min(Count, mostWorkers), worker => Use(problem.Plan.BatchesAllRuns, workspace =>
        {
            try
            {
                while (Volatile.Read(ref failure) is null && step(workspace))
                {
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                Stop.Request();
            }

            return worker;
        }));
        ThrowIfFailed();
    }

    /// <summary>A failure ends the whole solve, even where a learner has caught it.</summary>
    public void ThrowIfFailed() => failure?.Throw();

    public void Dispose()
    {
        disposed = true;
        threads.Dispose();
        while (all.TryDequeue(out var workspace))
        {
            workspace.Dispose();
        }
    }

    Workspace IPooledObjectPolicy<Workspace>.Create()
    {
        var workspace = new Workspace(problem.Options.Objective, Stop, threads);
        all.Enqueue(workspace);
        return workspace;
    }

    bool IPooledObjectPolicy<Workspace>.Return(Workspace obj) => true;

    private TResult Use<TResult>(bool movesInBatches, Func<Workspace, TResult> work)
    {
        if (disposed)
        {
            throw new InvalidOperationException("A learner's context is valid only during its solve.");
        }

        var workspace = idle.Get();
        workspace.MovesInBatches = movesInBatches;
        try
        {
            return work(workspace);
        }
        finally
        {
            idle.Return(workspace);
        }
    }
}
