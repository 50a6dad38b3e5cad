using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// The neighbor accumulator: the weight from one node, or one group of nodes, to each community that it touches.
/// A dense array and a list of the touched entries beat a hash table, since only those entries need clearing.
/// </summary>
/// <remarks>
/// An untouched sum is −0, which no adding of weights gives again, not even of those that cancel. Unweighted edges are
/// counted instead: a count takes half the cache, and adding to one does not wait as long for the last addition.
/// </remarks>
internal ref struct Links
{
    private const double Untouched = -0.0;

    private readonly Unchecked<double> sums;
    private readonly Unchecked<int> counts;
    private readonly Unchecked<int> touched;
    private readonly bool isCounting;

    /// <summary>Makes empty links for the rows of a graph, and labels below its number of nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Links(ThreadScratch scratch, CsrGraph graph)
        : this(scratch, graph.NodeCount, graph.CountsEdges)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Links(ThreadScratch scratch, int communityCount, bool hasUnitWeights, int mostTouched = int.MaxValue)
    {
        mostTouched = Math.Min(mostTouched, communityCount);
        if ((hasUnitWeights ? scratch.Counts.Length : scratch.Sums.Length) < communityCount
            || scratch.Touched.Length <= mostTouched)
        {
            Reserve(scratch, communityCount, hasUnitWeights, mostTouched);
        }

        sums = scratch.Sums;
        counts = scratch.Counts;
        touched = scratch.Touched;
        isCounting = hasUnitWeights;
    }

    /// <summary>The number of communities touched.</summary>
    public int Count { get; set; }

    /// <summary>A touched community, in order of first touch.</summary>
    public readonly int this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => touched[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double WeightTo(int community) => isCounting ? counts[community] : sums[community];

    /// <summary>
    /// Makes empty links for one node at a time, and labels from 0 to the number of nodes. With unit weights, the array
    /// of weights is as long as the largest degree, so its length bounds the communities that a node can touch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Links ForOneNode(ThreadScratch scratch, Level graph) => new(
        scratch, graph.NodeCount + 1, graph.RowSource.CountsEdges,
        graph is CsrGraph { HasUnitWeights: true } rows ? rows.Rows.EdgeWeights.Length : int.MaxValue);

    /// <summary>Adds a node's edges, each to the label of its far end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(scoped in Adjacency adjacency, int node, Unchecked<int> labels) =>
        Add(adjacency, adjacency.Offsets[node], adjacency.Offsets[node + 1], labels);

    /// <summary>Adds a run of edges, each to the label of its far end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(scoped in Adjacency adjacency, int start, int end, Unchecked<int> labels) =>
        Add(adjacency, start, end, new PlainLabels(labels));

    /// <inheritdoc cref="Add(in Adjacency, int, int, Unchecked{int})"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add<TLabels>(scoped in Adjacency adjacency, int start, int end, scoped TLabels labels)
        where TLabels : ILabels, allows ref struct
    {
        if (!isCounting)
        {
            for (int entry = start; entry < end; entry++)
            {
                Add(labels[adjacency.Targets[entry]], adjacency.Weights.Doubles[entry]);
            }
        }
        else if (adjacency.HasUnitWeights)
        {
            for (int entry = start; entry < end; entry++)
            {
                AddEdges(labels[adjacency.Targets[entry]], 1);
            }
        }
        else
        {
            for (int entry = start; entry < end; entry++)
            {
                AddEdges(labels[adjacency.Targets[entry]], adjacency.Weights.Counts[entry]);
            }
        }
    }

    /// <summary>
    /// Returns the weight to a community, and clears it. Take every one, and then call <see cref="Reset"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Take(int community)
    {
        if (isCounting)
        {
            return TakeCount(community);
        }

        double weight = sums[community];
        sums[community] = Untouched;
        return weight;
    }

    /// <summary>Like <see cref="Take"/>, for links that count edges.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int TakeCount(int community)
    {
        int count = counts[community];
        counts[community] = 0;
        return count;
    }

    /// <summary>Fetches the sums that a node's edges will be added to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Prefetch<TLabels>(scoped in Adjacency adjacency, int node, scoped TLabels labels)
        where TLabels : ILabels, allows ref struct
    {
        for (int entry = adjacency.Offsets[node], end = adjacency.Offsets[node + 1]; entry < end; entry++)
        {
            if (isCounting)
            {
                counts.Prefetch(labels[adjacency.Targets[entry]]);
            }
            else
            {
                sums.Prefetch(labels[adjacency.Targets[entry]]);
            }
        }
    }

    /// <summary>Forgets one community, if it was touched.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Drop(int community)
    {
        if (BitConverter.DoubleToInt64Bits(Take(community)) != (isCounting ? 0 : long.MinValue))
        {
            int index = 0;
            while (touched[index] != community)
            {
                index++;
            }

            touched[index] = touched[--Count];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset() => Count = 0;

    /// <summary>Forgets every community, for a caller that has not taken them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        while (Count > 0)
        {
            Take(touched[--Count]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int community, double weight)
    {
        // Always write the community down, and keep it only if it is new: a branch here mispredicts all the time.
        ref double sum = ref sums[community];
        touched[Count] = community;
        Count += Unsafe.As<double, long>(ref sum) == long.MinValue ? 1 : 0;
        sum += weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEdges(int community, int edgeCount)
    {
        ref int count = ref counts[community];
        int before = count;
        touched[Count] = community;
        Count += before == 0 ? 1 : 0;
        count = before + edgeCount;
    }

    private static void Reserve(ThreadScratch scratch, int communityCount, bool hasUnitWeights, int mostTouched)
    {
        scratch.Arena.ReserveFilled(ref scratch.Counts, hasUnitWeights ? communityCount : 0);
        scratch.Arena.ReserveFilled(ref scratch.Sums, hasUnitWeights ? 0 : communityCount, Untouched);
        scratch.Arena.Reserve(ref scratch.Touched, mostTouched + 1);
    }
}
