using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Collapses each group of nodes into one node. Edges between groups are summed, and those inside a group become its
/// loop, so a partition of the result scores what it scores on the source. Linear in the size of the source.
/// </summary>
/// <param name="arena">Where the arrays of the results come from.</param>
/// <param name="parallel">Who shares the work on a large graph.</param>
internal sealed class Contractor(Arena arena, ParallelLoop parallel)
{
    private const int PiecesInWave = 128;
    private const int SampleStride = 61;

    // Long waves keep many threads busy, and short ones keep the scratch small beside the level.
    private const int LeastWaves = 20;
    private const int FewestEntriesInWave = 8 * SizePolicy.PieceEntries;
    private const int MostEntriesInWave = 60 * SizePolicy.PieceEntries;

    private readonly Grouping grouping = new(arena, parallel);
    private readonly Graph waveRows = new();
    private Piece[] wave = [];
    private bool isScattered;

    /// <summary>Refills <paramref name="reduced"/>. If it is marked as having unit weights, none are written.</summary>
    public void Contract(Graph graph, ReadOnlySpan<int> groups, int groupCount, Graph reduced)
    {
        Outline(graph, groups, groupCount, reduced);
        BuildRows(reduced);
    }

    /// <summary>
    /// Refills <paramref name="level"/> with all but its rows. It is valid until the next contraction.
    /// </summary>
    public void Outline(Graph graph, ReadOnlySpan<int> groups, int groupCount, Graph level) =>
        grouping.Load(graph, groups, groupCount, level);

    /// <summary>
    /// About how many entries the rows of the last outline would have, going by a sample of its nodes.
    /// </summary>
    public long EstimateEntries(Graph level)
    {
        long sampled = 0;
        int sampleCount = (level.NodeCount + SampleStride - 1) / SampleStride, pieceCount = Math.Min(sampleCount, 32);
        parallel.For(pieceCount, (piece, hand) =>
        {
            for (int sample = piece; sample < sampleCount; sample += pieceCount)
            {
                Interlocked.Add(ref sampled, CountNeighbors(level, sample * SampleStride, hand));
            }
        });
        return sampled * level.NodeCount / sampleCount;
    }

    /// <summary>Turns the last outline into a graph.</summary>
    public void BuildRows(Graph level)
    {
        int capacity = (int)Math.Min(level.EntryCount, (long)level.NodeCount * level.NodeCount) + 1;
        arena.Reserve(ref level.Targets, capacity);
        arena.Reserve(ref level.EdgeWeights, level.HasUnitWeights ? 0 : capacity);
        isScattered = grouping.Source.IsScattered();
        if (grouping.Source.IsLarge())
        {
            FillInWaves(level);
        }
        else
        {
            Fill(level, new Piece(0, level.NodeCount, Room: 0), level, parallel.Own);
        }

        level.Grouping = null;
        level.EdgeCount = (level.EntryCount / 2) + level.NodeCount - level.Loops.AsSpan(0, level.NodeCount).Count(0.0);
    }

    /// <summary>
    /// The length of a row is not known until it is made. So each piece of a wave is written to scratch that has room
    /// for the most that it can need, and then copied to its place.
    /// </summary>
    private void FillInWaves(Graph level)
    {
        int entriesInWave = Math.Clamp(level.EntryCount / LeastWaves, FewestEntriesInWave, MostEntriesInWave);
        arena.Reserve(ref wave, PiecesInWave);
        Action<int, ThreadScratch> fill = (index, hand) => Fill(level, wave[index], waveRows, hand);
        Action<int, ThreadScratch> copy = (index, _) => CopyToPlace(level, wave[index]);
        for (int group = 0, entriesRead = 0, entryCount = 0; group < level.NodeCount;)
        {
            int pieceCount = 0, room = 0;
            for (; pieceCount < PiecesInWave && room < entriesInWave && group < level.NodeCount; pieceCount++)
            {
                int first = group, limit = entriesRead + SizePolicy.PieceEntries;
                int found = level.Offsets.AsSpan(first + 1, level.NodeCount - first).BinarySearch(limit);
                group = Math.Min(level.NodeCount, first + 1 + (found < 0 ? ~found : found));
                wave[pieceCount] = new Piece(first, group, room);
                room += (int)Math.Min(level.Offsets[group] - entriesRead, (long)(group - first) * level.NodeCount) + 1;
                entriesRead = level.Offsets[group];
            }

            arena.Reserve(ref waveRows.Targets, room);
            arena.Reserve(ref waveRows.EdgeWeights, level.HasUnitWeights ? 0 : room);
            parallel.For(pieceCount, fill);
            foreach (ref var piece in wave.AsSpan(0, pieceCount))
            {
                piece = piece with { Place = entryCount };
                entryCount += level.Offsets[piece.End] - piece.Room;
            }

            parallel.For(pieceCount, copy);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyToPlace(Graph level, Piece piece)
    {
        var written = piece.Room..level.Offsets[piece.End];
        waveRows.Targets.AsSpan(written).CopyTo(level.Targets.AsSpan(piece.Place));
        if (!level.HasUnitWeights)
        {
            waveRows.EdgeWeights.AsSpan(written).CopyTo(level.EdgeWeights.AsSpan(piece.Place));
        }

        foreach (ref int offset in level.Offsets.AsSpan((piece.First + 1)..(piece.End + 1)))
        {
            offset += piece.Place - piece.Room;
        }
    }

    /// <summary>Writes the rows of a piece. One entry after them takes the write for a group's own loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(Graph level, Piece piece, Graph rows, ThreadScratch hand)
    {
        var source = grouping.Source;
        var adjacency = new Adjacency(source);
        var links = hand.Links.For(level.NodeCount, adjacency.HasUnitWeights);
        Unchecked<int> starts = grouping.Starts, nodes = grouping.Members, groups = grouping.Groups;
        Unchecked<int> targets = rows.Targets;
        Unchecked<double> weights = rows.EdgeWeights;
        int entryCount = piece.Room;
        bool prefetches = source.IsWorthPrefetching(), keepsWeights = !level.HasUnitWeights;
        for (int group = piece.First; group < piece.End; group++)
        {
            for (int member = starts[group]; member < starts[group + 1]; member++)
            {
                if (prefetches)
                {
                    grouping.PrefetchAfter(member, adjacency, isScattered);
                }

                links.Add(adjacency, nodes[member], groups);
            }

            // An inner edge was met at both of its ends.
            level.Loops[group] += links.WeightTo(group) / 2;
            for (int link = 0; link < links.Count; link++)
            {
                int other = links[link];
                double weight = links.Take(other);
                targets[entryCount] = other;
                if (keepsWeights)
                {
                    weights[entryCount] = weight;
                }

                entryCount += other != group ? 1 : 0;
            }

            links.Reset();
            level.Offsets[group + 1] = entryCount;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CountNeighbors(Graph level, int group, ThreadScratch hand)
    {
        var adjacency = new Adjacency(grouping.Source);
        var links = hand.Links.For(level.NodeCount, adjacency.HasUnitWeights);
        foreach (int member in grouping.Members.AsSpan(grouping.Starts[group]..grouping.Starts[group + 1]))
        {
            links.Add(adjacency, member, grouping.Groups);
        }

        int count = links.Count;
        links.Clear();
        return count;
    }

    /// <summary>A run of groups, where their rows are written, and where those belong in the level.</summary>
    private readonly record struct Piece(int First, int End, int Room, int Place = 0);
}
