using System.Text;
using System.Xml;

namespace RenEEL.IO;

/// <summary>How the XML that we write is spelled.</summary>
internal static class XmlText
{
    public static XmlWriter Writer(Stream stream, bool indent) => XmlWriter.Create(stream, new XmlWriterSettings
    {
        Encoding = new UTF8Encoding(false),
        Indent = indent,
        NewLineChars = "\n",
        NewLineHandling = NewLineHandling.Entitize,
    });

    /// <summary>XML has no way to hold most control characters, so they are spelled out.</summary>
    public static string Spelled(string text) => !text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF') ? text
        : string.Concat(text.EnumerateRunes().Select(rune =>
            !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value)
                ? rune.ToString()
                : Invariant($"\\u{rune.Value:X4}")));

    /// <summary>Spells names out, and makes them distinct.</summary>
    public static IReadOnlyList<string> Distinct(IReadOnlyList<string> names)
    {
        HashSet<string> taken = [.. names], seen = [];
        return taken.Count == names.Count && names.All(name => Spelled(name) == name)
            ? names
            : [.. names.Select(name => Spelled(name) == name && seen.Add(name) ? name : Free(Spelled(name), taken))];
    }

    /// <summary>Takes a name, with as many underscores after it as make it new.</summary>
    public static string Free(string name, HashSet<string> taken)
    {
        while (!taken.Add(name))
        {
            name += "_";
        }

        return name;
    }
}
