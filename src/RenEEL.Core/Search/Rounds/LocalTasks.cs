namespace RenEEL;

/// <summary>Runs a search's tasks on this process's threads, the caller's among them.</summary>
internal static class LocalTasks
{
    public static void Run(RecursiveSearch search, SearchGraph searchGraph, WorkerPool workers, int window, StopSignal stop)
    {
        object gate = new();
        workers.Repeat(window, workspace =>
        {
            if (WaitForTask() is not { } task)
            {
                return false;
            }

            // A worker waits only for the task of another, which wakes it however that task ends.
            try
            {
                var candidate = search.Assess(new TaskRun(workspace, searchGraph, task).Run(), workspace.Parallel);
                lock (gate)
                {
                    search.Complete(task, candidate);
                }
            }
            catch
            {
                stop.Request();
                throw;
            }
            finally
            {
                lock (gate)
                {
                    Monitor.PulseAll(gate);
                }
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
