namespace RenEEL.Testing;

/// <summary>Holds every thread that the pool may have, so that waiting for one would never end.</summary>
/// <remarks>The pool belongs to the process, so a test that uses this must not run beside others.</remarks>
internal static class BusyPool
{
    public static T Run<T>(Func<T> work)
    {
        ThreadPool.GetMinThreads(out int least, out _);
        ThreadPool.GetMaxThreads(out int most, out int mostForIO);
        var release = new ManualResetEventSlim();
        ThreadPool.SetMaxThreads(least, mostForIO).ShouldBeTrue();
        try
        {
            // The queue is served in order, so whatever comes after these waits until they are released.
            for (int item = 0; item < least + ThreadPool.ThreadCount; item++)
            {
                ThreadPool.QueueUserWorkItem(_ => release.Wait());
            }

            var running = Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            running.Wait(TimeSpan.FromMinutes(2)).ShouldBeTrue("It waits for a thread of the pool.");
            return running.Result;
        }
        finally
        {
            ThreadPool.SetMaxThreads(most, mostForIO);
            release.Set();
        }
    }
}
