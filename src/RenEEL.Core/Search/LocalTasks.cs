namespace RenEEL;

/// <summary>Runs a search's tasks on this process's threads, the caller's among them.</summary>
internal static class LocalTasks
{
    public static void Run(RecursiveSearch search, TaskSolver solver, WorkerPool workers, int window, StopSignal stop)
    {
        object gate = new();

        // A worker that fails requests the stop, which must wake those that wait for its result. The thread that
        // cancels must not wait for the gate itself: a progress callback that holds it may be waiting for that thread.
        using var wakeOnStop = stop.Token.Register(() => ThreadPool.QueueUserWorkItem(_ =>
        {
            lock (gate)
            {
                Monitor.PulseAll(gate);
            }
        }));

        workers.Repeat(window, workspace =>
        {
            if (WaitForTask() is not { } task)
            {
                return false;
            }

            var candidate = search.Assess(solver.Run(workspace, task));
            lock (gate)
            {
                search.Complete(task, candidate);
                Monitor.PulseAll(gate);
            }

            return true;
        });

        SearchTask? WaitForTask()
        {
            lock (gate)
            {
                while (!search.IsDone && !stop.IsRequested)
                {
                    if (search.Take() is { } task)
                    {
                        return task;
                    }

                    Monitor.Wait(gate);
                }

                return null;
            }
        }
    }
}
