namespace RenEEL;

/// <summary>
/// Every way in which the size of a graph changes how it is searched. None depends on the machine, since most of them
/// change the result. The figures beside them are from two cores.
/// </summary>
internal static class SizePolicy
{
    /// <summary>The row entries in a piece of a shared loop: some tens of microseconds of work.</summary>
    public const int PieceEntries = 8192;

    /// <summary>Visits that pay for a hand-over even if they fill no piece, since they are mostly to hubs.</summary>
    public const int LeastSharedVisits = 100;

    /// <summary>About how many labels, or totals of communities, stay in a core's own cache beside the rows.</summary>
    public const int CachedNodes = 100_000;

    private const int LargeEntries = 300_000;

    /// <summary>
    /// Whether a whole solve takes only milliseconds, and its communities are too small to cut into pieces. On random
    /// graphs of under 30 nodes, a search that dissolved them missed the best partition eight times as often.
    /// </summary>
    public static bool IsTiny(this Graph graph) => graph.NodeCount < 100;

    /// <summary>Whether the rows outgrow a core's own cache, so that fetching them ahead pays.</summary>
    public static bool IsWorthPrefetching(this Graph graph) => graph.EntryCount >= 100_000;

    /// <summary>Whether a pass is long enough to share among threads.</summary>
    public static bool IsLarge(this Graph graph) => graph.EntryCount >= LargeEntries;

    /// <summary>Whether it is still large once each leaf is folded into its neighbor.</summary>
    public static bool IsLargeWithoutLeaves(this Graph graph) => graph.IsLarge()
        && graph.EntryCount - (2L * Enumerable.Range(0, graph.NodeCount).Count(node => graph.Degree(node) == 1))
            >= LargeEntries;

    /// <summary>
    /// Whether a run is so long that two threads beat one by enough to make up for what batches lose.
    /// </summary>
    public static bool IsWorthBatches(this Graph graph) => graph.EntryCount >= 800_000;

    /// <summary>Whether the graph outgrows all caches, so that each pass and each copy of it is dear.</summary>
    public static bool IsHuge(this Graph graph) => graph.EntryCount >= 6_000_000;

    /// <summary>
    /// The most entries that are worth building for the next level of a graph. Four a node cost no more than the
    /// scratch that each node has anyway, and a million take only 12 MB.
    /// </summary>
    public static long MostEntriesAbove(this Graph graph) =>
        Math.Max(graph.EntryCount / 3, Math.Max(4L * graph.NodeCount, 1_000_000));

    /// <summary>Whether many more levels like this one would take more memory than the way down is worth.</summary>
    public static bool IsTooLargeToKeepAbove(this Graph level, Graph below) =>
        level.EntryCount > Math.Max(2_000_000, 0.75 * below.EntryCount);

    /// <summary>
    /// Whether many edges lead so far, by a sample of them, that the label at the far end is in no near cache. Fetching
    /// those labels ahead then saves a quarter of the time, and otherwise only adds to it.
    /// </summary>
    public static bool IsScattered(this Graph graph)
    {
        const int Samples = 64;
        int farCount = 0;
        for (int sample = 0; sample < Samples && graph.NodeCount > 2 * CachedNodes; sample++)
        {
            int node = (int)((long)sample * graph.NodeCount / Samples);
            var row = graph.Neighbors(node);
            farCount += !row.IsEmpty && Math.Abs(row[sample % row.Length] - node) > CachedNodes ? 1 : 0;
        }

        return farCount > Samples / 3;
    }
}
