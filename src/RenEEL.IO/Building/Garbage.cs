namespace RenEEL.IO;

/// <summary>
/// Decides when a large read collects its own garbage, which is as large as the graph, if
/// <see cref="GraphReadOptions.CollectGarbage"/> allows that.
/// </summary>
/// <remarks>
/// The runtime would collect it only after the builder or the solver had taken as much again. At ten million edges that
/// is 80 MB of the process's peak.
/// </remarks>
internal static class Garbage
{
    private const long FewestEdges = 200_000;

    /// <summary>Below this, the solver's arrays fit where the garbage was, which saves page faults.</summary>
    private const long FewestEdgesToRelease = 2_000_000;

    /// <summary>
    /// A heap beyond this is mostly the app's own, and stopping the app to walk it would gain little.
    /// </summary>
    private const long MostBytesAnEdge = 100;

    /// <summary>Makes garbage of what a list holds, though the list lives on.</summary>
    public static void Drop<T>(List<T> list)
    {
        list.Clear();
        list.TrimExcess();
    }

    /// <summary>Frees it for the builder, whose blocks fit where the reader's were.</summary>
    public static void Collect(long edges)
    {
        if (IsWorthIt(edges))
        {
            GC.Collect();
        }
    }

    /// <summary>Frees it for the solver, or gives it back to the system if the solver's arrays would not fit.</summary>
    public static void Release(long edges)
    {
        if (edges < FewestEdgesToRelease)
        {
            Collect(edges);
        }
        else if (IsWorthIt(edges))
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private static bool IsWorthIt(long edges) =>
        edges >= FewestEdges && GC.GetTotalMemory(forceFullCollection: false) < MostBytesAnEdge * edges;
}
