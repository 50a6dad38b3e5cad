using System.Globalization;

namespace RenEEL.IO;

/// <summary>A node or an edge as a file gives it.</summary>
internal sealed class Record
{
    public string? Id { get; set; }

    /// <summary>The ids of an edge's ends.</summary>
    public (string Source, string Target) Ends { get; set; }

    /// <summary>Whether an edge is an arc, where it says so itself.</summary>
    public bool? IsDirected { get; set; }

    public OrderedDictionary<string, string> Values { get; } = [];
}

/// <summary>The nodes or the edges of a graph, with the types of their attributes as GraphML names them.</summary>
/// <param name="made">Records that are made as they are written, in place of those that are added.</param>
internal sealed class RecordSet(IEnumerable<Record>? made = null)
{
    private static readonly string[] NumberTypes = ["int", "long", "float", "double"];

    private readonly List<Record> added = [];

    public IEnumerable<Record> Records => made ?? added;

    public OrderedDictionary<string, string> Types { get; } = [];

    /// <summary>The narrowest type for a value that a file gives as a number.</summary>
    public static string TypeOfNumber(string text) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _) ? "int"
        : long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _) ? "long"
        : Numbers.TryReal(text, out _) ? "double" : "string";

    public static bool IsNumberType(string? type) => type == "integer" || NumberTypes.Contains(type);

    public Record Add()
    {
        added.Add(new Record());
        return added[^1];
    }

    /// <summary>Gives a record a value, and widens the attribute's type to hold it.</summary>
    public void Set(Record record, string name, string value, string type)
    {
        // Some programs pad a number or write TRUE, which others cannot read.
        record.Values[name] = type switch
        {
            "string" => value,
            "boolean" => value.Trim().ToLowerInvariant(),
            _ => value.Trim(),
        };
        string known = Types.GetValueOrDefault(name, type);
        Types[name] = known == type ? type
            : !IsNumberType(known) || !IsNumberType(type) ? "string"
            : (known, type) is ("int", "long") or ("long", "int") ? "long" : "double";
    }

    /// <summary>Gives a record a number of its looks, unless an attribute of that name has another value.</summary>
    public bool TrySetNumber(Record record, string name, string? value)
    {
        if (!Numbers.TryReal(value, out double number) || record.Values.ContainsKey(name))
        {
            return Numbers.TryReal(record.Values.GetValueOrDefault(name), out double known) && known == number;
        }

        Set(record, name, value!, name is "r" or "g" or "b" ? TypeOfNumber(value!) : "double");
        return true;
    }

    /// <summary>Gives a record a colour that is written as #RRGGBB.</summary>
    public bool TrySetColor(Record record, string? hex) =>
        hex is ['#', _, _, _, _, _, _, ..]
        && int.TryParse(hex.AsSpan(1, 6), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int color)
        && TrySetNumber(record, "r", Invariant($"{color >> 16}"))
        && TrySetNumber(record, "g", Invariant($"{(color >> 8) & 255}"))
        && TrySetNumber(record, "b", Invariant($"{color & 255}"));
}
