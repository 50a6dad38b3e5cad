using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using static System.FormattableString;

namespace RenEEL;

/// <summary>
/// Writes a partition as an array with the label of each node, and reads one as <see cref="Partition.FromLabels"/>
/// does. It is used without being registered, and is public so that generated serializers can reach it.
/// </summary>
public sealed class PartitionJsonConverter : JsonConverter<Partition>
{
    /// <inheritdoc/>
    public override Partition Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        if (reader.TokenType != JsonTokenType.StartArray)
        {
            throw new JsonException($"A partition is an array of labels, not a {reader.TokenType} token.");
        }

        List<int> labels = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            labels.Add(ReadLabel(ref reader, options) is { } label and >= 0 ? label : throw new JsonException(Invariant(
                $"Node {labels.Count} has the label {JsonElement.ParseValue(ref reader).GetRawText()}. ")
                + "A label is a whole number from 0 to 2147483647."));
        }

        return Partition.FromLabels(CollectionsMarshal.AsSpan(labels));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Partition value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(options);
        bool asText = options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString);
        writer.WriteStartArray();
        foreach (int label in value.Labels)
        {
            if (asText)
            {
                writer.WriteStringValue(label.ToString(CultureInfo.InvariantCulture));
            }
            else
            {
                writer.WriteNumberValue(label);
            }
        }

        writer.WriteEndArray();
    }

    private static int? ReadLabel(ref Utf8JsonReader reader, JsonSerializerOptions options) => reader.TokenType switch
    {
        JsonTokenType.Number when reader.TryGetInt32(out int label) => label,
        JsonTokenType.String when options.NumberHandling.HasFlag(JsonNumberHandling.AllowReadingFromString)
            && int.TryParse(reader.GetString(), CultureInfo.InvariantCulture, out int label) => label,
        _ => null,
    };
}
