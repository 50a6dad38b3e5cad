namespace RenEEL.IO;

/// <summary>What the end of a file's name says of its format.</summary>
internal static class Extensions
{
    /// <summary>The extension under any compression, in lower case and with its dot.</summary>
    public static string Of(string path)
    {
        string file = Path.GetFileName(path).ToLowerInvariant();
        while (Path.GetExtension(file) is ".gz" or ".bz2" or ".zip")
        {
            file = Path.GetFileNameWithoutExtension(file);
        }

        return Path.GetExtension(file);
    }

    public static bool IsTable(string extension) => extension is ".csv" or ".tsv";

    public static bool IsWorkbook(string extension) => extension is ".xlsx" or ".xlsm" or ".xlsb" or ".xls";

    public static GraphFormat? FormatOf(string extension) => extension switch
    {
        ".graph" or ".metis" => GraphFormat.Metis,
        ".edgelist" or ".edges" or ".ncol" or ".el" => GraphFormat.EdgeList,
        ".adjlist" => GraphFormat.AdjacencyList,
        ".mtx" or ".mm" => GraphFormat.MatrixMarket,
        ".net" or ".paj" or ".pajek" => GraphFormat.Pajek,
        ".gml" => GraphFormat.Gml,
        ".graphml" or ".graphmlz" => GraphFormat.GraphML,
        ".gexf" => GraphFormat.Gexf,
        ".json" or ".cyjs" => GraphFormat.Json,
        ".sif" => GraphFormat.Sif,
        _ => null,
    };
}
