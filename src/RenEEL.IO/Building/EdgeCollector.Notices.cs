namespace RenEEL.IO;

internal sealed partial class EdgeCollector
{
    /// <summary>Tells where the file is of another kind than it was read as.</summary>
    private void NoticeKind(Graph graph, long records)
    {
        if (records == 0)
        {
            input.Notice("The file has no edges.");
            return;
        }

        if (DeclaresArcs && !isMirrored && !options.IsDirected && !options.IsBipartite)
        {
            input.Notice("Arcs were read as undirected edges. "
                + $"To keep their directions, use {Option.KindOf(GraphKind.Directed, options)}.");
        }

        if (hasReversed && options.IsDirected)
        {
            input.Notice("Edges that the file calls undirected were read as an arc each way.");
        }

        if (!options.IsBipartite && (DeclaresSides || Bipartition.IsDeclared(graph, nodes)))
        {
            input.Notice("The two sides of a bipartite network were read as one set of nodes. "
                + $"To keep them apart, use {Option.KindOf(GraphKind.Bipartite, options)}.");
        }

        if (HasNegatives != options.IsSigned)
        {
            input.Notice(options.IsSigned
                ? "No weight is negative, though the graph was read as signed."
                : "Edges with negative weights were read as ordinary edges. " + (states is null
                    ? $"To keep their signs, use {Option.KindOf(options.Kind | GraphKind.Signed)}."
                    : "A layered graph cannot be signed."));
        }
    }

    private void NoticeRepeats(long merged, long records, DuplicateRule rule)
    {
        if (!IsMultigraph && signs?.MixedPairs is > 0 and var mixed)
        {
            input.Notice($"{Wording.Count(mixed, "pair")} had both signs. Each got the sign of its total weight, "
                + $"or 0 where that is 0. To change that, use {Option.Duplicates}.");
        }

        if (isMirrored)
        {
            input.Notice("Every edge is given once each way with the same weight, so it counts once. "
                + $"To add the two up, use {Option.SumDuplicates}.");
        }
        else if (merged > 0)
        {
            string outcome = rule switch
            {
                DuplicateRule.Sum => "their weights were summed",
                DuplicateRule.Max => "the heaviest was kept",
                _ => "each pair counts once",
            };
            string pairs = isOrdered ? "Repeated pairs" : "Repeated or reversed pairs";
            pairs += states is null ? "" : " within a layer";
            input.Notice(Invariant($"{pairs}: {merged:N0} of {records:N0} records; {outcome}.")
                + (options.Duplicates is not null ? ""
                    : format == GraphFormat.Matrix && HasWeights
                        ? $" To keep the cells as arcs, use {Option.KindOf(GraphKind.Directed, options)}."
                        : $" To change that, use {Option.Duplicates}."));
        }
    }
}
