using System.Text.Json;

namespace RenEEL.IO;

/// <summary>Finds the nodes and links in JSON, wherever networkx, d3, Cytoscape or VOSviewer put them.</summary>
/// <param name="Graph">The object that holds them.</param>
/// <param name="Nodes">The nodes, which may be left out.</param>
/// <param name="Links">The links.</param>
internal sealed record NodeLinkDocument(JsonElement Graph, List<JsonElement> Nodes, List<JsonElement> Links)
{
    public static NodeLinkDocument Find(TextInput input, JsonElement root) => Search(root) ?? throw input.Error(0,
        root.Property("adjacency") is not null
            ? "This is networkx's adjacency JSON, which cannot be read. Write it with node_link_data."
        : root.ValueKind == JsonValueKind.Array && root.EnumerateArray().Any(IsCxAspect)
            ? "This is Cytoscape's CX JSON, which cannot be read. Export the network as .cyjs or GraphML."
        : root.Property("columns", "schema", "source", "from") is not null
            ? "This JSON holds a table by columns, which cannot be read. Write it as CSV, or with orient='records'."
        : """The JSON has no links. Expected {"nodes": [...], "links": [{"source": "a", "target": "b"}, ...]}.""");

    /// <summary>Finds a value of a node or a link. Cytoscape puts them under <c>data</c>.</summary>
    public static JsonElement? Field(JsonElement item, params ReadOnlySpan<string> names) =>
        (item.Property("data")?.Property(names) ?? item.Property(names) ?? item.Property("attributes")?.Property(names))
            is { ValueKind: not JsonValueKind.Null } value ? value : null;

    /// <summary>All the values of a node or a link.</summary>
    public static IEnumerable<JsonProperty> Fields(JsonElement item) => item.ValueKind != JsonValueKind.Object ? []
        : item.EnumerateObject().SelectMany(IEnumerable<JsonProperty> (property) =>
            property is { Name: "data" or "attributes" or "position", Value.ValueKind: JsonValueKind.Object }
                ? property.Value.EnumerateObject()
                : [property]).Where(property => property.Value.ValueKind != JsonValueKind.Null);

    /// <summary>The names of a link's two ends, which count as a pair.</summary>
    public static (string Source, string Target)? EndNames(JsonElement link) =>
        Has(link, "source", "target") ?? Has(link, "source_id", "target_id") ?? Has(link, "from", "to");

    private static (string, string)? Has(JsonElement link, string source, string target) =>
        Field(link, source) is not null && Field(link, target) is not null ? (source, target) : null;

    private static bool IsCxAspect(JsonElement item) => item.Property("CXVersion", "numberVerification") is not null;

    private static NodeLinkDocument? Search(JsonElement holder)
    {
        if (holder.ValueKind == JsonValueKind.Array)
        {
            // Cytoscape may list nodes and edges together.
            var items = holder.EnumerateArray().ToLookup(
                item => EndNames(item) is not null || item.Property("group")?.ToString() == "edges");
            return items[true].Any() ? new(holder, [.. items[false]], [.. items[true]]) : null;
        }

        if (holder.Property("links", "edges") is { ValueKind: JsonValueKind.Array } links)
        {
            var nodes = holder.Property("nodes", "items", "vertices");
            return new(holder, nodes is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : [],
                [.. links.EnumerateArray()]);
        }

        return holder.Property("elements", "network", "graph") is { } inner && Search(inner) is { } found
            ? (holder.Property("elements") is null ? found : found with { Graph = holder })
            : null;
    }
}
