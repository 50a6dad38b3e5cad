using System.Runtime.CompilerServices;
using CommunityToolkit.HighPerformance.Buffers;

namespace RenEEL;

/// <summary>Splits communities that no edges hold together.</summary>
/// <remarks>
/// Components are the trees of a union-find forest whose roots are their lowest nodes, so the result is the same however
/// threads share the work. One edge of each node joins much of a community. After that, a node's edges are read only
/// until it is in the first component of its community (after Sutton, Ben-Nun and Barak's Afforest, 2018). An edge
/// that is left unread at both ends lies within that component.
/// </remarks>
internal static class Connectivity
{
    /// <summary>Gives each connected component of each community a canonical label, and returns their number.</summary>
    public static int SplitIntoComponents(CsrGraph graph, Span<int> labels)
    {
        using var copy = SpanOwner<int>.Allocate(labels.Length);
        labels.CopyTo(copy.Span);
        int count = SplitIntoComponents(graph, copy.DangerousGetArray().Array!, parallel: null);
        copy.Span.CopyTo(labels);
        return count;
    }

    /// <summary>The same in an array, which threads can share. Meanwhile a community's lowest node is its label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int SplitIntoComponents(CsrGraph graph, int[] buffer, ParallelLoop? parallel = null)
    {
        var labels = buffer.AsSpan(0, graph.NodeCount);
        using var parents = SpanOwner<int>.Allocate(labels.Length);
        var forest = new Forest(graph, Firsts: buffer, parents.DangerousGetArray().Array!);
        for (int node = labels.Length - 1; node >= 0; node--)
        {
            forest.Parents[labels[node]] = node;
        }

        Labeling.Lift(labels, forest.Parents, forest.Firsts);
        Run(Plant, forest, parallel);
        Run(Join, forest, parallel);
        return Number(parents.Span, labels);
    }

    private static void Run(Action<Forest, int, int> step, Forest forest, ParallelLoop? parallel)
    {
        if (parallel is not null && forest.Graph.IsWorthSharing())
        {
            Share(step, forest, parallel);
        }
        else
        {
            step(forest, 0, forest.Graph.NodeCount);
        }

        static void Share(Action<Forest, int, int> step, Forest forest, ParallelLoop parallel) =>
            parallel.ForNodes(forest.Graph, (first, end) => step(forest, first, end));
    }

    /// <summary>Puts each node under its first neighbor in its community, if that is lower.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Plant(Forest forest, int first, int end)
    {
        var adjacency = new Adjacency(forest.Graph);
        Unchecked<int> firsts = forest.Firsts, parents = forest.Parents;
        for (int node = first; node < end; node++)
        {
            int entry = adjacency.Offsets[node], rowEnd = adjacency.Offsets[node + 1];
            while (entry < rowEnd && firsts[adjacency.Targets[entry]] != firsts[node])
            {
                entry++;
            }

            parents[node] = entry < rowEnd ? Math.Min(node, adjacency.Targets[entry]) : node;
        }
    }

    /// <summary>Joins each node to its neighbors in its community, until it is in the first component.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Join(Forest forest, int first, int end)
    {
        var adjacency = new Adjacency(forest.Graph);
        Unchecked<int> firsts = forest.Firsts, parents = forest.Parents;
        for (int node = first; node < end; node++)
        {
            int root = RootOf(parents, node), goal = firsts[node];
            for (int entry = adjacency.Offsets[node]; root != goal && entry < adjacency.Offsets[node + 1]; entry++)
            {
                if (adjacency.Targets[entry] is var neighbor && firsts[neighbor] == goal)
                {
                    root = Unite(parents, root, neighbor);
                }
            }
        }
    }

    /// <summary>Returns a node that is or was the root of both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Unite(Unchecked<int> parents, int one, int other)
    {
        // The higher of two roots goes under the lower. If it is no root by now, the search goes on from its parent.
        while ((one = RootOf(parents, one)) != (other = RootOf(parents, other)))
        {
            (one, other) = (Math.Max(one, other), Math.Min(one, other));
            if (Interlocked.CompareExchange(ref parents[one], other, one) == one)
            {
                break;
            }
        }

        return other;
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

    /// <summary>For each node, the lowest node of its community, and its parent.</summary>
    private readonly record struct Forest(CsrGraph Graph, int[] Firsts, int[] Parents);
}
