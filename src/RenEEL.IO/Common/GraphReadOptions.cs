using System.Text;

namespace RenEEL.IO;

/// <summary>Settles what a file leaves open. Whatever is left null is detected. Immutable.</summary>
public sealed record GraphReadOptions
{
    /// <summary>The format. By default it is detected from the file's name and content.</summary>
    public GraphFormat? Format { get; init; }

    /// <summary>
    /// What the edges mean. It is never detected: by default, arcs and sides are read as plain edges.
    /// </summary>
    /// <remarks>
    /// Directed keeps arcs, and makes two of an edge that the file calls undirected. Bipartite takes the sides from the
    /// two columns of a table, the rows and columns of a matrix, or what the file says of its nodes. Signed allows
    /// negative weights.
    /// </remarks>
    public GraphKind Kind { get; init; }

    /// <summary>
    /// Whether an edge table that is read as bipartite may give each edge from either side. Its two columns then hold
    /// one set of names, and the sides are found from the edges.
    /// </summary>
    public bool SidesFromEdges { get; init; }

    /// <summary>
    /// Whether to ignore the file's weights, valid or not, and read it as if it had none. A signed graph keeps their
    /// signs.
    /// </summary>
    public bool Unweighted { get; init; }

    /// <summary>
    /// What becomes of a repeated or reversed pair. By default it is summed where the file has weights or declares a
    /// multigraph, and counts once elsewhere. A file that gives every edge once each way, with equal weights, is one
    /// undirected graph, and each edge counts once. Within a layer, repeats are summed unless the graph is
    /// <see cref="Unweighted"/>, and events at times are never taken for such mirror images.
    /// </summary>
    public DuplicateRule? Duplicates { get; init; }

    /// <summary>The table column with one end of each edge: its name in any case, or its number from 1.</summary>
    public string? SourceColumn { get; init; }

    /// <summary>The table column with the other end of each edge: its name in any case, or its number from 1.</summary>
    public string? TargetColumn { get; init; }

    /// <summary>
    /// The table column with the weights: its name in any case, or its number from 1. Where edges have named
    /// attributes, the name of one.
    /// </summary>
    public string? WeightColumn { get; init; }

    /// <summary>
    /// The table column with the layer of each edge: its name in any case, or its number from 1. It makes a layered
    /// graph, and needs <see cref="LayerOrder"/>.
    /// </summary>
    public string? LayerColumn { get; init; }

    /// <summary>
    /// Which states of a node are coupled. Ordinal layers must be numbers or dates such as 2024-01-31, and go by value.
    /// </summary>
    public LayerOrder? LayerOrder { get; init; }

    /// <summary>
    /// The table column with the time of each edge: numbers, Unix seconds, or dates such as 2024-01-31T09:30:00. It
    /// makes a layered graph of ordinal time slices, and needs <see cref="Slice"/>.
    /// </summary>
    public string? TimeColumn { get; init; }

    /// <summary>
    /// The length of a time slice: a number in the unit of the times, or for dates and Unix seconds a length such as
    /// <c>15m</c>, <c>1h</c>, <c>1d</c> or <c>1w</c>. Slices start at the earliest time, and are numbered from 1.
    /// </summary>
    public string? Slice { get; init; }

    /// <summary>The weight of a coupling between layers: finite and not negative. By default it is 1.</summary>
    public double? Coupling { get; init; }

    /// <summary>Whether a table's first row names its columns.</summary>
    public bool? Header { get; init; }

    /// <summary>The ASCII character between a table's columns. A space stands for any run of spaces and tabs.</summary>
    public char? Delimiter { get; init; }

    /// <summary>The decimal mark in a table's weights: a point or a comma. The other one groups thousands.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>
    /// The encoding of a file with no byte-order mark. By default it is the one that an XML file declares, or else
    /// UTF-8, with Windows-1252 for bytes that are not UTF-8.
    /// </summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Whether to name nodes by their ids in a format that has both, even if they have labels.</summary>
    public bool IgnoreLabels { get; init; }

    /// <summary>Whether <c>NA</c>, <c>null</c> and the like are a missing end in a table, and name no node.</summary>
    public bool NaIsMissing { get; init; }

    /// <summary>The entry of a zip file to read: its name, with or without its folder, or its number from 1.</summary>
    public string? Entry { get; init; }

    /// <summary>The sheet of a workbook to read: its name in any case, or its number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>Opens workbooks, which are refused without it. The package RenEEL.IO.Excel has one.</summary>
    public IWorkbookReader? Workbooks { get; init; }

    /// <summary>Opens Parquet files, which are refused without it. The package RenEEL.IO.Parquet has one.</summary>
    public IParquetReader? Parquet { get; init; }

    /// <summary>
    /// Whether to keep the ids and attributes of a GraphML, GEXF, GML or JSON file, so that they can be written again
    /// with its communities. That takes memory in proportion to the file.
    /// </summary>
    public bool KeepAttributes { get; init; }

