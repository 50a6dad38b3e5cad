namespace RenEEL;

/// <summary>Decides how many workers a solve can afford. Each has scratch several times the size of the graph.</summary>
internal static class WorkerCount
{
    private const long BytesPerEntry = 50;
    private const long BytesPerNode = 250;
    private const int ThreadsInSharedRun = 4;
    private const long AlwaysAffordable = 1 << 20;

    /// <summary>
    /// A long solve takes every core, since other solves may soon end. A tiny one is over before they do, and helpers
    /// with no core of their own would add a quarter to its time.
    /// </summary>
    public static int DefaultThreads(SearchPlan plan) =>
        plan.Size == GraphSize.Tiny ? WorkerThreads.FairShare : Environment.ProcessorCount;

    /// <summary>How many of the threads get a run of their own. The rest share the loops of those.</summary>
    public static int For(CsrGraph graph, SearchPlan plan, WorkerThreads threads)
    {
        int wanted = plan.BatchesAllRuns ? (threads.Cores + ThreadsInSharedRun - 1) / ThreadsInSharedRun : threads.Size;
        return BytesPerWorker(graph) < AlwaysAffordable ? wanted : Math.Min(wanted, Affordable(graph, existing: 0));
    }

    /// <summary>How many workers fit, of which some have their scratch already.</summary>
    public static int Affordable(CsrGraph graph, int existing)
    {
        // The total is the machine's memory, or the limit of the container or the heap where there is one.
        long free = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes - GC.GetTotalMemory(forceFullCollection: false);
        return Affordable(graph, existing, free);
    }

    /// <summary>One worker's worth is set aside for the ensemble and the reduced networks.</summary>
    public static int Affordable(CsrGraph graph, int existing, long freeBytes) =>
        (int)Math.Clamp(existing + (freeBytes / BytesPerWorker(graph)) - 1, 1, int.MaxValue);

    private static long BytesPerWorker(CsrGraph graph) =>
        (BytesPerEntry * graph.EntryCount) + (BytesPerNode * (graph.NodeCount + 1));
}
