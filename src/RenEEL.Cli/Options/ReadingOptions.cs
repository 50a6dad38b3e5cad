using System.CommandLine;

namespace RenEEL.Cli;

/// <summary>The graph argument, and the flags that say how to read it. Each flag is named after its property.</summary>
internal sealed class ReadingOptions
{
    private readonly Choice<GraphFormat?> format = new(
        "--format",
        "The graph's format: {}. By default it is detected.",
        [.. Enum.GetValues<GraphFormat>().Select(format => (Flags.NameOf(format), (GraphFormat?)format))])
    {
        Synonyms =
        [
            ("snap", GraphFormat.EdgeList), ("konect", GraphFormat.EdgeList), ("ncol", GraphFormat.EdgeList),
            ("edges", GraphFormat.EdgeList), ("tsv", GraphFormat.Csv), ("adjlist", GraphFormat.AdjacencyList),
            ("mtx", GraphFormat.MatrixMarket), ("net", GraphFormat.Pajek), ("node-link", GraphFormat.Json),
            ("cyjs", GraphFormat.Json),
        ],
    };

    private readonly Dictionary<GraphKind, Option<bool>> kinds = new()
    {
        [GraphKind.Directed] = new("--directed") { Description = "Keep the direction of each edge." },
        [GraphKind.Bipartite] = new("--bipartite")
        {
            Description = "Read two sides: a table's two columns, a matrix's rows and columns, or the file's own.",
        },
        [GraphKind.Signed] = new("--signed") { Description = "Allow negative weights, which keep nodes apart." },
    };

    private readonly Option<bool> sidesFromEdges = new("--sides-from-edges")
    {
        Description = "With --bipartite, find the sides from the edges, since rows start from either side.",
    };

    private readonly Option<bool> unweighted = new("--unweighted") { Description = "Ignore the file's weights." };
    private readonly Choice<DuplicateRule?> duplicates = new(
        "--duplicates",
        "What to do with a repeated or reversed pair: {}. By default, sum with weights, and once without or "
            + "where every edge is given once each way.",
        ("sum", DuplicateRule.Sum), ("once", DuplicateRule.Once), ("max", DuplicateRule.Max),
        ("error", DuplicateRule.Error));

    private readonly Option<string> source =
        Column("--source-column", "The column with one end of each edge, by name or by number from 1.");
    private readonly Option<string> target = Column("--target-column", "The column with the other end.");
    private readonly Option<string> weight =
        Column("--weight-column", "The column, or the edge attribute, with the weights.");
    private readonly Option<string> layer =
        Column("--layer-column", "The column with each edge's layer. A node gets a community in each of its layers.");
    private readonly Choice<LayerOrder?> order = new(
        "--order",
        "With --layer-column, ordinal layers follow each other by value, and categorical layers have no order.",
        ("ordinal", LayerOrder.Ordinal), ("categorical", LayerOrder.Categorical))
    {
        HelpName = "ordinal|categorical",
    };

    private readonly Option<string> time =
        Column("--time-column", "The column with each edge's time: numbers, Unix seconds or ISO dates.");
    private readonly Option<string> slice = new("--slice")
    {
        HelpName = "length",
        Description = "With --time-column, the length of a slice, in the column's unit or as 15m, 1h, 1d or 1w.",
    };

    private readonly Number<double> coupling =
        new("--coupling", "omega", "The weight that holds a node's states in different layers together. [default: 1]");
    private readonly Choice<bool?> header = HeaderOption();
    private readonly Option<string> delimiter = new("--delimiter")
    {
        HelpName = "char",
        Description = "What separates a table's columns: a character, tab or space.",
    };

    private readonly Choice<char?> decimalMark =
        new("--decimal-mark", "The decimal mark in a table's weights.", ("point", '.'), ("comma", ','))
        {
            HelpName = "point|comma",
            Synonyms = [(".", '.'), (",", ',')],
        };

    private readonly Option<bool> ignoreLabels =
        new("--ignore-labels") { Description = "Name nodes by their ids, even if they have labels." };

    private readonly Option<bool> naIsMissing =
        new("--na-is-missing") { Description = "Read NA, null and the like as a missing end, and not as a node." };

    private readonly Option<string> entry =
        new("--entry") { HelpName = "name", Description = "The entry of a zip file that holds the graph." };

    private readonly Option<string> sheet =
        new("--sheet") { HelpName = "name", Description = "The sheet of a workbook, by name or by number from 1." };

    public Argument<string> Graph { get; } = new FileArgument(
        "GRAPH",
        "An edge list, CSV, Excel, Parquet, matrix, METIS, Matrix Market, scipy .npz, Pajek, GML, GraphML, GEXF, "
            + "node-link JSON or SIF file, plain or as .gz, .bz2 or .zip. Use - for standard input.");

    public EncodingOption Encoding { get; } = new();

    public IEnumerable<Option> All =>
    [
        .. kinds.Values, sidesFromEdges, format, unweighted, duplicates, source, target, weight, layer, order, time,
        slice, coupling, header, delimiter, decimalMark, Encoding, ignoreLabels, naIsMissing, entry, sheet,
    ];

    public static Choice<bool?> HeaderOption() =>
        new("--header", "Whether a table's first row names its columns.", ("true", true), ("false", false))
        {
            HelpName = "true|false",
            Synonyms = [("yes", true), ("no", false)],
        };

    public static bool HasLayers(GraphReadOptions options) => (options.LayerColumn ?? options.TimeColumn) is not null;

    public GraphReadOptions Value(ParseResult parsed) => new()
    {
        Format = format.One(parsed),
        Kind = kinds.Where(flag => parsed.GetValue(flag.Value))
            .Aggregate(default(GraphKind), (all, flag) => all | flag.Key),
        SidesFromEdges = parsed.GetValue(sidesFromEdges),
        Unweighted = parsed.GetValue(unweighted),
        Duplicates = duplicates.One(parsed),
        SourceColumn = parsed.GetValue(source),
        TargetColumn = parsed.GetValue(target),
        WeightColumn = parsed.GetValue(weight),
        LayerColumn = parsed.GetValue(layer),
        LayerOrder = order.One(parsed),
        TimeColumn = parsed.GetValue(time),
        Slice = parsed.GetValue(slice),
        Coupling = coupling.Value(parsed),
        Header = header.One(parsed),
        Delimiter = parsed.GetValue(delimiter) switch
        {
            null => null,
            "tab" or @"\t" => '\t',
            "space" => ' ',
            "comma" => ',',
            "semicolon" => ';',
            "bar" => '|',
            [var character] => character,
            var other => throw new UsageException($"--delimiter is '{other}'. It must be one character, tab or space."),
        },
        DecimalMark = decimalMark.One(parsed),
        Encoding = Encoding.Value(parsed),
        IgnoreLabels = parsed.GetValue(ignoreLabels),
        NaIsMissing = parsed.GetValue(naIsMissing),
        Entry = parsed.GetValue(entry),
        Sheet = parsed.GetValue(sheet),
        Workbooks = ExcelWorkbooks.Reader,
        Parquet = ParquetTables.Reader,
        CollectGarbage = true,
    };

    private static Option<string> Column(string name, string description) =>
        new(name) { HelpName = "column", Description = description };
}