    /// <summary>
    /// Whether reading 200,000 edges or more may force blocking garbage collections, which stop every thread of
    /// the process. That lowers the peak memory of a program that does nothing else meanwhile.
    /// </summary>
    public bool CollectGarbage { get; init; }

    internal static GraphReadOptions Default { get; } = new();

    internal bool IsDirected => Kind.HasFlag(GraphKind.Directed);

    internal bool IsBipartite => Kind.HasFlag(GraphKind.Bipartite);

    internal bool IsSigned => Kind.HasFlag(GraphKind.Signed);

    /// <summary>The column of the layers or of the times, or null for a graph with no layers.</summary>
    internal string? LayerSource => LayerColumn ?? TimeColumn;

    /// <summary>Whether nothing of the weights is wanted, not even their signs.</summary>
    internal bool SkipsWeights => Unweighted && !IsSigned;

    internal void Check()
    {
        if ((Problem() ?? LayerProblem()) is { } problem)
        {
            throw new ArgumentException(problem);
        }
    }

    private string? Problem() => this switch
    {
        { Format: { } format } when !Enum.IsDefined(format) => $"{Option.Format} is {format}, which is no format.",
        { IsDirected: true, IsBipartite: true } =>
            $"{Option.KindOf(GraphKind.Directed)} and {Option.KindOf(GraphKind.Bipartite)} exclude each other.",
        _ when Kind.HasFlag(GraphKind.Layered) =>
            $"Leave Layered out of {Option.Kind}. A graph gets its layers from {Option.Layer} or {Option.Time}.",
        _ when (Kind & ~(GraphKind.Directed | GraphKind.Bipartite | GraphKind.Signed)) != 0 =>
            $"{Option.Kind} is {Kind}, which is no kind of graph.",
        { SidesFromEdges: true, IsBipartite: false } =>
            $"{Option.SidesFromEdges} needs {Option.KindOf(GraphKind.Bipartite)}.",
        { Duplicates: { } rule } when !Enum.IsDefined(rule) => $"{Option.Duplicates} is {rule}, which is no rule.",
        { Delimiter: not (null or '\t' or (>= ' ' and <= '~' and not '"')) } =>
            $"{Option.Delimiter} must be a tab or a printable ASCII character, and not a double quote.",
        { DecimalMark: not (null or '.' or ',') } => $"{Option.DecimalMark} must be a point or a comma.",
        { SkipsWeights: true, WeightColumn: not null } =>
            $"{Option.Unweighted} and {Option.Weight} exclude each other.",
        _ => null,
    };

    private string? LayerProblem() => this switch
    {
        { LayerColumn: not null, TimeColumn: not null } => $"{Option.Layer} and {Option.Time} exclude each other.",
        { Slice: not null, TimeColumn: null } => $"{Option.Slice} needs {Option.Time}.",
        { LayerSource: null, LayerOrder: not null } => $"{Option.Order} needs {Option.Layer}.",
        { LayerSource: null, Coupling: not null } => $"{Option.Coupling} needs {Option.Layer} or {Option.Time}.",
        { LayerSource: null } => null,
        { IsBipartite: true } or { IsSigned: true } => "A layered graph must be undirected or directed, so "
            + $"{Option.LayersOf(this)} and {Option.KindOf(IsSigned ? GraphKind.Signed : GraphKind.Bipartite)} "
            + "exclude each other.",
        { LayerOrder: { } order } when !Enum.IsDefined(order) => $"{Option.Order} is {order}, which is no order.",
        { LayerColumn: not null, LayerOrder: null } =>
            $"{Option.Layer} needs {Option.OrderOf(RenEEL.LayerOrder.Ordinal)} for layers "
            + $"that follow each other, or {Option.OrderOf(RenEEL.LayerOrder.Categorical)} for layers with no order.",
        { TimeColumn: not null, LayerOrder: RenEEL.LayerOrder.Categorical } =>
            $"Time slices are ordinal, so {Option.Time} and {Option.OrderOf(RenEEL.LayerOrder.Categorical)} "
            + "exclude each other.",
        { TimeColumn: not null, Slice: null } =>
            $"{Option.Time} needs {Option.Slice}: a number in the unit of the times, or a length such as "
            + $"{SliceLength.Examples}.",
        { Slice: { } slice } when SliceLength.Parse(slice) is null =>
            $"{Option.Slice} is {Wording.Quote(slice)}. It must "
            + $"be a number above 0, or a length such as {SliceLength.Examples}. "
            + "Months and years have no fixed length.",
        { Coupling: { } coupling } when !double.IsFinite(coupling) || coupling < 0 =>
            Invariant($"{Option.Coupling} is {coupling}. It must be finite and not negative."),
        _ => null,
    };
}
