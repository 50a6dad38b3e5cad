namespace RenEEL.IO;

/// <summary>Names the well-known formats that we do not read, since their lines could pass for edges.</summary>
internal static class ForeignFormats
{
    private const string Dot = "Graphviz DOT", Dimacs = "a DIMACS problem", Dl = "UCINET DL", Gdf = "GUESS GDF";
    private const string Lgl = "LGL, the Large Graph Layout format", Tgf = "TGF, the Trivial Graph Format";
    private const string Graph6 = "graph6 or sparse6", Leda = "a LEDA graph", Tlp = "Tulip TLP", Vna = "Netdraw VNA";
    private const string Rdf = "RDF triples", Yaml = "YAML", HarwellBoeing = "a Harwell-Boeing matrix";

    public static string? Find(HeadLines head, string extension)
    {
        var lines = head.Lines.Select(Words.Of).Where(words => words.Length > 0).ToList();
        var data = lines.FindAll(words => words[0][0] is not ('#' or '%'));
        bool startsWithWord = data is [[[< '0' or > '9', ..], ..], ..];
        return (startsWithWord ? ByFirstLine(lines) : null) ?? ByExtension(extension)
            ?? (AreJsonLines(head) ? "JSON Lines"
                : IsTgf(lines) ? Tgf
                : IsLgl(lines, data) ? Lgl
                : IsMultilineList(data) ? "networkx's multi-line adjacency list"
                : AreTuples(data) ? "a list of tuples in brackets"
                : null);
    }

    public static bool AreJsonLines(HeadLines head) => head.Lines is [['{', .., '}'], ['{', .., '}'], ..];

    public static string OfXml(string text) =>
        text.Contains("xgmml", StringComparison.OrdinalIgnoreCase) ? "Cytoscape's XGMML"
        : text.Contains("<gxl", StringComparison.Ordinal) ? "GXL"
        : text.Contains("<rdf:", StringComparison.Ordinal) ? "RDF"
        : "XML or HTML";

    private static string? ByExtension(string extension) => extension switch
    {
        ".dot" or ".gv" => Dot,
        ".dl" => Dl,
        ".gdf" => Gdf,
        ".lgl" => Lgl,
        ".tgf" => Tgf,
        ".g6" or ".s6" or ".d6" => Graph6,
        ".tlp" => Tlp,
        ".vna" => Vna,
        ".nt" or ".ttl" => Rdf,
        ".yaml" or ".yml" => Yaml,
        ".rb" or ".hb" or ".rua" or ".rsa" or ".psa" => HarwellBoeing,
        ".hgr" => "an hMETIS hypergraph",
        _ => null,
    };

    private static string? ByFirstLine(List<string[]> lines)
    {
        var content = lines
            .Where(words => words[0] is not ("c" or ['#' or '%', ..] or ['/', '/', ..] or "/*" or "*" or "*/"))
            .Take(2).Select(words => Array.ConvertAll(words, word => word.ToLowerInvariant())).ToList();
        return content.FirstOrDefault() switch
        {
            ["graph" or "digraph" or "strict" or "graph{" or "digraph{", ..] when content.Exists(OpensBlock) => Dot,
            ["graph" or "flowchart", "td" or "tb" or "lr" or "rl" or "bt" or "td;" or "lr;"] => "a Mermaid diagram",
            ["p", "edge" or "edges" or "sp" or "col" or "max" or "min" or "tw" or "td" or "cep", _, _] => Dimacs,
            ["dl"] => Dl,
            ["dl" or "dl,", var size, ..] when size.Split('=')[0] is "n" or "nr" or "nc" or "nm" => Dl,
            ["leda.graph"] => Leda,
            ["(tlp", ..] => Tlp,
            ["*node" or "*tie", "data" or "properties"] => Vna,
            ["*intra" or "*inter" or "*multilayer" or "*multiplex"] => "Infomap's multilayer format",
            ["*nodes", ..] => "Network Workbench NWB",
            ["@prefix" or "@base", ..] or [['<', .., '>'], ['<', .., '>'], .., "."] => Rdf,
            ["---"] or ["nodes:" or "edges:" or "graph:"] => Yaml,
            [var word, ..] when word.StartsWith("nodedef>", StringComparison.Ordinal) => Gdf,
            [['>', '>', 'g' or 's' or 'd', ..]] => Graph6,
            [[':', ..] word] when !word.AsSpan(1).ContainsAnyExceptInRange('?', '~') => Graph6,
            _ => null,
        };
    }

    private static bool OpensBlock(string[] words) =>
        Array.Exists(words, word => word.Contains('{') && word is not ("{}" or [_, '\'', ..]));

    /// <summary>Nodes with their labels, a line with only #, and edges among those nodes.</summary>
    private static bool IsTgf(List<string[]> lines)
    {
        int divider = lines.FindIndex(words => words[0][0] == '#');
        if (divider < 1 || lines[divider] is not ["#"] || divider == lines.Count - 1)
        {
            return false;
        }

        var nodes = lines[..divider].Select(words => words[0]).ToHashSet();
        return nodes.Count == divider
            && lines[(divider + 1)..].TrueForAll(words => words.Length > 1 && words[..2].All(nodes.Contains));
    }

    /// <summary>Each node after a #, and below it its neighbours, each with a weight or alone.</summary>
    private static bool IsLgl(List<string[]> lines, List<string[]> data) =>
        lines is [["#", _], [not "#", ..], ..] && lines.TrueForAll(words => words.Length <= 2)
            && data.TrueForAll(words => words.Length == 1 || Numbers.TryReal(words[1], out _))
            && lines.Skip(1).Any(heading => heading is ["#", var node] && data.Exists(words => words[0] == node));

    /// <summary>A node and its degree, and below it each neighbour with a dictionary.</summary>
    private static bool IsMultilineList(List<string[]> data) =>
        data is [[_, var degree], ..] && Numbers.TryWhole(degree, out _)
            && data.Exists(words => words is [_, ['{', ..], ..]);

    private static bool AreTuples(List<string[]> data) => data.Count > 0 && data.TrueForAll(words =>
        words[0] is ['(' or '[', ..] first && first.Contains(',') && words[^1].TrimEnd(',') is [.., ')' or ']' or '}']);
}
