namespace RenEEL.Analysis;

/// <summary>
/// Places the connected components of a subgraph that are below the least size. The solver leaves each on its own,
/// though in a hierarchy it may only have been cut off.
/// </summary>
internal sealed class UndersizedComponents(int leastSize)
{
    public int LeastSize => leastSize;

    /// <summary>
    /// Puts them together and, if they are still too few, into the smallest of the other communities.
    /// </summary>
    public Partition Gather(Partition split)
    {
        int[] sizes = Overlaps.CommunitySizes(split);
        int undersizedCount = sizes.Where(size => size < leastSize).Sum();
        if (undersizedCount == 0)
        {
            return split;
        }

        int target = undersizedCount >= leastSize ? sizes.Length : sizes.IndexOf(sizes.Where(size => size >= leastSize).Min());
        return Partition.FromLabels([.. split.Select(label => sizes[label] < leastSize ? target : label)]);
    }

    /// <summary>Gives each its own label, as the solver would, so that this is no change.</summary>
    public int[] SetApart(Graph subgraph, int[] start)
    {
        if (leastSize == 1)
        {
            return start;
        }

        int[] components = new int[start.Length];
        int[] sizes =
            Overlaps.CommunitySizes(new(components, Connectivity.SplitIntoComponents(subgraph.Csr, components)));
        int firstFree = start.Max() + 1;
        return [.. start.Zip(
            components, (label, component) => sizes[component] < leastSize ? firstFree + component : label)];
    }

    /// <summary>Puts each back where <see cref="Gather"/> once put it.</summary>
    public Partition Return(Partition split, int[] start)
    {
        int[] sizes = Overlaps.CommunitySizes(split);
        if (sizes.Min() >= leastSize)
        {
            return split;
        }

        var succession = new Succession(split, start, start.Max() + 1);
        return Partition.FromLabels([.. split.Select(label =>
            sizes[label] < leastSize && succession.Origins[label] is >= 0 and var origin
                ? succession.Heirs[origin]
                : label)]);
    }
}
