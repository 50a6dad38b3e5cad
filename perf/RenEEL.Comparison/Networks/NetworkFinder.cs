using System.Globalization;

namespace RenEEL.Comparison;

/// <summary>Turns names and paths into networks, each with its row of the targets.tsv beside its file.</summary>
internal static class NetworkFinder
{
    private static readonly string[] Extensions = [".graph", ".graph.gz", ".mtx", ".mtx.gz"];

    /// <summary>The named networks, or else all that targets.tsv lists, or else the whole folder.</summary>
    public static IEnumerable<Network> Find(string folder, string[] names)
    {
        string[] chosen = names.Length > 0 ? names
            : Rows(folder) is [_, .. var rows] ? [.. rows.Select(row => row[0])]
            : [.. Directory.GetFiles(folder).Where(file => Extensions.Any(file.EndsWith)).Order()];
        if (chosen.Length == 0)
        {
            throw new FileNotFoundException($"There is no network in {folder}. Give --networks or --only.");
        }

        // Every name is looked up first, so that a misspelled one does not end a long study halfway.
        string?[] files = [.. chosen.Select(name => Generated.ByName(name) is null ? Locate(folder, name) : null)];
        foreach (var (name, file) in chosen.Zip(files))
        {
            using var network =
                file is null ? new Network(name, null, []) : new Network(Stem(file), file, Targets(file));
            yield return network;
        }
    }

    private static string Locate(string folder, string name) =>
        Extensions.Prepend("").Select(extension => Path.Combine(folder, name + extension)).Append(name)
            .Select(Path.GetFullPath).FirstOrDefault(File.Exists)
        ?? throw new FileNotFoundException($"{name} is no file, no network in {folder}, and none that is generated.");

    private static string Stem(string file) =>
        Extensions.Append(".txt").FirstOrDefault(file.EndsWith) is { } extension
            ? Path.GetFileName(file)[..^extension.Length]
            : Path.GetFileName(file);

    private static Dictionary<string, double> Targets(string file)
    {
        string[][] rows = Rows(Path.GetDirectoryName(file)!);
        return rows.Skip(1).Where(row => Stem(row[0]) == Stem(file)).SelectMany(row => rows[0].Zip(row).Skip(1))
            .Where(cell => cell.Second != "-")
            .ToDictionary(cell => cell.First, cell => double.Parse(cell.Second, CultureInfo.InvariantCulture));
    }

    private static string[][] Rows(string folder) =>
        Path.Combine(folder, "targets.tsv") is var table && File.Exists(table)
            ? [.. File.ReadLines(table).Select(line => line.Split('\t'))]
            : [];
}
