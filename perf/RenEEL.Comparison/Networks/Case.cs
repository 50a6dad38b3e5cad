using System.Globalization;
using System.IO.Compression;
using RenEEL.IO;

namespace RenEEL.Comparison;

/// <summary>
/// A row of a targets.tsv whose second column holds the tool's flags: a graph of some kind, with limits.
/// </summary>
internal sealed record Case(Network Network, RenEELOptions Options)
{
    /// <summary>The rows whose file and flags hold one of some words, or else all.</summary>
    public static IEnumerable<Case> Find(string folder, string[] words)
    {
        string[][] rows = [.. File.ReadLines(Path.Combine(folder, "targets.tsv")).Select(line => line.Split('\t'))];
        if (rows is not [[_, "flags", ..], ..])
        {
            throw new ArgumentException($"The second column of the targets.tsv in {folder} is not 'flags'.");
        }

        foreach (string[] row in rows.Skip(1))
        {
            string name = $"{Path.GetFileName(row[0]).Split('.')[0]} `{row[1]}`";
            if (words.Length == 0 || words.Any(name.Contains))
            {
                string[] flags = row[1].Split(' ');
                var targets = rows[0].Zip(row).Skip(2).Where(cell => cell.Second != "-")
                    .ToDictionary(cell => cell.First, cell => Number(cell.Second));
                using var network =
                    new Network(name, null, targets) { Graph = Read(Path.Combine(folder, row[0]), flags) };
                yield return new Case(
                    network, new() { MaxCommunitySize = Flag("--max-size"), MinCommunitySize = Flag("--min-size") });

                int? Flag(string flag) =>
                    Array.IndexOf(flags, flag) is var at and >= 0 ? (int)Number(flags[at + 1]) : null;
            }
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>A graph of a special kind is a table of source, target, any layer, and weight.</summary>
    private static Graph Read(string path, string[] flags)
    {
        if (flags is ["--order", var order, "--coupling", var coupling])
        {
            return KeyedGraph.FromLayeredEdges(
                Rows(path), edge => edge[0], edge => edge[1], edge => Number(edge[2]),
                Enum.Parse<LayerOrder>(order, ignoreCase: true), Number(coupling), edge => Number(edge[3])).Graph;
        }

        var kind = Enum.GetValues<GraphKind>()
            .Where(part => flags.Contains($"--{part}", StringComparer.OrdinalIgnoreCase))
            .Aggregate(GraphKind.Undirected, (all, part) => all | part);
        return kind == GraphKind.Undirected ? GraphReader.Read(path).Graph : KeyedGraph.FromEdges(
            Rows(path), edge => edge[0], edge => edge[1], kind,
            edge => flags.Contains("--unweighted") ? 1 : Number(edge[2])).Graph;
    }

    private static IEnumerable<string[]> Rows(string path)
    {
        using var file = File.OpenRead(path);
        using var reader = new StreamReader(
            path.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file);
        reader.ReadLine();
        while (reader.ReadLine() is { } line)
        {
            yield return line.Split(',');
        }
    }
}
