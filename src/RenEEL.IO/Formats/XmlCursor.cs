using System.Text;
using System.Xml;

namespace RenEEL.IO;

/// <summary>
/// Walks the elements of an XML file within the limits. It ignores namespaces and DTDs, and fetches nothing.
/// </summary>
internal sealed class XmlCursor
{
    private readonly TextInput input;
    private readonly XmlReader reader;

    private XmlCursor(TextInput input, XmlReader reader) => (this.input, this.reader) = (input, reader);

    public string Name => reader.LocalName;

    public string? this[string attribute] => reader.GetAttribute(attribute);

    /// <summary>Hands the root element to a parser, and then checks the rest of the file.</summary>
    /// <returns>The text of the file, if it is to be kept.</returns>
    public static string? Read(TextInput input, string root, bool keep, Action<XmlCursor> parse)
    {
        // XML forbids empty lines above its declaration, but editors and pasting leave them.
        while (input.Peek() is ' ' or '\t' or '\r' or '\n')
        {
            input.ReadCountingLines();
        }

        var transcript = keep ? input.Transcribe() : null;
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            LineNumberOffset = (int)input.Line,
        };
        try
        {
            using var reader = XmlReader.Create(input, settings);
            var cursor = new XmlCursor(input, reader);
            while (cursor.Advance() && reader.NodeType != XmlNodeType.Element)
            {
            }

            parse(cursor.Name == root ? cursor : throw input.Error(
                $"Expected the element <{root}>, and found {Wording.Quote(cursor.Name)}. "
                + $"For another format, use {Option.Format}."));
            while (cursor.Advance())
            {
            }

            return transcript?.ToString();
        }
        catch (XmlException error)
        {
            throw input.Error(error.LineNumber, $"The XML is malformed. {Wording.Printable(error.Message, 300)}",
                error);
        }
    }

    /// <summary>What a file that <see cref="Read"/> has walked holds beside its graph.</summary>
    public static SourceContent ContentOf(string? text, DeclaredNodes nodes) => text is null
        ? SourceContent.NotAskedFor
        : new SourceContent
        {
            Xml = text,
            NodeIds = [.. nodes.Declared.Select(node => node.Id)],
            HasSides = nodes.Declared.All(node => node.HasOwnSide),
        };

    /// <summary>Counts the XML attributes of the current element as unread, except for those that are used.</summary>
    public void PassOverAttributes(UnreadFields unread, FieldKind kind, params ReadOnlySpan<string> used)
    {
        while (reader.MoveToNextAttribute())
        {
            if (!used.Contains(reader.Name) && !reader.Name.StartsWith("xml", StringComparison.Ordinal)
                && reader.Value.Length > 0)
            {
                unread.Add(kind, reader.LocalName);
            }
        }

        reader.MoveToElement();
    }

    public string Required(string attribute) =>
        this[attribute] ?? throw input.Error($"The element <{Name}> has no attribute '{attribute}'.");

    /// <summary>
    /// Stops at each child of the current element, and gives its name. What is not read of it is skipped.
    /// </summary>
    public IEnumerable<string> Children()
    {
        int depth = reader.Depth;
        for (bool empty = reader.IsEmptyElement; !empty && Advance() && reader.Depth > depth;)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.Depth == depth + 1)
            {
                yield return Name;
            }
        }
    }

    /// <summary>Reads the text inside the current element, at any depth.</summary>
    /// <param name="part">Where the element holds others, the name of the first one whose text counts.</param>
    public string Text(string? part = null)
    {
        var text = new StringBuilder();
        int depth = reader.Depth;
        string? found = null;
        for (bool empty = reader.IsEmptyElement; !empty && Advance() && reader.Depth > depth;)
        {
            if (reader.NodeType == XmlNodeType.Element && Name == part && string.IsNullOrEmpty(found))
            {
                found = Text();
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace
                or XmlNodeType.SignificantWhitespace && text.Length <= Limits.NameLength)
            {
                text.Append(reader.Value);
            }
        }

        return found ?? text.ToString().Trim();
    }

    /// <summary>Reads the default among the children of an attribute's declaration.</summary>
    public string? Default()
    {
        string? value = null;
        foreach (string element in Children())
        {
            value = element == "default" ? Text() : value;
        }

        return value;
    }

    private bool Advance()
    {
        input.EndRecord();
        if (!reader.Read())
        {
            return false;
        }

        input.Line = ((IXmlLineInfo)reader).LineNumber;
        return reader.Depth <= Limits.Depth
            ? true
            : throw input.Error(Invariant($"Elements are nested deeper than the limit of {Limits.Depth:N0}."));
    }
}
