using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace RenEEL;

/// <summary>
/// Writes an objective as <c>{"Name":"cpm","Parameter":0.05}</c>, and reads that or <c>"cpm:0.05"</c>. It is used
/// without being registered, and is public so that generated serializers can reach it.
/// </summary>
public sealed class ObjectiveJsonConverter : JsonConverter<Objective>
{
    /// <inheritdoc/>
    public override Objective Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        try
        {
            return reader.TokenType switch
            {
                JsonTokenType.String => ObjectiveConverter.Parse(reader.GetString()!),
                JsonTokenType.StartObject => ReadProperties(JsonElement.ParseValue(ref reader), options),
                var other => throw new JsonException($"An objective is an object or a string, not a {other} token."),
            };
        }
        catch (ArgumentException error)
        {
            throw new JsonException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Objective value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        ArgumentNullException.ThrowIfNull(options);
        writer.WriteStartObject();
        writer.WriteString(Spell(nameof(value.Name), options), value.Name);
        if (value.Parameter != 0 || !OmitsZero(options))
        {
            writer.WritePropertyName(Spell(nameof(value.Parameter), options));
            if (options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString))
            {
                writer.WriteStringValue(value.Parameter.ToString(CultureInfo.InvariantCulture));
            }
            else
            {
                writer.WriteNumberValue(value.Parameter);
            }
        }

        writer.WriteEndObject();
    }

    /// <summary>Any other property is refused, since a misspelled parameter would give another objective.</summary>
    private static Objective ReadProperties(JsonElement element, JsonSerializerOptions options)
    {
        string? name = null, parameter = OmitsZero(options) ? "0" : null;
        foreach (var property in element.EnumerateObject())
        {
            if (Is(property, nameof(Objective.Name)))
            {
                name = property.Value.ToString();
            }
            else if (Is(property, nameof(Objective.Parameter)))
            {
                parameter = property.Value.ToString();
            }
            else if (!property.NameEquals("$id"))
            {
                throw new JsonException($"An objective has a Name and a Parameter, and no '{property.Name}'.");
            }
        }

        return name is null ? throw new JsonException("The objective has no Name.")
            : parameter is null ? ObjectiveConverter.Create(name, null)
            : ObjectiveConverter.Parse(name, parameter);

        bool Is(JsonProperty property, string member) =>
            property.Name.Equals(member, StringComparison.OrdinalIgnoreCase)
            || property.NameEquals(Spell(member, options));
    }

    private static string Spell(string member, JsonSerializerOptions options) =>
        options.PropertyNamingPolicy?.ConvertName(member) ?? member;

    private static bool OmitsZero(JsonSerializerOptions options) =>
        options.DefaultIgnoreCondition == JsonIgnoreCondition.WhenWritingDefault;
}
