using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace RenEEL.IO;

/// <summary>Walks the XML parts of a workbook. It ignores namespaces, in which alone a Strict one differs.</summary>
internal static partial class XlsxXml
{
    /// <summary>Stops at each element of a part. A part that is missing has none.</summary>
    public static IEnumerable<XmlReader> Elements(ZipArchiveEntry? part)
    {
        if (part is null)
        {
            yield break;
        }

        using var stream = part.Open();
        using var xml = XmlReader.Create(stream, new() { DtdProcessing = DtdProcessing.Prohibit });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>Moves to the next element inside the one at a depth, and returns false at the end of that.</summary>
    public static bool NextInside(this XmlReader xml, int depth)
    {
        while (!(xml.Depth == depth && xml.IsEmptyElement) && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads the text of an element, and stays at its end.</summary>
    public static string Text(this XmlReader xml)
    {
        string first = "";
        StringBuilder? all = null;
        for (int depth = xml.Depth; !(xml.Depth == depth && xml.IsEmptyElement) && xml.Read() && xml.Depth > depth;)
        {
            if (first.Length == 0)
            {
                first = xml.Value;
            }
            else
            {
                (all ??= new(first)).Append(xml.Value);
            }
        }

        return all?.ToString() ?? first;
    }

    /// <summary>Reads a string that may come in runs, without its guide to Japanese pronunciation.</summary>
    public static string RichText(this XmlReader xml)
    {
        var text = new StringBuilder();
        bool isGuide = false;
        for (int depth = xml.Depth; xml.NextInside(depth);)
        {
            isGuide = xml.Depth == depth + 1 ? xml.LocalName == "rPh" : isGuide;
            if (xml.LocalName == "t" && !isGuide)
            {
                text.Append(xml.Text());
            }
        }

        return Unescaped(text.ToString());
    }

    /// <summary>Excel spells out a character that XML cannot hold, as in _x000D_.</summary>
    public static string Unescaped(string text) =>
        Escape().Replace(text, match => $"{(char)Convert.ToUInt16(match.Groups[1].Value, 16)}");

    [GeneratedRegex("_x([0-9A-F]{4})_")]
    private static partial Regex Escape();
}
