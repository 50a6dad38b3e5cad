using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace RenEEL.IO;

/// <summary>Parses a file as JSON within the limits. The whole document is held in memory.</summary>
internal static class JsonText
{
    /// <summary>What Python writes for numbers that JSON does not have.</summary>
    public static readonly string[] PythonNumbers = ["NaN", "Infinity", "-Infinity"];

    /// <summary>How our own JSON is laid out.</summary>
    public static JsonWriterOptions WriterOptions =>
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    /// <summary>Hands the root of the document to a parser.</summary>
    public static void Read(TextInput input, Action<JsonElement> parse)
    {
        var options = new JsonDocumentOptions
        {
            MaxDepth = Limits.Depth,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        try
        {
            using var document = JsonDocument.Parse(Load(input), options);
            parse(document.RootElement);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            string cause = Wording.Printable(error.Message.Split(" LineNumber:")[0], 300);
            throw input.Error((error as JsonException)?.LineNumber + 1 ?? 0, $"The JSON is malformed. {cause}", error);
        }
    }

    /// <summary>Finds the earliest of some properties of an object, exactly or else in another case.</summary>
    public static JsonElement? Property(this JsonElement item, params ReadOnlySpan<string> names)
    {
        foreach (string name in item.ValueKind == JsonValueKind.Object ? names : [])
        {
            if (item.TryGetProperty(name, out var exact))
            {
                return exact;
            }

            foreach (var property in item.EnumerateObject())
            {
                if (property.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                {
                    return property.Value;
                }
            }
        }

        return null;
    }

    /// <summary>Reads all the text, and puts Python's own numbers in quotes.</summary>
    private static ReadOnlyMemory<char> Load(TextInput input)
    {
        var text = new ArrayBufferWriter<char>();
        for (bool quoted = false; input.Peek(16) is [var first, ..] rest;)
        {
            int length = first == '\\' ? Math.Min(2, rest.Length) : 1;
            if (!quoted && first is 'N' or 'I' or '-' && PythonNumberAt(rest) is { } number)
            {
                text.Write($"\"{number}\"");
                input.Advance(number.Length);
                continue;
            }

            quoted ^= first == '"';
            length += rest[length..].IndexOfAny("\"\\NI-") is >= 0 and var plain ? plain : rest.Length - length;
            text.Write(rest[..length]);
            input.Advance(length);
        }

        return text.WrittenMemory;
    }

    private static string? PythonNumberAt(ReadOnlySpan<char> text)
    {
        foreach (string number in PythonNumbers)
        {
            if (text.StartsWith(number))
            {
                return number;
            }
        }

        return null;
    }
}
