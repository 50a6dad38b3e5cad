namespace RenEEL.Cli;

/// <summary>Keeps an output from getting the extension of a format that it does not have.</summary>
internal static class OutputExtension
{
    private const string Parquet = ".parquet";

    private static readonly string[] Packings = [".gz", ".bz2", ".zip"];

    /// <summary>Extensions that promise a format. Any other, such as .txt or .out, may hold anything.</summary>
    private static readonly string[] Formats =
    [
        ".csv", ".tsv", ".json", ".jsonl", ".ndjson", ".xml", ".yaml", ".yml", ".toml", ".html", ".htm",
        ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".numbers", ".doc", ".docx", ".odt", ".rtf", ".pptx",
        ".graphml", ".graphmlz", ".gexf", ".gephi", ".gml", ".net", ".paj", ".pajek", ".clu", ".dot", ".gv", ".gdf",
        ".dl", ".sif", ".xgmml", ".cx", ".cyjs", ".graph", ".metis", ".mtx", ".mm", ".edges", ".edgelist", ".el",
        ".ncol", ".adjlist",
        ".parquet", ".feather", ".arrow", ".h5", ".hdf5", ".mat", ".npy", ".npz", ".pkl", ".pickle", ".rds", ".rdata",
        ".sav", ".dta", ".db", ".sqlite", ".sql",
        ".pdf", ".png", ".svg", ".jpg", ".jpeg", ".gif", ".eps",
        .. Packings, ".xz", ".zst", ".lz4", ".7z", ".rar", ".tar", ".tgz",
    ];

    public static void Check(string flag, string path, OutputKind kind)
    {
        var (written, canPack) = (flag, kind) switch
        {
            ("--report", _) => ([".html", ".htm"], false),
            ("--certificate", _) => ([".json"], false),
            ("--trace", _) or (_, OutputKind.Steps) => ([".csv"], false),
            (_, OutputKind.Hierarchy) => ([".csv", ".tsv", ".json", Parquet], true),
            _ => (new[] { ".csv", ".tsv", ".json", ".graphml", ".gexf", Parquet }, true),
        };
        string extension = canPack ? Inner(path) : Of(path);
        if (Formats.Contains(extension) && !written.Contains(extension))
        {
            throw new UsageException(
                $"{path}: {flag} cannot write {extension} files. It writes {string.Join(", ", written)}.");
        }

        if (extension == Parquet && !IsParquet(path))
        {
            throw new UsageException($"{path}: A Parquet file is compressed already. Leave out {Of(path)}.");
        }
    }

    public static bool IsParquet(string path) => Of(path) == Parquet;

    /// <summary>The extension under any compression.</summary>
    public static string Inner(string path) =>
        Of(Packings.Contains(Of(path)) ? Path.ChangeExtension(path, null) : path);

    private static string Of(string path) => Path.GetExtension(path).ToLowerInvariant();
}
