namespace RenEEL.IO;

/// <summary>A way to read an edge table: which columns, from 0, hold the ends and the weight.</summary>
/// <param name="Source">One end.</param>
/// <param name="Target">The other end.</param>
/// <param name="Weight">The weight, or -1.</param>
internal sealed record EdgeReading(int Source, int Target, int Weight)
{
    /// <summary>Beyond so many columns, only those that are named as ends are weighed.</summary>
    private const int MostColumns = 24;

    /// <summary>Takes what the options say, and weighs the readings that they leave open.</summary>
    public static EdgeReading Choose(TextInput input, TableLayout layout, GraphReadOptions options)
    {
        int? source = layout.Chosen(input, options.SourceColumn, Option.Source);
        int? target = layout.Chosen(input, options.TargetColumn, Option.Target);
        int? weight = layout.Chosen(input, options.WeightColumn, Option.Weight);
        if ((source is not null && source == target) || (weight is not null && (weight == source || weight == target)))
        {
            throw input.Error(0, $"{Option.Source}, {Option.Target} and {Option.Weight} must be different columns.");
        }

        int named = layout.NamesColumns ? ColumnNames.FindWeight(layout.Header!, options.IsSigned) : -1;
        named = named < 0 && layout.Header is { Cells: [_, _, "0"] } ? 2 : named;
        weight ??= !layout.NamesColumns ? null : named == source || named == target ? -1 : named;
        var (first, second) = source is null || target is null
            ? Decide(input, layout, options, Weigh(layout, source, target, weight, options.IsBipartite))
            : (source.Value, target.Value);

        // Without names, the weight follows ends that come first.
        weight ??= first + second == (2 * layout.FirstColumn) + 1 ? layout.FirstColumn + 2 : -1;
        return new EdgeReading(first, second, weight.Value);
    }

    public bool Uses(int column) => column == Source || column == Target || column == Weight;

    /// <summary>Ranks the pairs of columns that agree with the options, each in the order of its names.</summary>
    private static List<EndEvidence> Weigh(TableLayout layout, int? source, int? target, int? weight, bool twoMode)
    {
        var named = layout.NamesColumns ? ColumnNames.FindPair(layout.Header!, Pairing.Qualified) : null;
        int[] wanted = [source ?? -1, target ?? -1, named?.Source ?? -1, named?.Target ?? -1];
        var columns = Enumerable.Range(layout.FirstColumn, Math.Max(2, layout.Width - layout.FirstColumn))
            .Where(index => index != weight && (index < MostColumns || wanted.Contains(index)))
            .Select(index => new Column(index, layout)).ToList();
        var usual = columns.Where(column => columns.Count == 2 || !column.HasOtherName || wanted.Contains(column.Index))
            .OrderBy(column => column.Index == source || column.Index == target ? 0 : 1).Take(2).ToList();
        return [.. columns.SelectMany(_ => columns, (one, other) =>
            new EndEvidence(one, other, columns, usual, twoMode))
            .Where(pair => pair.Source != pair.Target && ((source ?? target) is null ? pair.IsInOrder
                : pair.Source.Index == source || pair.Target.Index == target))
            .OrderByDescending(pair => pair.Score)];
    }

    /// <summary>Takes a clear winner, tells of a plausible rival, and refuses where the evidence is against.</summary>
    private static (int Source, int Target) Decide(
        TextInput input, TableLayout layout, GraphReadOptions options, List<EndEvidence> ranked)
    {
        var (best, rival) = (ranked.FirstOrDefault(), ranked.ElementAtOrDefault(1));
        bool isNamed = best?.Names >= Pairing.Loose, isClose = best?.Score - rival?.Score < EndEvidence.Margin;
        if (best?.Names is null or Pairing.None && MatrixDetector.Resembles(layout.Header, layout.Body))
        {
            throw input.Error(layout.Line, "This resembles a matrix, but its rows do not match its columns in name or "
                + $"number. {MatrixDetector.Advice(options)}");
        }

        if (best is null || best.Score < 0 || (isClose && !isNamed && layout.NamesColumns))
        {
            throw input.Error(layout.Line, $"It is unclear which of the columns {layout.Describe()} hold the two ends "
                + $"of an edge, if any do. Name them with {Option.BothEnds}.");
        }

        string taken = $"The ends of each edge were taken from {Describe(best)}.";
        if (rival?.Score >= 0 && (isClose || (isNamed && rival.Names == best.Names)))
        {
            input.Notice($"{taken} If they are in {Describe(rival)}, use "
                + $"{Option.Ends(rival.Source.Index, rival.Target.Index)}.");
        }
        else if (!isNamed && (layout.NamesColumns ? layout.Width > 2 : !best.IsUsual))
        {
            input.Notice($"{taken} To change that, use {Option.BothEnds}.");
        }

        return (best.Source.Index, best.Target.Index);

        string Describe(EndEvidence pair) =>
            $"columns {layout.Describe(pair.Source.Index)} and {layout.Describe(pair.Target.Index)}";
    }
}
