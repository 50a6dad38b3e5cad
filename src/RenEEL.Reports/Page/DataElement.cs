using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace RenEEL.Reports;

/// <summary>Writes an element that holds one JSON object for the script.</summary>
internal sealed class DataElement(Utf8JsonWriter json, CancellationToken cancellationToken)
{
    public Utf8JsonWriter Json => json;

    public static Html Compose(string id, Action<DataElement> writeProperties, CancellationToken cancellationToken)
    {
        // This encoder escapes <, > and & whatever ranges it allows, so no name can end the element or open a comment.
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes, new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        json.WriteStartObject();
        writeProperties(new DataElement(json, cancellationToken));
        json.WriteEndObject();
        json.Flush();
        var data = Html.Trusted(Encoding.UTF8.GetString(bytes.WrittenSpan));
        return $"""<script type="application/json" id="{id}">{data}</script>""";
    }

    public void Write<T>(string name, IEnumerable<T> values, Action<T> write)
    {
        cancellationToken.ThrowIfCancellationRequested();
        json.WriteStartArray(name);
        foreach (var value in values)
        {
            write(value);
        }

        json.WriteEndArray();
    }
}
