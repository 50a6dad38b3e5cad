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
    public static int DefaultThreads(Graph graph) => graph.IsTiny() ? WorkerThreads.FairShare : Environment.ProcessorCount;

    /// <summary>
    /// On a huge graph, a worker's scratch is dear, and its passes are long enough to keep others busy.
    /// </summary>
    public static bool SharesAllRuns(Graph graph, Objective objective) =>
        graph.IsHuge() && objective.Sharing != Sharing.None;

    /// <summary>How many of a crew's threads get a run of their own. The rest share the loops of those.</summary>
    public static int For(Graph graph, Objective objective, WorkerThreads crew)
    {
        int wanted = SharesAllRuns(graph, objective)
            ? (crew.Cores + ThreadsInSharedRun - 1) / ThreadsInSharedRun
            : crew.Size;
        return BytesPerWorker(graph) < AlwaysAffordable ? wanted : Math.Min(wanted, Affordable(graph, existing: 0));
    }

    /// <summary>How many workers fit, of which some have their scratch already.</summary>
    public static int Affordable(Graph graph, int existing)
    {
        // The total is the machine's memory, or the limit of the container or the heap where there is one.
        long free = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes - GC.GetTotalMemory(forceFullCollection: false);
        return Affordable(graph, existing, free);
    }

    /// <summary>One worker's worth is set aside for the ensemble and the reduced networks.</summary>
    public static int Affordable(Graph graph, int existing, long freeBytes) =>
        (int)Math.Clamp(existing + (freeBytes / BytesPerWorker(graph)) - 1, 1, int.MaxValue);

    private static long BytesPerWorker(Graph graph) =>
        (BytesPerEntry * graph.EntryCount) + (BytesPerNode * (graph.NodeCount + 1));
}
