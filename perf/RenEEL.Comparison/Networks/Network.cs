using RenEEL.IO;

namespace RenEEL.Comparison;

/// <summary>A graph to measure on, the scores that others reached on it, and its files for other programs.</summary>
/// <param name="name">Its name in the tables.</param>
/// <param name="source">Its file, or null for one of <see cref="Generated"/>.</param>
/// <param name="targets">Scores by column of targets.tsv.</param>
internal sealed class Network(string name, string? source, Dictionary<string, double> targets) : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("reneel-comparison-");

    public string Name => name;

    /// <summary>Loaded on first use, so a table that only runs the tool never holds it.</summary>
    public Graph Graph
    {
        get => field ??= source is null ? Generated.ByName(name)!() : GraphReader.Read(source).Graph;
        init;
    }

    /// <summary>A temporary folder in which to run other programs.</summary>
    public string Folder => folder.FullName;

    /// <summary>The file for the tool to read.</summary>
    public string Source => source ?? FileOf("source.txt", GraphText.WeightedEdgeList);

    public double? Target(string? column) =>
        column is not null && targets.TryGetValue(column, out double score) ? score : null;

    /// <summary>Returns the path of a file in <see cref="Folder"/>, which is written on first use.</summary>
    public string FileOf(string fileName, Func<Graph, IEnumerable<string>> lines)
    {
        string path = Path.Combine(Folder, fileName);
        if (!File.Exists(path))
        {
            File.WriteAllLines(path, lines(Graph));
        }

        return path;
    }

    public void Dispose() => folder.Delete(recursive: true);
}
