namespace RenEEL;

/// <summary>
/// A thread, with any others that are free to share its loops over a large graph. This one works alone. No result may
/// depend on who ran a piece, so a loop is cut up by the graph and never by the number of threads.
/// </summary>
internal class ParallelLoop(ThreadScratch own)
{
    /// <summary>The scratch of the thread that leads the parallel.</summary>
    public ThreadScratch Own => own;

    /// <summary>Makes the parallel of a thread that is no part of a solve.</summary>
    public static ParallelLoop Alone(Arena arena) => new(new ThreadScratch(arena));

    /// <summary>Cuts the nodes of a graph into runs, and gives each run's first node and its end to a piece.</summary>
    public void ForNodes(Graph graph, Action<int, int> piece)
    {
        if (!graph.IsLarge())
        {
            piece(0, graph.NodeCount);
            return;
        }

        int count = (int)Math.Min(graph.PassCost / (4 * SizePolicy.PieceEntries), graph.NodeCount);
        For(count, (index, _) => piece(Start(index), Start(index + 1)));

        int Start(int index) => (int)((long)index * graph.NodeCount / count);
    }

    /// <summary>Runs each of some brief pieces once, in any order, and returns when all are done.</summary>
    public virtual void For(int count, Action<int, ThreadScratch> piece, bool isWorthSharing = true)
    {
        for (int index = 0; index < count; index++)
        {
            piece(index, own);
        }
    }
}
