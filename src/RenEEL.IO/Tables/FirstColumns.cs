namespace RenEEL.IO;

/// <summary>
/// Where no names say otherwise, the first two columns are the ends whenever they can be. A rival pair needs more than
/// values in common, since small weights share theirs with any numbered nodes.
/// </summary>
internal static class FirstColumns
{
    /// <summary>A pattern is no accident if unrelated columns would show it in one table of a million.</summary>
    private const double Accident = 1e-6;

    /// <summary>Whether nothing shows two columns to be something else than nodes.</summary>
    public static bool CanBeEnds(EndEvidence pair) =>
        CanBeNodes(pair.Source, pair.Target) && CanBeNodes(pair.Target, pair.Source);

    /// <summary>Whether the first two columns stay the ends, though a rival has more evidence.</summary>
    public static bool HoldAgainst(EndEvidence usual, EndEvidence rival)
    {
        var (first, second, end, last) = (usual.Source, usual.Target, rival.Source, rival.Target);

        // A weight takes no notice of the ends, but two ends differ in every row and are often in order.
        if (!CanBeEnds(usual) || !last.IsNumbers
            || (end.IsNumbers && end.ChanceOfOrderWith(last) * end.ChanceOfSortingWith(last) < Accident))
        {
            return false;
        }

        // The first rows of a shuffled tree are no tree, but each child still comes after its parent.
        bool isTree = first.FormsTreeWith(second)
            || (first.IsNumbers && second.IsNumbers && first.ChanceOfOrderWith(second) < Accident);
        if (isTree || !last.IsLike(end) || last.HasFractions)
        {
            return true;
        }

        // Small numbers are weights, unless they look like ends and another column looks like none.
        bool differ = end.Equality(last) == 0 || last.Least == 0;
        bool lookLikeEnds = differ && end.HasRangeOf(last) && !end.AreDistinct;
        bool isIndexOrTime = first.CountsRows || first.IsKey || first.IsClock || first.RisesWithGaps;
        bool isLayer = first.RepeatsWith(second), isRelation = second is { IsText: true, Values.Count: <= 2 };
        return last.IsSmallCounts && !(lookLikeEnds && (isIndexOrTime || isLayer)) && !(differ && isRelation);
    }

    /// <summary>Whether four columns are a node, its layer, another node and its layer.</summary>
    /// <remarks>An edge of such a list stays in its layer, or else joins one node in two layers.</remarks>
    public static bool AreNodesAndLayers(List<Column> columns) =>
        columns is [var one, var layer, var other, var otherLayer, ..] and { Count: <= 5 }
            && layer.Values.Count > 1 && layer.Values.Count <= one.Values.Count && one.Overlap(other) > 0
            && one.Equality(other) is < 1 and var couplings && layer.Equality(otherLayer) + couplings > 0.999;

    /// <summary>Years could be ids, but a larger number that looks like a time and only rises is one.</summary>
    private static bool CanBeNodes(Column column, Column partner) => !(column.IsSymbol || column.IsDates
        || column.HasFractions || (column is { IsClock: true, Rises: true, Least: > 1e4 } && !partner.IsClock));
}
