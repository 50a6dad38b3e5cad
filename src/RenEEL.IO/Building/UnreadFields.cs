namespace RenEEL.IO;

/// <summary>Where a named field stands in a file.</summary>
internal enum FieldKind
{
    Column,
    EdgeAttribute,
    NodeAttribute,

    /// <summary>A key of the graph or of the whole file.</summary>
    Key,

    /// <summary>Data that has no name in the file. The reader describes it, as in "node weights".</summary>
    Unnamed,
}

/// <summary>The columns, keys and attributes of a file that hold data and did not go into the graph.</summary>
/// <remarks>
/// Every reader adds whatever it passes over, and one notice names it all. So a program that says something in a way
/// that we do not know is never misread in silence.
/// </remarks>
internal sealed class UnreadFields
{
    /// <summary>A notice shows far fewer, and a file may have a new key in every record.</summary>
    private const int MostNames = 100;

    /// <summary>For each kind, its names in the file's order, and whether each holds numbers.</summary>
    private readonly OrderedDictionary<string, bool>[] fields = [.. Enum.GetValues<FieldKind>().Select(_ =>
        new OrderedDictionary<string, bool>())];

    /// <summary>A sentence on how to read a field that may hold layers or times, to end the notice with.</summary>
    public string? LayerAdvice { get; set; }

    /// <summary>Whether a field is still to be added. A reader asks where it is slow to get at the value.</summary>
    public bool Lacks(FieldKind kind, string name) => !fields[(int)kind].ContainsKey(name);

    /// <summary>Adds a field that holds data.</summary>
    /// <param name="kind">Where it stands.</param>
    /// <param name="name">Its name.</param>
    /// <param name="isNumber">Whether it holds numbers that the user could choose for the weights.</param>
    public void Add(FieldKind kind, string name, bool isNumber = false)
    {
        if (fields[(int)kind].Count < MostNames)
        {
            fields[(int)kind].TryAdd(name, isNumber);
        }
    }

    /// <summary>Takes back a field that turned out to be used.</summary>
    public void Remove(FieldKind kind, string name) => fields[(int)kind].Remove(name);

    /// <summary>Gives the notice, if anything was left unread.</summary>
    /// <param name="input">The file.</param>
    /// <param name="areKept">Whether the fields are kept, to be written again with the communities.</param>
    /// <param name="lacksWeights">Whether the user may have meant one of them for the weights.</param>
    public void Notice(TextInput input, bool areKept, bool lacksWeights)
    {
        string[] lists = [.. Enum.GetValues<FieldKind>().Where(kind => fields[(int)kind].Count > 0).Select(List)];
        string[] numbers = [.. fields.SelectMany(names => names).Where(name => name.Value).Select(name => name.Key)];
        if (lists.Length > 0)
        {
            input.Notice($"Some data was {(areKept ? "kept, but does not affect the graph" : "left unread")}: "
                + $"{string.Join("; ", lists)}." + (lacksWeights && numbers.Length > 0
                    ? $" To take the weights from {(numbers is [var one] ? Wording.Quote(one) : "one")}, "
                        + $"use {Option.Weight}."
                    : "") + (LayerAdvice is null ? "" : $" {LayerAdvice}"));
        }
    }

    private string List(FieldKind kind)
    {
        string[] names = [.. fields[(int)kind].Keys];
        string noun = kind switch
        {
            FieldKind.Column => "column",
            FieldKind.EdgeAttribute => "edge attribute",
            FieldKind.NodeAttribute => "node attribute",
            _ => "key",
        };
        return kind == FieldKind.Unnamed
            ? string.Join(", ", names)
            : $"{Wording.QuoteAll(names)} ({noun}{(names.Length > 1 ? "s" : "")})";
    }
}
