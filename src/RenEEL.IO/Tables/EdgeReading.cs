namespace RenEEL.IO;

/// <summary>A way to read an edge table: which columns, from 0, hold the ends and the weight.</summary>
/// <param name="Source">One end.</param>
/// <param name="Target">The other end.</param>
/// <param name="Weight">The weight, or -1.</param>
internal sealed record EdgeReading(int Source, int Target, int Weight)
{
    /// <summary>The layer or the time, or -1.</summary>
    public int Layer { get; private init; } = -1;

    /// <summary>
    /// Where each end has a layer of its own, the column that must repeat <see cref="Layer"/>, or else -1.
    /// </summary>
    public int OtherLayer { get; private init; } = -1;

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

        int? layer = layout.Chosen(input, options.LayerSource, Option.LayersOf(options));
        if (layer is not null && (layer == source || layer == target || layer == weight))
        {
            throw input.Error(
                0, $"{Option.LayersOf(options)} must name a column that holds neither an end nor the weight.");
        }

        if (weight is null && layout is { NamesColumns: true, Header: { } header })
        {
            // pandas names a column of counts 0.
            int named = ColumnNames.FindWeight(header, options.IsSigned);
            named = named < 0 && header.Cells is [_, _, "0"] ? 2 : named;
            weight = named == source || named == target || named == layer ? -1 : named;
        }

        if (layer is 1 or 3 && (source, target) is (null, null) or (0, 2) && !layout.NamesColumns && layout.Width <= 5
            && FirstColumns.AreNodesAndLayers(
                [.. Enumerable.Range(0, layout.Width).Select(index => new Column(index, layout))]))
        {
            weight ??= layout.Width == 5 ? 4 : -1;
            return new(0, 2, weight.Value) { Layer = layer.Value, OtherLayer = 4 - layer.Value };
        }

        var reading = source is null || target is null
            ? new EndChoice(input, layout, options, source, target, weight, layer).Choose()
            : Of(layout, source.Value, target.Value, weight);
        return layer is null ? reading : reading.WithLayer(layout, layer.Value, isWeightOpen: weight is null);
    }

    /// <summary>Where neither a name nor an option gives the weight, it follows ends that come first.</summary>
    public static EdgeReading Of(TableLayout layout, int source, int target, int? weight)
    {
        bool comeFirst = source + target == (2 * layout.FirstColumn) + 1;
        return new EdgeReading(source, target, weight ?? (comeFirst ? layout.FirstColumn + 2 : -1));
    }

    public bool Uses(int column) => column == Source || column == Target || column == Weight
        || column == Layer || column == OtherLayer;

    /// <summary>
    /// In a table of four columns with no names, the last one is the weight if it is left over and has numbers.
    /// </summary>
    private EdgeReading WithLayer(TableLayout layout, int layer, bool isWeightOpen)
    {
        var reading = this with { Layer = layer, Weight = Weight == layer ? -1 : Weight };
        int last = layout.FirstColumn + 3;
        bool isLeftOver = layout.Body.TrueForAll(row => row.Width <= last + 1) && !reading.Uses(last);
        return isWeightOpen && reading.Weight < 0 && isLeftOver && Headings.HoldsNumbers(layout.Body, last)
            ? reading with { Weight = last }
            : reading;
    }
}
