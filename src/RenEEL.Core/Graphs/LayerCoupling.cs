using static System.FormattableString;

namespace RenEEL;

/// <summary>
/// Makes a layered graph from a graph of its states. To a search, a coupling is one more edge, and the layers are only
/// the <see cref="LayerMasses"/> of the null model.
/// </summary>
internal static class LayerCoupling
{
    public static void CheckKind(GraphKind kind, string parameter)
    {
        if (kind is not (GraphKind.Undirected or GraphKind.Directed))
        {
            throw new ArgumentException(
                $"Layers cannot be {kind.InWords()}. They must be undirected or directed.", parameter);
        }
    }

    /// <param name="states">An undirected or directed graph whose edges each lie within a layer.</param>
    /// <param name="layers">Its layers.</param>
    public static Graph Couple(Graph states, GraphLayers layers)
    {
        CheckSize(states, layers);
        var nodes = states.Csr.Nodes;
        var rows = states.Csr.Rows;
        double couplingWeight = layers.Coupling * layers.CouplingCount;
        if (couplingWeight > 0)
        {
            (rows, nodes.Strengths, _) = WithCouplings(states.Csr, layers).Finish();
        }

        (nodes.LayerMasses, nodes.Masses) = (MassesOf(states.Csr, layers), null);
        var totals =
            new GraphTotals(states.Kind | GraphKind.Layered, states.NodeCount, states.TotalWeight + couplingWeight);
        var coupled = new CsrGraph(states.NodeCount, rows, nodes, totals);
        return new Graph(coupled, states.GivenRows, states.EdgeCount) { Layers = layers };
    }

    private static void CheckSize(Graph states, GraphLayers layers)
    {
        long count = layers.Coupling > 0 ? layers.CouplingCount : 0;
        if (layers.Order == LayerOrder.Categorical && count > GraphLayers.MaxCategoricalCouplings)
        {
            throw new ArgumentException(
                Invariant($"The {layers.LayerCount:N0} categorical layers need {count:N0} couplings, and the limit is ")
                + Invariant($"{GraphLayers.MaxCategoricalCouplings:N0}. Every two layers of a node are coupled, ")
                + "so combine some layers, or make them ordinal if they have an order.");
        }

        if (!double.IsFinite(2 * (states.TotalWeight + (layers.Coupling * count))))
        {
            throw new ArgumentException(
                Invariant($"The total weight overflows with {count:N0} couplings of weight {layers.Coupling}. ")
                + "Scale the weights down.");
        }

        // An edge with a weight takes three times the memory that the check assumes.
        GraphChecks.CheckSize(states.NodeCount, states.EdgeCount + states.NodeCount + count);
        GraphChecks.CheckMemory(states.NodeCount, 3 * (states.EdgeCount + count));
    }

    private static RowBuilder WithCouplings(CsrGraph graph, GraphLayers layers)
    {
        int[] offsets = new int[graph.NodeCount + 1];
        for (int node = 0; node < layers.NodeCount; node++)
        {
            var own = layers.StatesOf(node);
            for (int index = 0; index < own.Length; index++)
            {
                offsets[own[index] + 1] = graph.Degree(own[index]) + Reach(own, index).Length - 1;
            }
        }

        for (int state = 0; state < graph.NodeCount; state++)
        {
            offsets[state + 1] += offsets[state];
        }

        int[] targets = GC.AllocateUninitializedArray<int>(offsets[^1]);
        double[]? weights = graph.HasUnitWeights && layers.Coupling == 1 ? null : new double[targets.Length];
        weights.AsSpan().Fill(layers.Coupling);
        for (int node = 0; node < layers.NodeCount; node++)
        {
            var own = layers.StatesOf(node);
            for (int index = 0; index < own.Length; index++)
            {
                int state = own[index], entry = offsets[state] + graph.Degree(state);
                graph.Neighbors(state).CopyTo(targets.AsSpan(offsets[state]));
                if (weights is not null)
                {
                    graph.Weights(state).CopyTo(weights.AsSpan(offsets[state]));
                }

                foreach (int other in Reach(own, index))
                {
                    if (other != state)
                    {
                        targets[entry++] = other;
                    }
                }
            }
        }

        var rows = new RowBuilder(graph.NodeCount, offsets, targets, weights);
        rows.Normalize(DuplicateEdges.Sum);
        graph.Nodes.Loops.AsSpan(0, graph.NodeCount).CopyTo(rows.Loops);
        return rows;

        // A state and those that it is coupled to.
        ReadOnlySpan<int> Reach(ReadOnlySpan<int> own, int index) =>
            layers.Order == LayerOrder.Categorical ? own : own[Math.Max(0, index - 1)..Math.Min(own.Length, index + 2)];
    }

    private static LayerMasses MassesOf(CsrGraph graph, GraphLayers layers)
    {
        var arcs = graph.Nodes.Masses;
        int slotsInLayer = arcs is null ? 1 : 2, count = 0;
        double[] totals = new double[slotsInLayer * layers.LayerCount];
        int[] starts = new int[graph.NodeCount + 1];
        var entries = new SlotMass[slotsInLayer * graph.NodeCount];
        for (int state = 0; state < graph.NodeCount; state++)
        {
            int slot = slotsInLayer * layers.LayerOfState[state];
            Add(slot, arcs?[state].Out ?? graph.Nodes.Strengths[state]);
            Add(slot + 1, arcs?[state].In ?? 0);
            starts[state + 1] = count;
        }

        return new LayerMasses(new Slots(totals, IsDirected: arcs is not null), starts, entries);

        void Add(int slot, double mass)
        {
            if (mass > 0)
            {
                entries[count++] = new(slot, mass);
                totals[slot] += mass;
            }
        }
    }
}
