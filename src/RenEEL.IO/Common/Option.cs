namespace RenEEL.IO;

/// <summary>How messages name the options. They all share one prefix, so that the tool can put its flags in.</summary>
internal static class Option
{
    public const string Format = Prefix + nameof(GraphReadOptions.Format);
    public const string Kind = Prefix + nameof(GraphReadOptions.Kind);
    public const string SidesFromEdges = Prefix + nameof(GraphReadOptions.SidesFromEdges);
    public const string Unweighted = Prefix + nameof(GraphReadOptions.Unweighted);
    public const string Duplicates = Prefix + nameof(GraphReadOptions.Duplicates);
    public const string Source = Prefix + nameof(GraphReadOptions.SourceColumn);
    public const string Target = Prefix + nameof(GraphReadOptions.TargetColumn);
    public const string BothEnds = Source + " and " + Target;
    public const string Weight = Prefix + nameof(GraphReadOptions.WeightColumn);
    public const string Layer = Prefix + nameof(GraphReadOptions.LayerColumn);
    public const string Time = Prefix + nameof(GraphReadOptions.TimeColumn);
    public const string Slice = Prefix + nameof(GraphReadOptions.Slice);
    public const string Order = Prefix + nameof(GraphReadOptions.LayerOrder);
    public const string Coupling = Prefix + nameof(GraphReadOptions.Coupling);
    public const string Header = Prefix + nameof(GraphReadOptions.Header) + " = true";
    public const string NoHeader = Prefix + nameof(GraphReadOptions.Header) + " = false";
    public const string Delimiter = Prefix + nameof(GraphReadOptions.Delimiter);
    public const string DecimalMark = Prefix + nameof(GraphReadOptions.DecimalMark);
    public const string Encoding = Prefix + nameof(GraphReadOptions.Encoding);
    public const string IgnoreLabels = Prefix + nameof(GraphReadOptions.IgnoreLabels);
    public const string SumDuplicates = Duplicates + " = " + nameof(DuplicateRule.Sum);
    public const string NaIsMissing = Prefix + nameof(GraphReadOptions.NaIsMissing);
    public const string Entry = Prefix + nameof(GraphReadOptions.Entry);
    public const string Sheet = Prefix + nameof(GraphReadOptions.Sheet);
    public const string Workbooks = Prefix + nameof(GraphReadOptions.Workbooks);
    public const string Parquet = Prefix + nameof(GraphReadOptions.Parquet);
    public const string KeepAttributes = Prefix + nameof(GraphReadOptions.KeepAttributes);

    private const string Prefix = nameof(GraphReadOptions) + ".";

    public static string FormatOf(GraphFormat format) => $"{Format} = {format}";

    public static string OrderOf(LayerOrder order) => $"{Order} = {order}";

    /// <summary>The option that names the column of the layers or of the times.</summary>
    public static string LayersOf(GraphReadOptions options) => options.TimeColumn is null ? Layer : Time;

    public static string KindOf(GraphKind kind) => $"{Kind} = {kind}".Replace(",", " |", StringComparison.Ordinal);

    /// <summary>Makes a graph directed or bipartite, and leaves it signed if it is.</summary>
    public static string KindOf(GraphKind shape, GraphReadOptions options) =>
        KindOf(shape | (options.Kind & GraphKind.Signed));

    /// <summary>Chooses the ends of a table by their columns, from 0.</summary>
    public static string Ends(int source, int target) => Invariant($"{Source} = {source + 1} {Target} = {target + 1}");

    public static string DelimiterOf(char delimiter) => $"{Delimiter} = " + delimiter switch
    {
        ' ' => "space",
        '\t' => "tab",
        ',' => "comma",
        ';' => "semicolon",
        _ => "bar",
    };
}
