using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace RenEEL;

/// <summary>
/// Writes the learner and the base algorithms of options by name, and reads the built-in ones back. It is used without
/// being registered, and is public so that generated serializers can reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PluginJsonConverter : JsonConverterFactory
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => ConverterFor(typeToConvert) is not null;

    /// <inheritdoc/>
    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ConverterFor(typeToConvert);

    private static JsonConverter? ConverterFor(Type type) =>
        type == typeof(IEnsembleLearner) ? new Converter<IEnsembleLearner>(ReadLearner, WriteName)
        : type == typeof(IBaseAlgorithm) ? new Converter<IBaseAlgorithm>(ReadAlgorithm, WriteName)
        : type == typeof(IReadOnlyList<IBaseAlgorithm>) ? new Converter<IReadOnlyList<IBaseAlgorithm>>(ReadList, WriteList)
        : null;

    /// <summary>Releases up to 1.1.0 wrote a learner as an empty object, which stands for the default.</summary>
    private static IEnsembleLearner ReadLearner(JsonElement element) =>
        element.ValueKind == JsonValueKind.Object && element.GetPropertyCount() == 0
            ? Learners.Recursive
            : BuiltInNames.Learner(element.ToString());

    private static IBaseAlgorithm ReadAlgorithm(JsonElement element) => BuiltInNames.Algorithm(element.ToString());

    private static IBaseAlgorithm[] ReadList(JsonElement element) => element.ValueKind == JsonValueKind.Array
        ? [.. element.EnumerateArray().Select(ReadAlgorithm)]
        : throw new JsonException($"Base algorithms are an array of names, not {element.GetRawText()}.");

    private static void WriteName(Utf8JsonWriter writer, object? plugin) => writer.WriteStringValue(plugin?.ToString());

    private static void WriteList(Utf8JsonWriter writer, IReadOnlyList<IBaseAlgorithm> algorithms)
    {
        writer.WriteStartArray();
        foreach (var algorithm in algorithms)
        {
            WriteName(writer, algorithm);
        }

        writer.WriteEndArray();
    }

    private sealed class Converter<T>(Func<JsonElement, T> read, Action<Utf8JsonWriter, T> write) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            try
            {
                return read(JsonElement.ParseValue(ref reader));
            }
            catch (ArgumentException error)
            {
                throw new JsonException($"{error.Message} One of your own must be set again in code.", error);
            }
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => write(writer, value);
    }
}
