namespace RenEEL.IO;

/// <summary>
/// The arrays of a .npz file, which is a zip file with an entry for each. Several can be read at once.
/// </summary>
/// <param name="origin">The file.</param>
/// <param name="entries">The names of its entries.</param>
/// <param name="open">Opens one of them.</param>
/// <param name="limit">How far the file may expand.</param>
internal sealed class NpzArchive(Origin origin, List<string> entries, Func<string, Stream> open, ExpansionLimit limit)
{
    private const string Extension = ".npy";

    private readonly Dictionary<string, NpyArray> opened = [];

    /// <summary>The arrays that have not been opened.</summary>
    public IEnumerable<string> Unopened =>
        entries.Where(entry => !opened.ContainsKey(entry)).Select(entry => Path.ChangeExtension(entry, null));

    /// <summary>Whether the entries of a zip file are those of scipy's <c>save_npz</c>.</summary>
    public static bool HoldsSparseMatrix(List<string> entries) =>
        entries.Contains("shape" + Extension) && entries.Contains("format" + Extension);

    public bool Has(string name) => entries.Contains(name + Extension);

    /// <summary>Opens an array at its start, and refuses it if its header puts the file beyond the limit.</summary>
    public NpyArray Open(string name)
    {
        var array = opened[name + Extension] = Has(name)
            ? new NpyArray(origin, name, open(name + Extension))
            : throw origin.Error($"The matrix lacks its array '{name}'.");
        limit.CheckValues(opened.Values.Sum(each => (double)each.Count));
        return array;
    }

    /// <summary>Checks the checksum of each array that was opened.</summary>
    public void Finish()
    {
        foreach (var array in opened.Values)
        {
            array.Finish(limit);
        }
    }
}
