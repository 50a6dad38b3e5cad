using System.Text.Json;

namespace RenEEL.IO;

/// <summary>Finds the nodes and links in JSON, wherever the usual programs put them.</summary>
/// <param name="Graph">The object that holds them.</param>
/// <param name="Nodes">The nodes, which may be left out.</param>
/// <param name="Links">The links.</param>
internal sealed record NodeLinkDocument(JsonElement Graph, List<JsonElement> Nodes, List<JsonElement> Links)
{
    /// <summary>The ids of the nodes where they are the keys of an object, as in JSON Graph Format, or null.</summary>
    public List<string>? NodeIds { get; private init; }

    /// <summary>The properties around the nodes and links that say nothing that we know.</summary>
    public List<JsonProperty> Others { get; private init; } = [];

    /// <summary>The number of graphs in the file, of which this is the first.</summary>
    public int GraphCount { get; private init; } = 1;

    /// <summary>Whether a link is an arc unless it says otherwise, or null if the file leaves that open.</summary>
    public bool? IsDirected => Flag(Graph.Property("directed")) ?? Graphology("type")?.ToString() switch
    {
        "directed" or "mixed" => true,
        "undirected" => false,
        _ => null,
    };

    public bool IsMultigraph => Flag(Graph.Property("multigraph") ?? Graphology("multi")) == true;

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
    public static IEnumerable<JsonProperty> Fields(JsonElement item) =>
        Opened(Members(item), "data", "attributes", "position");

    /// <summary>The same for a link, whose weight may also stand under <c>metadata</c> or <c>properties</c>.</summary>
    public static IEnumerable<JsonProperty> LinkFields(JsonElement link) =>
        Opened(Fields(link), "metadata", "properties");

    /// <summary>Whether a field of a link says that it is an arc, or null if it is about something else.</summary>
    public static bool? SaysDirected(JsonProperty field) =>
        field.NameEquals("directed") ? Flag(field.Value) : field.NameEquals("undirected") ? !Flag(field.Value) : null;

    /// <summary>The names of a link's two ends, which count as a pair.</summary>
    public static (string Source, string Target)? EndNames(JsonElement link) =>
        Has(link, "source", "target") ?? Has(link, "source_id", "target_id") ?? Has(link, "from", "to");

    private static (string, string)? Has(JsonElement link, string source, string target) =>
        Field(link, source) is not null && Field(link, target) is not null ? (source, target) : null;

    private static bool? Flag(JsonElement? value) =>
        value?.ValueKind switch { JsonValueKind.True => true, JsonValueKind.False => false, _ => null };

    private static IEnumerable<JsonProperty> Members(JsonElement? item) =>
        item is { ValueKind: JsonValueKind.Object } holder ? holder.EnumerateObject().AsEnumerable() : [];

    private static List<JsonElement> Items(JsonElement? item) =>
        item is { ValueKind: JsonValueKind.Array } list ? [.. list.EnumerateArray()] : [];

    /// <summary>Replaces the objects with some names by what they hold, and drops nulls.</summary>
    private static IEnumerable<JsonProperty> Opened(IEnumerable<JsonProperty> fields, params string[] names) => fields
        .SelectMany(field => field.Value.ValueKind == JsonValueKind.Object && names.Contains(field.Name)
            ? Members(field.Value)
            : [field])
        .Where(field => field.Value.ValueKind != JsonValueKind.Null);

    private static bool IsCxAspect(JsonElement item) => item.Property("CXVersion", "numberVerification") is not null;

    /// <summary>Cytoscape may list nodes and edges together. An item's group decides, where it has one.</summary>
    private static bool IsLink(JsonElement item) => item.Property("group")?.ToString() is var group
        && (group == "edges" || (group != "nodes" && EndNames(item) is not null));

    private static string? FirstOf(JsonElement holder, params string[] names) =>
        Array.Find(names, name => holder.Property(name) is not null);

    private static IEnumerable<JsonProperty> Besides(JsonElement holder, params string?[] names) =>
        Members(holder).Where(member => !names.Contains(member.Name, StringComparer.OrdinalIgnoreCase));

    /// <summary>Whether a property of a graph is one that declares its kind.</summary>
    private static bool DeclaresKind(JsonProperty member) => member.Name.ToLowerInvariant() switch
    {
        "directed" or "multigraph" => Flag(member.Value) is not null,
        "options" => member.Value.Property("type")?.ToString() is "directed" or "undirected" or "mixed",
        _ => false,
    };

    private static NodeLinkDocument? Search(JsonElement holder)
    {
        if (holder.ValueKind == JsonValueKind.Array)
        {
            var items = holder.EnumerateArray().ToLookup(IsLink);
            return items[true].Any() ? new(holder, [.. items[false]], [.. items[true]]) : null;
        }

        return FirstOf(holder, "links", "edges", "connections") is { } links
            && holder.Property(links) is { ValueKind: JsonValueKind.Array }
            ? WithLinks(holder, links)
            : SearchInside(holder);
    }

    private static NodeLinkDocument WithLinks(JsonElement holder, string links)
    {
        string? name = FirstOf(holder, "nodes", "items", "vertices", "elements");
        var nodes = name is null ? null : holder.Property(name);
        var byId = Members(nodes).ToList();
        bool areById = byId.Count > 0 && byId.TrueForAll(node => node.Value.ValueKind == JsonValueKind.Object);
        var list = areById ? byId.ConvertAll(node => node.Value) : Items(nodes);
        return new(holder, list, Items(holder.Property(links)))
        {
            NodeIds = areById ? byId.ConvertAll(node => node.Name) : null,
            Others = [.. Besides(holder, links, list is [] ? null : name).Where(member => !DeclaresKind(member))],
        };
    }

    private static NodeLinkDocument? SearchInside(JsonElement holder)
    {
        string? name = FirstOf(holder, "elements", "network", "graph", "graphs");
        List<JsonElement> graphs =
            name is null ? [] : name == "graphs" ? Items(holder.Property(name)) : [holder.Property(name)!.Value];
        if (graphs is [] || Search(graphs[0]) is not { } found)
        {
            return null;
        }

        // Cytoscape says what it has to say of the graph beside its elements.
        bool isGraph = name == "elements";
        return found with
        {
            Graph = isGraph ? holder : found.Graph,
            GraphCount = Math.Max(graphs.Count, found.GraphCount),
            Others = [.. Besides(holder, name).Where(member => !(isGraph && DeclaresKind(member))), .. found.Others],
        };
    }

    private JsonElement? Graphology(string option) => Graph.Property("options")?.Property(option);
}
