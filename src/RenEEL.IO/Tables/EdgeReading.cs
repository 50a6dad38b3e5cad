namespace RenEEL.IO;

/// <summary>A way to read an edge table: which columns, from 0, hold the ends and the weight.</summary>
/// <param name="Source">One end.</param>
/// <param name="Target">The other end.</param>
/// <param name="Weight">The weight, or -1.</param>
internal sealed record EdgeReading(int Source, int Target, int Weight)
{
    private const string NameTheEnds = $"with {Option.Source} and {Option.Target}";

    /// <summary>Beyond so many columns, only those that are named as ends are weighed.</summary>
    private const int MostColumns = 24;

    /// <summary>
    /// Weighs the readings that the options leave open. It takes the one that clearly wins, tells of another that is
    /// plausible, and refuses where the evidence is against the best.
    /// </summary>
    public static EdgeReading Choose(TextInput input, TableLayout layout, GraphReadOptions options)
    {
        int? source = layout.Chosen(input, options.SourceColumn, Option.Source);
        int? target = layout.Chosen(input, options.TargetColumn, Option.Target);
        int? weight = layout.Chosen(input, options.WeightColumn, Option.Weight);
        if (new[] { source, target, weight }.OfType<int>().CountBy(column => column).Any(uses => uses.Value > 1))
        {
            throw input.Error(0, $"{Option.Source}, {Option.Target} and {Option.Weight} must be different columns.");
        }

        if (weight is null && layout.NamesColumns)
        {
            weight = ColumnNames.FindWeight(layout.Header!) is var named && named != source && named != target ? named : -1;
        }

        (int first, int second) = source is null || target is null
            ? Decide(input, layout, [.. Weigh(layout, source, target, weight).OrderByDescending(pair => pair.Score)])
            : (source.Value, target.Value);

        // Without names, the weight follows ends that come first.
        weight ??= first + second == (2 * layout.FirstColumn) + 1 ? layout.FirstColumn + 2 : -1;
        return new EdgeReading(first, second, options.Unweighted ? -1 : weight.Value);
    }

    private static IEnumerable<Candidate> Weigh(TableLayout layout, int? source, int? target, int? weight)
    {
        var named = layout.NamesColumns ? ColumnNames.FindPair(layout.Header!, Pairing.Qualified) : null;
        var columns = Enumerable.Range(layout.FirstColumn, Math.Max(2, layout.Width - layout.FirstColumn))
            .Where(index => index != weight && (index < MostColumns || index == source || index == target
                || index == named?.Source || index == named?.Target))
            .Select(index => new Column(index, layout)).ToList();
        int[] usual = [.. columns
            .OrderBy(column => column.Name is { } name && (ColumnNames.IsExtra(name) || ColumnNames.IsTime(name)))
            .Select(column => column.Index).Where(index => index != source && index != target)];
        (int, int) expected = (source ?? usual.FirstOrDefault(), target ?? usual.ElementAtOrDefault(source is null ? 1 : 0));

        // Without names the third column is the weight, so text there makes the usual reading less likely.
        double first = columns is [{ Name: null }, _, { IsText: true }, ..] && !layout.HasDictionaries ? 1 : EndEvidence.First;
        return
            from one in columns
            from other in columns
            where one != other && (source ?? one.Index) == one.Index && (target ?? other.Index) == other.Index
            let lead = EndEvidence.Names(one, other) - EndEvidence.Names(other, one)
            where (source ?? target) is not null || lead > 0 || (lead == 0 && one.Index < other.Index)
            let isUsual = (one.Index, other.Index) == expected || (other.Index, one.Index) == expected
            select new Candidate(one.Index, other.Index, isUsual, EndEvidence.Names(one, other),
                EndEvidence.For(one, other, columns) + (isUsual ? first : 0));
    }

    private static (int Source, int Target) Decide(TextInput input, TableLayout layout, List<Candidate> ranked)
    {
        var (best, rival) = (ranked.FirstOrDefault(), ranked.ElementAtOrDefault(1));
        bool isNamed = best?.Names >= (int)Pairing.Loose, isClose = best?.Score - rival?.Score < EndEvidence.Margin;
        if (!isNamed && MatrixDetector.Resembles(layout.Header, layout.Body))
        {
            throw input.Error(layout.Line, "This resembles a matrix, but its rows do not match its columns in name or "
                + $"number, as those of a graph do. If it lists edges, name their ends {NameTheEnds}.");
        }

        if (best is null || best.Score < 0 || (isClose && !isNamed && layout.NamesColumns))
        {
            throw input.Error(layout.Line, $"It is unclear which of the columns {layout.Describe()} hold the two ends "
                + $"of an edge, if any do. Name them {NameTheEnds}.");
        }

        // In a table without names, the usual reading stands unless another clearly wins.
        if (!layout.NamesColumns && isClose && ranked.Find(pair => pair.IsUsual) is { Score: >= 0 } usual
            && usual != best && best.Score - usual.Score < EndEvidence.Margin)
        {
            (best, rival) = (usual, best);
        }

        string taken = $"The ends of each edge were taken from {layout.Describe(best.Source, best.Target)}.";
        if (isClose || (isNamed && rival?.Names == best.Names))
        {
            input.Notice($"{taken} If they are in {layout.Describe(rival!.Source, rival.Target)}, use "
                + $"{Option.Ends(rival.Source, rival.Target)}.");
        }
        else if (!isNamed && (layout.NamesColumns ? layout.Width > 2 : !best.IsUsual))
        {
            input.Notice($"{taken} To change that, name them {NameTheEnds}.");
        }

        return (best.Source, best.Target);
    }

    private sealed record Candidate(int Source, int Target, bool IsUsual, int Names, double Score);
}
