using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>Something that is done to each array of <see cref="NodeAttributes"/>.</summary>
internal interface IAttributeOperation
{
    void Apply<T>(T[] source, ref T[] target)
        where T : unmanaged, IAdditionOperators<T, T, T>;

    void Apply(LayerMasses source, LayerMasses target);
}

/// <summary>
/// All that a node carries besides its edges, in one array for each attribute. An array may be longer than the number of
/// nodes, and is null where a graph has no use for it. A group of nodes carries the sum of its members' attributes.
/// </summary>
/// <remarks>
/// <see cref="Fill"/> is the only list of the attributes. Copies, contractions, subgraphs and a silo's fingerprint all
/// go through it.
/// </remarks>
internal struct NodeAttributes()
{
    /// <summary>The weight of the self-loop. For a group, the weight of all edges inside it.</summary>
    public double[] Loops = [];

    /// <summary>
    /// The sum of the absolute weights at the node, couplings included, with the self-loop counted twice.
    /// </summary>
    public double[] Strengths = [];

    /// <summary>How many original nodes it stands for.</summary>
    public int[] Sizes = [];

    /// <summary>Only in a directed, bipartite or signed graph with no layers.</summary>
    public Masses[]? Masses;

    /// <summary>Only in a layered graph.</summary>
    public LayerMasses? LayerMasses;

    /// <summary>How many of its original nodes are on the second side of a bipartite graph.</summary>
    public int[]? SecondSideCounts;

    /// <summary>How many pins it holds. A community may hold only one, so a node that counts two must stay alone.</summary>
    public int[]? PinCounts;

    /// <summary>Only in an update.</summary>
    public MigrationCost[]? MigrationCosts;

    /// <summary>Makes each array from that of <paramref name="source"/>, and reuses it where it is long enough.</summary>
    public void Fill<TOperation>(in NodeAttributes source, TOperation operation)
        where TOperation : IAttributeOperation, allows ref struct
    {
        operation.Apply(source.Loops, ref Loops);
        operation.Apply(source.Strengths, ref Strengths);
        operation.Apply(source.Sizes, ref Sizes);
        FillOptional(source.Masses, ref Masses, operation);
        FillOptional(source.SecondSideCounts, ref SecondSideCounts, operation);
        FillOptional(source.PinCounts, ref PinCounts, operation);
        FillOptional(source.MigrationCosts, ref MigrationCosts, operation);
        LayerMasses = source.LayerMasses is { } lists ? LayerMasses ?? new(lists.Slots) : null;
        if (LayerMasses is not null)
        {
            LayerMasses.Slots = source.LayerMasses!.Slots;
            operation.Apply(source.LayerMasses, LayerMasses);
        }
    }

    /// <summary>Copies the attributes of the first nodes.</summary>
    public void Copy(in NodeAttributes source, int count, Arena? arena = null) => Fill(source, new Copying(count, arena));

    /// <summary>Copies the attributes of some nodes, in the order given.</summary>
    public void Select(in NodeAttributes source, ReadOnlySpan<int> nodes, Arena? arena = null) =>
        Fill(source, new Selecting(nodes, arena));

    /// <summary>Sums the attributes of each group, given the group of each node.</summary>
    public void Sum(in NodeAttributes source, ReadOnlySpan<int> groups, int groupCount, Arena arena) =>
        Fill(source, new Summing(groups, groupCount, arena));

    public static Span<T> Reserve<T>(ref T[] target, int count, Arena? arena)
        where T : unmanaged => arena is null ? target = new T[count] : arena.Reserve(ref target, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void FillOptional<T, TOperation>(T[]? source, ref T[]? target, TOperation operation)
        where T : unmanaged, IAdditionOperators<T, T, T>
        where TOperation : IAttributeOperation, allows ref struct
    {
        target = source is null ? null : target ?? [];
        if (source is not null)
        {
            operation.Apply(source, ref target!);
        }
    }

    private readonly struct Copying(int count, Arena? arena) : IAttributeOperation
    {
        public void Apply<T>(T[] source, ref T[] target)
            where T : unmanaged, IAdditionOperators<T, T, T> =>
            source.AsSpan(0, count).CopyTo(Reserve(ref target, count, arena));

        public void Apply(LayerMasses source, LayerMasses target) => target.Copy(source, count, arena);
    }

    private readonly ref struct Selecting(ReadOnlySpan<int> nodes, Arena? arena) : IAttributeOperation
    {
        private readonly ReadOnlySpan<int> nodes = nodes;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Apply<T>(T[] source, ref T[] target)
            where T : unmanaged, IAdditionOperators<T, T, T>
        {
            var selected = Reserve(ref target, nodes.Length, arena);
            for (int position = 0; position < selected.Length; position++)
            {
                selected[position] = source[nodes[position]];
            }
        }

        public void Apply(LayerMasses source, LayerMasses target) => target.Select(source, nodes, arena);
    }

    private readonly ref struct Summing(ReadOnlySpan<int> groups, int groupCount, Arena arena) : IAttributeOperation
    {
        private readonly ReadOnlySpan<int> groups = groups;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Apply<T>(T[] source, ref T[] target)
            where T : unmanaged, IAdditionOperators<T, T, T>
        {
            arena.Reserve(ref target, groupCount).Clear();
            Unchecked<T> values = source, sums = target;
            var groupOf = groups;
            for (int node = 0; node < groupOf.Length; node++)
            {
                sums[groupOf[node]] += values[node];
            }
        }

        public void Apply(LayerMasses source, LayerMasses target) => target.Sum(source, groups, groupCount, arena);
    }
}
