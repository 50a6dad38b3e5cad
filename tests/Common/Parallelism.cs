// Fixtures run side by side, and the tests of one fixture run in turn. Mark a test [NonParallelizable] if it counts
// allocations, or depends on the thread pool, the console, the current directory or other state of the process.
[assembly: Parallelizable(ParallelScope.Fixtures)]
