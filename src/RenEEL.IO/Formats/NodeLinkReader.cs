using System.Text.Json;
using static RenEEL.IO.NodeLinkDocument;

namespace RenEEL.IO;

/// <summary>Reads node-link JSON.</summary>
internal sealed class NodeLinkReader
{
    /// <summary>What may give a node its id, and then its label.</summary>
    private static readonly string[] NameFields = ["id", "key", "name", "label"];

    private readonly TextInput input;
    private readonly GraphReadOptions options;
    private readonly DeclaredNodes nodes;
    private readonly EdgeCollector edges;
    private readonly EdgeAttributes attributes;
    private readonly AttributedGraph? kept;
    private bool? isDirected;

    public NodeLinkReader(TextInput input, GraphReadOptions options)
    {
        (this.input, this.options) = (input, options);
        nodes = new DeclaredNodes(input, options);
        edges = new EdgeCollector(input, options, GraphFormat.Json, nodes);
        attributes = new EdgeAttributes(edges, options, "value", "strength");
        kept = options.KeepAttributes ? new AttributedGraph() : null;
    }

    public GraphFile Read()
    {
        JsonText.Read(input, root => Read(Find(input, root)));
        kept?.IsDirected = edges.DeclaresArcs || (options.IsDirected && isDirected != false);
        attributes.Settle(kept is null ? SourceContent.NotAskedFor : new SourceContent { Records = kept });
        return edges.Finish();
    }

    /// <summary>The id of a node, or of the end of a link, which d3 replaces by the whole node.</summary>
    private static JsonElement? IdOf(JsonElement node) =>
        node.ValueKind == JsonValueKind.Object ? Field(node, NameFields) : node;

    /// <summary>networkx writes a tuple as a list, whose layout must not make it another name.</summary>
    private static string? Text(JsonElement? value) => value is { ValueKind: JsonValueKind.Array } list
        ? $"({string.Join(", ", list.EnumerateArray().Select(item => Text(item)))})"
        : value?.ToString();

    /// <summary>Whether a field is Cytoscape's way to tell nodes from edges.</summary>
    private static bool IsGroup(JsonProperty field) =>
        field.NameEquals("group") && field.Value.ToString() is "nodes" or "edges";

    /// <summary>A value as text, or nothing where it holds no data.</summary>
    private static string? Data(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Array => value.GetArrayLength() > 0 ? "[...]" : null,
        JsonValueKind.Object => value.EnumerateObject().Any() ? "{...}" : null,
        _ => value.ToString(),
    };

    private static void Keep(RecordSet set, Record record, IEnumerable<JsonProperty> fields)
    {
        foreach (var (name, value) in fields.Select(field => (field.Name, field.Value)))
        {
            string text = value.ValueKind == JsonValueKind.String ? value.ToString() : value.GetRawText();
            set.Set(record, name, text, value.ValueKind switch
            {
                JsonValueKind.Number => RecordSet.TypeOfNumber(text),
                JsonValueKind.String when JsonText.PythonNumbers.Contains(text) => "double",
                JsonValueKind.True or JsonValueKind.False => "boolean",
                _ => "string",
            });
        }
    }

    private void Read(NodeLinkDocument document)
    {
        (isDirected, edges.IsMultigraph) = (document.IsDirected, document.IsMultigraph);
        foreach (var other in document.Others.Where(other => Data(other.Value) is [_, ..]))
        {
            edges.Unread.Add(FieldKind.Key, other.Name);
        }

        if (document.GraphCount > 1)
        {
            input.Notice(Invariant($"Only the first of {document.GraphCount} graphs was read."));
            kept?.Lost.Add("further graphs");
        }

        if (kept is not null && document.Graph.Property("graph", "data") is { } own)
        {
            Keep(kept.Whole, kept.Whole.Add(), Fields(own));
        }

        var links = document.Links.Select(Parse).ToList();
        edges.DeclaresArcs =
            links is [] ? isDirected == true : links.Exists(link => (link.IsArc ?? isDirected) == true);

        // Where no node has a number for its id, a number in a link is a place in the list of nodes, as in d3.
        bool byPlace = links.Count > 0 && document is { Nodes.Count: > 0, NodeIds: null }
            && links.TrueForAll(link => link.HasNumberEnds)
            && !document.Nodes.Exists(node => Numbers.TryReal(
                Text(node.ValueKind == JsonValueKind.Object ? Field(node, "id", "key") : node), out _));
        foreach (var (place, node) in document.Nodes.Index())
        {
            string? id = document.NodeIds?[place] ?? Text(IdOf(node));
            Declare(byPlace || id is null ? Invariant($"{place}") : id, Text(Field(node, "label", "name")) ?? id, node);
        }

        foreach (var field in links.SelectMany(link => link.Fields))
        {
            attributes.Offer(field.Name, Data(field.Value));
        }

        links.ForEach(link => Add(link, declaresNodes: document.Nodes is []));
    }

    private Link Parse(JsonElement link, int index)
    {
        var (source, target) =
            EndNames(link) ?? throw input.Error(Invariant($"Link {index + 1} has no source or no target."));
        var fields = LinkFields(link).Where(field => SaysDirected(field) is null && !IsGroup(field)
            && !field.Name.Equals(source, StringComparison.OrdinalIgnoreCase)
            && !field.Name.Equals(target, StringComparison.OrdinalIgnoreCase));
        bool? isArc = Fields(link).Select(SaysDirected).FirstOrDefault(says => says is not null);
        return new Link(Field(link, source)!.Value, Field(link, target)!.Value, isArc, fields);
    }

    private void Declare(string id, string? label, JsonElement node)
    {
        var declared = nodes.Declare(id, label);
        foreach (var field in Fields(node).Where(field => !IsGroup(field)))
        {
            bool isName = NameFields.Contains(field.Name, StringComparer.OrdinalIgnoreCase)
                && Text(field.Value) is var text && (text == id || text == label || field.Name is "id" or "key");
            nodes.Offer(declared, field.Name, isName ? null : Data(field.Value), edges.Unread);
        }

        id = declared.Id;
        if (kept?.Nodes.Add() is { } record)
        {
            record.Id = id;
            Keep(kept.Nodes, record, Fields(node).Where(field => field.Name != "id"));
            if (label is not null && label != id)
            {
                kept.Nodes.Set(record, Vocabulary.Label, label, "string");
            }
        }
    }

    private void Add(Link link, bool declaresNodes)
    {
        string source = End(link.Source), target = End(link.Target);
        string? weight = link[attributes.WeightName];
        edges.AreUndirected = (link.IsArc ?? isDirected) == false;
        edges.Add(nodes.KeyOf(source), nodes.KeyOf(target), weight);
        if (kept?.Edges.Add() is { } record)
        {
            (record.Ends, record.IsDirected) = ((source, target), link.IsArc);
            record.Id = link["id"];
            Keep(kept.Edges, record, link.Fields.Where(field => field.Name != "id"));
        }

        string End(JsonElement end)
        {
            string id = Text(IdOf(end))?.Trim() ?? "";
            if (declaresNodes && !nodes.IsDeclared(id))
            {
                Declare(id, null, end);
            }

            return id;
        }
    }

    private sealed record Link(JsonElement Source, JsonElement Target, bool? IsArc, IEnumerable<JsonProperty> Fields)
    {
        public bool HasNumberEnds =>
            Source.ValueKind == JsonValueKind.Number && Target.ValueKind == JsonValueKind.Number;

        public string? this[string name] =>
            Fields.Where(field => field.Name == name).Select(field => Text(field.Value)).FirstOrDefault();
    }
}
