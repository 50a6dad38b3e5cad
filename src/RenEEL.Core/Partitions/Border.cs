namespace RenEEL;

/// <summary>What lies between one community and the rest of the graph.</summary>
/// <param name="Weight">The sum of the weights that cross, with their signs.</param>
/// <param name="Conductance">That sum without the signs, over the lesser of the strengths on the two sides.</param>
internal readonly record struct Border(double Weight, double Conductance)
{
    public static Border[] OfEach(Graph graph, Partition partition)
    {
        var sums = new (double Signed, double Crossing, double Strength)[partition.CommunityCount];

        // Arcs are read one by one, since two of opposite signs cancel in the rows. Each stands only at its source.
        // Layers have no signs, and only their summed rows have the couplings.
        var (given, hasArcs) = graph.Layers is null ? (graph.GivenRows, graph.HasArcs) : (graph.Csr.Rows, false);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            sums[partition[node]].Strength += graph.Strength(node);
            var weights = given.Weights(node);
            var neighbors = given.Neighbors(node);
            for (int entry = 0; entry < neighbors.Length; entry++)
            {
                if (partition[neighbors[entry]] != partition[node] && (hasArcs || neighbors[entry] > node))
                {
                    Cross(partition[node], weights[entry]);
                    Cross(partition[neighbors[entry]], weights[entry]);
                }
            }
        }

        // The rest is at least as strong as what crosses to it, though rounding may say otherwise.
        return Array.ConvertAll(sums, sum => new Border(sum.Signed, sum.Crossing == 0
            ? 0
            : sum.Crossing / Math.Max(sum.Crossing, Math.Min(sum.Strength, (2 * graph.TotalWeight) - sum.Strength))));

        void Cross(int community, double weight)
        {
            sums[community].Signed += weight;
            sums[community].Crossing += Math.Abs(weight);
        }
    }
}
