namespace RenEEL.IO;

/// <summary>A way to read an edge table: which columns, from 0, hold the ends and the weight.</summary>
/// <param name="Source">One end.</param>
/// <param name="Target">The other end.</param>
/// <param name="Weight">The weight, or -1.</param>
internal sealed record EdgeReading(int Source, int Target, int Weight)
{
    /// <summary>Takes what the options say, and leaves the rest to the names and values of the columns.</summary>
    public static EdgeReading Choose(TextInput input, TableLayout layout, GraphReadOptions options)
    {
        int? source = layout.Chosen(input, options.SourceColumn, Option.Source);
        int? target = layout.Chosen(input, options.TargetColumn, Option.Target);
        int? weight = layout.Chosen(input, options.WeightColumn, Option.Weight);
        if ((source is not null && source == target) || (weight is not null && (weight == source || weight == target)))
        {
            throw input.Error(0, $"{Option.Source}, {Option.Target} and {Option.Weight} must be different columns.");
        }

        if (weight is null && layout is { NamesColumns: true, Header: { } header })
        {
            // pandas names a column of counts 0.
            int named = ColumnNames.FindWeight(header, options.IsSigned);
            named = named < 0 && header.Cells is [_, _, "0"] ? 2 : named;
            weight = named == source || named == target ? -1 : named;
        }

        if (source is null || target is null)
        {
            return new EndChoice(input, layout, options, source, target, weight).Choose();
        }

        return Of(layout, source.Value, target.Value, weight);
    }

    /// <summary>Where neither a name nor an option gives the weight, it follows ends that come first.</summary>
    public static EdgeReading Of(TableLayout layout, int source, int target, int? weight)
    {
        bool comeFirst = source + target == (2 * layout.FirstColumn) + 1;
        return new EdgeReading(source, target, weight ?? (comeFirst ? layout.FirstColumn + 2 : -1));
    }

    public bool Uses(int column) => column == Source || column == Target || column == Weight;
}
