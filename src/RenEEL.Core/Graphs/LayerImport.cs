using static System.FormattableString;

namespace RenEEL;

/// <summary>Checks and copies layered graphs that come as numbered states.</summary>
internal static class LayerImport
{
    public static Graph Copy(
        Graph states, ReadOnlySpan<int> nodes, ReadOnlySpan<int> layers, LayerOrder order, double coupling,
        IReadOnlyList<string>? nodeNames, IReadOnlyList<string>? layerNames)
    {
        LayerCoupling.CheckKind(states.Kind, nameof(states));
        states.RequireOriginal("A layered graph");
        var (nodeIds, nodeName) = Read(nodes, nodeNames, states.NodeCount, nameof(nodes));
        var (layerIds, layerName) = Read(layers, layerNames, states.NodeCount, nameof(layers));
        var layout = new GraphLayers(nodeIds, layerIds, order, coupling, nodeName, layerName);
        for (int node = 0; node < layout.NodeCount; node++)
        {
            var own = layout.StatesOf(node);
            for (int index = 1; index < own.Length; index++)
            {
                if (layers[own[index]] == layers[own[index - 1]])
                {
                    throw new ArgumentException(
                        Invariant($"The states {own[index - 1]} and {own[index]} are both node {nodeName(own[index])} ")
                        + $"in layer {layerName(own[index])}.",
                        nameof(nodes));
                }
            }
        }

        for (int state = 0; state < states.NodeCount; state++)
        {
            foreach (int other in states.Csr.Neighbors(state))
            {
                if (layers[state] != layers[other])
                {
                    throw new ArgumentException(
                        Invariant(
                            $"The edge {state}-{other} joins the layers {layerName(state)} and {layerName(other)}. ")
                        + "Each edge must lie within one layer.",
                        nameof(states));
                }
            }
        }

        return LayerCoupling.Couple(states, layout);
    }

    private static (int[] Ids, Func<int, string> NameOfState) Read(
        ReadOnlySpan<int> given, IReadOnlyList<string>? names, int stateCount, string parameter)
    {
        if (given.Length != stateCount)
        {
            throw new ArgumentException(
                Invariant($"There are {given.Length} {parameter} for {stateCount} states."), parameter);
        }

        int[] ids = [.. given];
        if (Array.FindIndex(ids, id => id < 0 || id >= names?.Count) is var bad and >= 0)
        {
            throw new ArgumentOutOfRangeException(
                parameter,
                Invariant($"State {bad} has the number {ids[bad]} among the {parameter}")
                + (ids[bad] < 0 ? ". It must not be negative." : Invariant($", and there are {names!.Count} names.")));
        }

        // Without a gap, no number reaches the count of the states.
        bool[] isUsed = new bool[stateCount + 1];
        Array.ForEach(ids, id => isUsed[Math.Min(id, stateCount)] = true);
        int unused = Array.IndexOf(isUsed, false);
        if (Array.FindIndex(ids, id => id > unused) is var later and >= 0)
        {
            throw new ArgumentException(
                Invariant($"State {later} has the number {ids[later]} among the {parameter}, ")
                + Invariant($"and no state has {unused}. Number the {parameter} from 0 with no gaps, ")
                + "or use KeyedGraph.FromLayeredEdges to keep your numbers.",
                parameter);
        }

        return (ids, state => names?[ids[state]] ?? Invariant($"{ids[state]}"));
    }
}
