using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RenEEL;

/// <summary>
/// Collapses each group of nodes into one node. Edges between groups are summed, and those inside a group become its
/// loop, so a partition of the result scores what it scores on the source. Linear in the size of the source.
/// </summary>
/// <param name="arena">Where the arrays of the results come from.</param>
/// <param name="parallel">Shares the work on a large graph among threads.</param>
internal sealed class Contractor(Arena arena, ParallelLoop parallel)
{
    private const int ChunksInBatch = 128;
    private const int SampleStride = 61;
    private const int MostEntriesToEstimate = 6_000_000;

    // Long batches keep many threads busy, and short ones keep the buffer small beside the result.
    private const int LeastBatches = 20;
    private const int FewestEntriesInBatch = 8 * LevelSizes.ChunkEntries;
    private const int MostEntriesInBatch = 60 * LevelSizes.ChunkEntries;

    private Chunk[] batch = [];
    private int[] bufferTargets = [];
    private double[] bufferWeights = [];
    private bool isScattered;

    /// <summary>The first half of the last contraction.</summary>
    public ImplicitGraph Grouped { get; } = new(arena, parallel);

    /// <summary>Refills <paramref name="reduced"/>, and returns it.</summary>
    public ScratchGraph Contract(Level graph, ReadOnlySpan<int> groups, int groupCount, ScratchGraph reduced) =>
        Build(Group(graph, groups, groupCount), reduced);

    /// <summary>The first half of a contraction. The result is valid until the next one.</summary>
    public ImplicitGraph Group(Level graph, ReadOnlySpan<int> groups, int groupCount) =>
        Grouped.Load(graph, groups, groupCount);

    /// <summary>About how many entries the rows of a graph would have once built, from a sample of its nodes.</summary>
    public long EstimateEntries(ImplicitGraph graph)
    {
        long sampled = 0;
        int sampleCount = (graph.NodeCount + SampleStride - 1) / SampleStride, chunkCount = Math.Min(sampleCount, 32);
        parallel.For(chunkCount, (chunk, scratch) =>
        {
            for (int sample = chunk; sample < sampleCount; sample += chunkCount)
            {
                Interlocked.Add(ref sampled, CountNeighbors(graph, sample * SampleStride, scratch));
            }
        });
        return sampled * graph.NodeCount / sampleCount;
    }

    /// <summary>The second half of a contraction: writes the rows.</summary>
    /// <inheritdoc cref="ScratchGraph.Reset" path="/param[@name='keepsUnitWeights' or @name='hasCounts']"/>
    public ScratchGraph Build(
        ImplicitGraph graph, ScratchGraph reduced, bool keepsUnitWeights = false, bool hasCounts = false)
    {
        int capacity = graph.RowSource.IsWorthSharing() ? 0 : MostEntries(graph);
        reduced.Reset(graph.RowSource, graph.NodeCount, capacity, arena, keepsUnitWeights, hasCounts);
        reduced.Attributes.Copy(graph.Nodes, graph.NodeCount, arena);
        isScattered = graph.RowSource.IsScattered();
        if (graph.RowSource.IsWorthSharing())
        {
            FillInParallel(graph, reduced);
        }
        else
        {
            Fill(graph, reduced, new Chunk(0, graph.NodeCount, Start: 0), reduced.Rows, parallel.Own);
        }

        return reduced;
    }

    private static int MostEntries(ImplicitGraph graph) =>
        (int)Math.Min(graph.EntryCount, (long)graph.NodeCount * graph.NodeCount) + 1;

    private static Span<int> CountsIn(double[] weights, int length) =>
        MemoryMarshal.Cast<double, int>(weights.AsSpan(0, (length / 2) + 1));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int CountNeighbors(ImplicitGraph graph, int group, ThreadScratch scratch)
    {
        var adjacency = new Adjacency(graph.RowSource);
        var links = new Links(scratch, graph.NodeCount, graph.RowSource.CountsEdges);
        foreach (int member in graph.MembersOf(group))
        {
            links.Add(adjacency, member, graph.Groups);
        }

        int count = links.Count;
        links.Clear();
        return count;
    }

