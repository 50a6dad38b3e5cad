namespace RenEEL.IO;

/// <summary>Chooses the columns of the two ends. It tells of a plausible rival, and refuses where none fit.</summary>
/// <remarks>The source, target, weight and layer are the columns that are already settled, or null.</remarks>
internal sealed class EndChoice(
    TextInput input, TableLayout layout, GraphReadOptions options, int? source, int? target, int? weight, int? layer)
{
    /// <summary>Beyond so many columns, only those that are named as ends are weighed.</summary>
    private const int MostColumns = 24;

    private bool IsOpen => source is null && target is null;

    /// <summary>Whether the table has a column that could take the place of an end.</summary>
    private bool HasThirdColumn => layout.Width > (layer is null ? 2 : 3);

    public EdgeReading Choose()
    {
        var (columns, ranked) = Rank();
        var (best, rival) = (ranked.FirstOrDefault(), ranked.ElementAtOrDefault(1));
        if (best?.Names is null or Pairing.None && layer is null
            && MatrixDetector.Resembles(layout.Header, layout.Body))
        {
            throw input.Error(layout.Line, "This resembles a matrix, but its rows do not match its columns in name or "
                + $"number. {MatrixDetector.Advice(options)}");
        }

        if (best?.Names >= Pairing.Loose && best.Score >= 0)
        {
            RefuseSurvey(best, columns);
            return Take(best, IsClose(best, rival) || rival?.Names == best.Names ? rival : null);
        }

        if (!layout.NamesColumns && IsOpen && layer is null && FirstColumns.AreNodesAndLayers(columns))
        {
            var ends = ranked.Find(pair => pair.Source == columns[0] && pair.Target == columns[2])!;
            return Take(ends, null) with { Weight = weight ?? columns.ElementAtOrDefault(4)?.Index ?? -1 };
        }

        if (!layout.NamesColumns && IsOpen && best is { IsUsual: false }
            && ranked.Find(pair => pair.IsUsual) is { } usual && FirstColumns.HoldAgainst(usual, best))
        {
            bool isPlainTree = usual.Source.FormsTreeWith(usual.Target) && best.Source.Equality(best.Target) > 0;
            return Take(usual, isPlainTree ? null : best);
        }

        // With no header, two columns are the ends whatever they hold.
        bool isUnclear = layout.NamesColumns
            ? best?.Score < 0 || IsClose(best, rival)
            : best?.Score < 0 && HasThirdColumn && !(best.IsUsual && FirstColumns.CanBeEnds(best));
        return best is null || isUnclear
            ? throw input.Error(layout.Line, $"It is unclear which of the columns {layout.Describe()} hold the two "
                + $"ends of an edge, if any do. Name them with {Option.BothEnds}.")
            : Take(best, IsClose(best, rival) ? rival : null);
    }

    private static bool IsClose(EndEvidence? best, EndEvidence? rival) =>
        best?.Score - rival?.Score < EndEvidence.Margin;

    /// <summary>Ranks the pairs of columns that agree with the options, each in the order of its names.</summary>
    private (List<Column> Columns, List<EndEvidence> Pairs) Rank()
    {
        var named = layout.NamesColumns ? ColumnNames.FindPair(layout.Header!, Pairing.Qualified) : null;
        int[] wanted = [source ?? -1, target ?? -1, named?.Source ?? -1, named?.Target ?? -1];
        var columns = Enumerable.Range(layout.FirstColumn, Math.Max(2, layout.Width - layout.FirstColumn))
            .Where(index => index != weight && index != layer && (index < MostColumns || wanted.Contains(index)))
            .Select(index => new Column(index, layout)).ToList();
        var usual = columns.Where(column => columns.Count == 2 || !column.HasOtherName || wanted.Contains(column.Index))
            .OrderBy(column => column.Index == source || column.Index == target ? 0 : 1).Take(2).ToList();
        var pairs =
            from one in columns
            from other in columns
            let pair = new EndEvidence(one, other, columns, usual, options.IsBipartite)
            where one != other && (IsOpen ? pair.IsInOrder : one.Index == source || other.Index == target)
            orderby pair.Score descending
            select pair;
        return (columns, [.. pairs]);
    }

    /// <summary>In a survey, columns such as Friend 1 and Friend 2 follow the person who names them.</summary>
    private void RefuseSurvey(EndEvidence pair, List<Column> columns)
    {
        if (IsOpen && pair.Names == Pairing.Twins && columns.Find(column => column.Index < pair.Source.Index
            && column is { IsText: true, AreDistinct: true } && column.PartIn(pair.Source) > 0
            && column.PartIn(pair.Target) > 0 && column.Equality(pair.Source) < 0.5) is { } person)
        {
            throw input.Error(layout.Line, $"The column {layout.Describe(person.Index)} names nodes, as "
                + $"{Describe(pair)} do. If each row lists a node and its neighbors, put the node first and use "
                + $"{Option.FormatOf(GraphFormat.AdjacencyList)}. Otherwise name the ends with {Option.BothEnds}.");
        }
    }

    private EdgeReading Take(EndEvidence pair, EndEvidence? rival)
    {
        string taken = $"The ends of each edge were taken from {Describe(pair)}.";
        if (rival?.Score >= 0)
        {
            input.Notice($"{taken} If they are in {Describe(rival)}, use "
                + $"{Option.Ends(rival.Source.Index, rival.Target.Index)}.");
        }
        else if (pair.Names < Pairing.Loose && (layout.NamesColumns ? HasThirdColumn : !pair.IsUsual))
        {
            input.Notice($"{taken} To change that, use {Option.BothEnds}.");
        }
        else if (pair.Score < 0)
        {
            input.Notice($"{taken} They do not look like nodes, so check that this is a list of edges.");
        }

        return EdgeReading.Of(layout, pair.Source.Index, pair.Target.Index, weight);
    }

    private string Describe(EndEvidence pair) =>
        $"columns {layout.Describe(pair.Source.Index)} and {layout.Describe(pair.Target.Index)}";
}
