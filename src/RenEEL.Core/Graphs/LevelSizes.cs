namespace RenEEL;

/// <summary>
/// How the size of a level changes the way that a kernel passes over it. What each effort does at each size is in
/// <c>SearchPlan</c>. Nothing here looks at the machine, since that would change results. The figures are from two cores.
/// </summary>
internal static class LevelSizes
{
    /// <summary>The row entries in one chunk of a parallel loop: some tens of microseconds of work.</summary>
    public const int ChunkEntries = 8192;

    /// <summary>About how many labels, or totals of communities, stay in a core's own cache beside the rows.</summary>
    public const int CachedNodes = 100_000;

    /// <summary>Whether the rows outgrow a core's own cache, so that prefetching them pays.</summary>
    public static bool IsWorthPrefetching(this Level graph) => graph.EntryCount >= 100_000;

    /// <summary>Whether a pass is long enough to share among threads.</summary>
    public static bool IsWorthSharing(this Level graph) => graph.EntryCount >= 300_000;

    /// <summary>Cuts the nodes into ranges, and calls <paramref name="chunk"/> with the start and end of each.</summary>
    public static void ForNodes(this ParallelLoop parallel, Level graph, Action<int, int> chunk)
    {
        int count = graph.IsWorthSharing() ? (int)Math.Min(graph.PassCost / (4 * ChunkEntries), graph.NodeCount) : 1;
        parallel.For(count, (index, _) => chunk(Start(index), Start(index + 1)));

        int Start(int index) => (int)((long)index * graph.NodeCount / count);
    }

    /// <summary>
    /// Whether, in a sample of the edges, many lead so far that the label at the far end is in no near cache. Prefetching
    /// those labels then saves a quarter of the time. On other graphs it only adds to the time.
    /// </summary>
    public static bool IsScattered(this CsrGraph graph)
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
