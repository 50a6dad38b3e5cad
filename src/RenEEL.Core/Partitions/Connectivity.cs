using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>Splits communities that no edges hold together.</summary>
/// <remarks>
/// Pieces are the trees of a union-find forest whose roots are their lowest nodes, so the result is the same however
/// threads share the work. Two edges of each node join most of a community. After that, only the nodes outside its
/// first piece need all their edges read (the idea of Sutton, Ben-Nun and Barak's Afforest, 2018).
/// </remarks>
internal static class Connectivity
{
    private const int FirstEdges = 2;

    /// <summary>Gives each connected piece of each community a canonical label, and returns how many there are.</summary>
    public static int SplitIntoPieces(Graph graph, Span<int> labels, Team? team = null)
    {
        using var memory = SpanOwner<int>.Allocate(3 * labels.Length);
        var forest = new Forest(graph, memory.DangerousGetArray().Array!);
        labels.CopyTo(forest.Communities);
        Labeling.Singletons(forest.Parents);
        forest.Due.Fill(1);

        Join(forest, FirstEdges, team);
        if (MarkStrays(forest.Communities, forest.Parents, firstRoots: labels, forest.Due))
        {
            Join(forest, int.MaxValue, team);
        }

        return Number(forest.Parents, labels);
    }

    /// <summary>Joins each node that is due to its first so many neighbors in its community.</summary>
    private static void Join(Forest forest, int mostEdges, Team? team)
    {
        if (team is not null && forest.Graph.IsLarge())
        {
            Share(forest, mostEdges, team);
        }
        else
        {
            Join(forest, mostEdges, 0, forest.Graph.NodeCount);
        }

        static void Share(Forest forest, int mostEdges, Team team) =>
            team.ForNodes(forest.Graph, (first, end) => Join(forest, mostEdges, first, end));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Join(Forest forest, int mostEdges, int first, int end)
    {
        var adjacency = new Adjacency(forest.Graph);
        Unchecked<int> communities = forest.Communities, parents = forest.Parents, due = forest.Due;
        for (int node = first; node < end; node++)
        {
            int left = due[node] != 0 ? mostEdges : 0;
            for (int entry = adjacency.Offsets[node]; left > 0 && entry < adjacency.Offsets[node + 1]; entry++)
            {
                if (adjacency.Targets[entry] is var neighbor && communities[neighbor] == communities[node])
                {
                    Unite(parents, node, neighbor);
                    left--;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Unite(Unchecked<int> parents, int one, int other)
    {
        // The higher of two roots goes under the lower. If it is no root by now, the search goes on from its parent.
        while ((one = RootOf(parents, one)) != (other = RootOf(parents, other)))
        {
            (one, other) = (Math.Max(one, other), Math.Min(one, other));
            if (Interlocked.CompareExchange(ref parents[one], other, one) == one)
            {
                return;
            }
        }
    }

    /// <summary>Halves the path on its way. A write that races with another still points to an ancestor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RootOf(Unchecked<int> parents, int node)
    {
        int parent = Volatile.Read(ref parents[node]);
        for (int above; (above = Volatile.Read(ref parents[parent])) != parent; parent = Volatile.Read(ref parents[node]))
        {
            node = parents[node] = above;
        }

        return parent;
    }

    /// <summary>Marks the nodes outside the first piece of their community, and says whether there are any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool MarkStrays(
        ReadOnlySpan<int> communities, Unchecked<int> parents, Span<int> firstRoots, Unchecked<int> due)
    {
        firstRoots.Fill(int.MaxValue);
        int any = 0;
        for (int node = 0; node < communities.Length; node++)
        {
            // A parent is lower than its child, so it already points to its root.
            int root = parents[node] = parents[parents[node]];
            ref int firstRoot = ref firstRoots[communities[node]];
            firstRoot = Math.Min(firstRoot, root);
            any |= due[node] = root - firstRoot;
        }

        return any != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Number(ReadOnlySpan<int> parents, Span<int> labels)
    {
        int count = 0;
        for (int node = 0; node < parents.Length; node++)
        {
            labels[node] = count;
            labels[node] = labels[parents[node]];
            count += parents[node] == node ? 1 : 0;
        }

        return count;
    }

    /// <summary>Three numbers for each node, in one rented array.</summary>
    private readonly record struct Forest(Graph Graph, int[] Memory)
    {
        public Span<int> Communities => Memory.AsSpan(0, Graph.NodeCount);

        public Span<int> Parents => Memory.AsSpan(Graph.NodeCount, Graph.NodeCount);

        /// <summary>Not zero for a node whose edges are still to be read.</summary>
        public Span<int> Due => Memory.AsSpan(2 * Graph.NodeCount, Graph.NodeCount);
    }
}