    /// <summary>
    /// The length of a row is not known until it is made. So each chunk of a batch is written to a buffer that has room
    /// for the most that it can need, and then copied to its place.
    /// </summary>
    private void FillInParallel(ImplicitGraph graph, ScratchGraph reduced)
    {
        int entriesInBatch = Math.Clamp(graph.EntryCount / LeastBatches, FewestEntriesInBatch, MostEntriesInBatch);
        arena.Reserve(ref batch, ChunksInBatch);
        Action<int, ThreadScratch> fill = (index, scratch) =>
            Fill(graph, reduced, batch[index], BufferRows(), scratch);
        Rows BufferRows() => reduced.Rows with { Targets = bufferTargets, EdgeWeights = bufferWeights };
        Action<int, ThreadScratch> copy = (index, _) => CopyToPlace(reduced.Rows, batch[index]);
        for (int group = 0, entryCount = 0; group < graph.NodeCount;)
        {
            int chunkCount = 0, room = 0;
            for (; chunkCount < ChunksInBatch && room < entriesInBatch && group < graph.NodeCount; chunkCount++)
            {
                int first = group, limit = graph.Offsets[first] + LevelSizes.ChunkEntries;
                int found = graph.Offsets.AsSpan(first + 1, graph.NodeCount - first).BinarySearch(limit);
                group = Math.Min(graph.NodeCount, first + 1 + (found < 0 ? ~found : found));
                batch[chunkCount] = new Chunk(first, group, Start: room);
                room += (int)Math.Min(
                    graph.Offsets[group] - graph.Offsets[first], (long)(group - first) * graph.NodeCount) + 1;
            }

            arena.Reserve(ref bufferTargets, room);
            arena.Reserve(ref bufferWeights, reduced.WeightsLength(room));
            parallel.For(chunkCount, fill);
            int placedCount = entryCount;
            foreach (ref var chunk in batch.AsSpan(0, chunkCount))
            {
                chunk = chunk with { Place = entryCount };
                entryCount += reduced.Offsets[chunk.End] - chunk.Start;
            }

            if (!reduced.HasRoomFor(entryCount))
            {
                reduced.Grow(RoomFor(graph, entryCount), placedCount, arena);
            }

            parallel.For(chunkCount, copy);
        }
    }

    /// <summary>
    /// With huge pages, room that is never touched still wastes about 2 MB an array. That matters for a small result, so
    /// it gets an eighth more than its estimate. A large one, or one that outgrows this, gets all that it can need.
    /// </summary>
    private int RoomFor(ImplicitGraph graph, int leastCount) =>
        graph.EntryCount < MostEntriesToEstimate && EstimateEntries(graph) * 9 / 8 is var likely && likely >= leastCount
            ? (int)Math.Min(likely, MostEntries(graph))
            : MostEntries(graph);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyToPlace(Rows rows, Chunk chunk)
    {
        var written = chunk.Start..rows.Offsets[chunk.End];
        bufferTargets.AsSpan(written).CopyTo(rows.Targets.AsSpan(chunk.Place));
        if (rows.HasCounts)
        {
            var counts = CountsIn(bufferWeights, written.End.Value)[written];
            counts.CopyTo(CountsIn(rows.EdgeWeights, chunk.Place + counts.Length)[chunk.Place..]);
        }
        else if (!rows.HasUnitWeights)
        {
            bufferWeights.AsSpan(written).CopyTo(rows.EdgeWeights.AsSpan(chunk.Place));
        }

        foreach (ref int offset in rows.Offsets.AsSpan((chunk.First + 1)..(chunk.End + 1)))
        {
            offset += chunk.Place - chunk.Start;
        }
    }

    /// <summary>Writes the rows of a chunk. A group's edge to itself is written too, and then overwritten: no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(ImplicitGraph graph, ScratchGraph reduced, Chunk chunk, Rows output, ThreadScratch scratch)
    {
        var adjacency = new Adjacency(graph.RowSource);
        var links = new Links(scratch, graph.NodeCount, graph.RowSource.CountsEdges);
        Unchecked<int> starts = graph.Starts, nodes = graph.Members, groups = graph.Groups, targets = output.Targets;
        var weights = new EntryWeights(output);
        int entryCount = chunk.Start;
        bool prefetches = graph.IsWorthPrefetching(), keepsWeights = !output.HasUnitWeights;
        for (int group = chunk.First; group < chunk.End; group++)
        {
            for (int member = starts[group]; member < starts[group + 1]; member++)
            {
                if (prefetches)
                {
                    graph.PrefetchAfter(member, adjacency, isScattered);
                }

                links.Add(adjacency, nodes[member], groups);
            }

            // An inner edge was met at both of its ends.
            reduced.Nodes.Loops[group] += links.WeightTo(group) / 2;
            for (int link = 0; link < links.Count; link++)
            {
                int other = links[link];
                targets[entryCount] = other;
                if (weights.AreCounts)
                {
                    weights.Counts[entryCount] = links.TakeCount(other);
                }
                else if (links.Take(other) is var weight && keepsWeights)
                {
                    weights.Doubles[entryCount] = weight;
                }

                entryCount += other != group ? 1 : 0;
            }

            links.Reset();
            reduced.Offsets[group + 1] = entryCount;
        }
    }

    /// <summary>A range of groups, where their rows are written, and where those belong in the result.</summary>
    private readonly record struct Chunk(int First, int End, int Start, int Place = 0);
}
