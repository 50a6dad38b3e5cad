namespace RenEEL.IO;

/// <summary>What KONECT and SNAP files declare in their first comment.</summary>
internal sealed record EdgeListComments(
    bool DeclaresArcs, bool DeclaresEdges, bool IsBipartite, bool IsMultigraph, bool IsUnweighted)
{
    public static EdgeListComments Parse(TableSample sample)
    {
        string first = sample.Comments.FirstOrDefault()?.Text ?? "";
        if (Words.Of(first.TrimStart('%')) is [("sym" or "asym" or "bip") and var shape, var weights])
        {
            // KONECT's word for a multigraph without weights is 'positive'.
            bool multigraph = weights == "positive" || weights.StartsWith("multi", StringComparison.Ordinal);
            return new(shape == "asym", shape == "sym", shape == "bip", multigraph, weights == "unweighted");
        }

        return new(first.StartsWith("# Directed", StringComparison.Ordinal), false, false, false, false);
    }
}
