using static System.FormattableString;

namespace RenEEL.Analysis;

/// <summary>
/// What happens to the communities from one time slice to the next. Immutable, and safe to share among threads.
/// </summary>
/// <remarks>
/// Communities are named by their labels, and are matched by the nodes that they share, as in
/// <see cref="CommunityIds"/>. A community that has members in both slices neither appears nor vanishes.
/// </remarks>
/// <typeparam name="TLayer">What stands for a layer.</typeparam>
public sealed class LayerTransition<TLayer>
    where TLayer : notnull
{
    /// <summary>Compares two slices, each given as the community of each of its nodes.</summary>
    internal LayerTransition(
        TLayer from, TLayer to, OrderedDictionary<int, int> before, OrderedDictionary<int, int> after)
    {
        (From, To) = (from, to);
        int[] earlier = [.. before.Values.Distinct().Order()], present = [.. after.Values.Distinct()];
        int[] earlierOfNode = [.. after.Keys.Union(before.Keys)
            .Select(node =>
                before.TryGetValue(node, out int label) ? Array.BinarySearch(earlier, label) : NodeLabels.None)];
        var succession = new Succession(Partition.FromLabels([.. after.Values]), earlierOfNode, earlier.Length);

        Flows = [.. after.Where(node => before.ContainsKey(node.Key))
            .CountBy(node => (From: before[node.Key], To: node.Value))
            .OrderBy(flow => flow.Key).Select(flow => new CommunityFlow(flow.Key.From, flow.Key.To, flow.Value))];
        Appeared = [.. present.Where((_, index) => succession.Kept[index] < 0).Except(earlier).Order()];
        Vanished = [.. earlier.Except(succession.Kept.Where(index => index >= 0).Select(index => earlier[index]))
            .Except(present)];
        Merged = Succession.Gatherings(succession.Heirs, index => present[index], index => earlier[index]);
        Split = Succession.Gatherings(succession.Origins, index => earlier[index], index => present[index]);
    }

    /// <summary>The earlier slice.</summary>
    public TLayer From { get; }

    /// <summary>The later slice.</summary>
    public TLayer To { get; }

    /// <summary>
    /// How many nodes go from each community of the earlier slice to each of the later one, or stay in it. Nodes that
    /// are absent from either slice are not counted.
    /// </summary>
    public IReadOnlyList<CommunityFlow> Flows { get; }

    /// <summary>
    /// The communities of the later slice that continue none of the earlier one. That includes parts that split off.
    /// </summary>
    public IReadOnlyList<int> Appeared { get; }

    /// <summary>
    /// The communities of the earlier slice that none of the later one continues. That includes those that were
    /// absorbed.
    /// </summary>
    public IReadOnlyList<int> Vanished { get; }

    /// <summary>Each later community that holds the largest part of two or more earlier ones, with those.</summary>
    public IReadOnlyDictionary<int, IReadOnlyList<int>> Merged { get; }

    /// <summary>Each earlier community that gave the largest part of two or more later ones, with those.</summary>
    public IReadOnlyDictionary<int, IReadOnlyList<int>> Split { get; }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{LayerKeys.Text(From)} to {LayerKeys.Text(To)}: "
        + Invariant($"{Appeared.Count} appeared, {Vanished.Count} vanished, ")
        + Invariant($"{Merged.Count} merged and {Split.Count} split");
}
