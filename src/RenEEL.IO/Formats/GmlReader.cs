namespace RenEEL.IO;

/// <summary>Reads the first graph of a GML file.</summary>
internal sealed class GmlReader
{
    /// <summary>Stands for a value that is a list.</summary>
    private const string List = "[...]";

    private readonly TextInput input;
    private readonly GmlTokens tokens;
    private readonly DeclaredNodes nodes;
    private readonly EdgeCollector edges;
    private readonly EdgeAttributes attributes;
    private readonly AttributedGraph? kept;

    /// <summary>Edges wait here, because <c>value</c> is the weight only if no edge has a <c>weight</c>.</summary>
    private readonly List<Edge> waiting = [];

    /// <summary>The ids that are integers written in another way, such as 01, by their value.</summary>
    private readonly Dictionary<long, string> oddIds = [];

    /// <summary>The values of the node or edge that is being read.</summary>
    private readonly List<Field> fields = [];

    public GmlReader(TextInput input, GraphReadOptions options)
    {
        this.input = input;
        tokens = new GmlTokens(input);
        nodes = new DeclaredNodes(input, options);
        edges = new EdgeCollector(input, options, GraphFormat.Gml, nodes);
        attributes = new EdgeAttributes(edges, options, "value");
        kept = options.KeepAttributes ? new AttributedGraph() : null;
    }

    public GraphFile Read()
    {
        int graphs = 0;
        while (tokens.NextPair(out string key, out string? value))
        {
            if (value is null && Is(key, "graph") && graphs++ == 0)
            {
                ReadGraph();
            }
            else if (Is(key, "graph") || Is(key, "creator") || Is(key, "version"))
            {
                Skip(value);
            }
            else
            {
                edges.Unread.Add(FieldKind.Key, key);
                Skip(value);
            }
        }

        if (graphs == 0)
        {
            throw input.Error(
                0, $"A GML file has a list 'graph [', and this has none. For another format, use {Option.Format}.");
        }

        if (graphs > 1)
        {
            input.Notice(Invariant($"Only the first of {graphs} graphs was read."));
            kept?.Lost.Add("further graphs");
        }

        edges.AreUndirected = !edges.DeclaresArcs;
        foreach (var edge in waiting)
        {
            input.Line = edge.Line;
            string source = Declared(edge.Source), target = Declared(edge.Target);
            edges.Add(nodes.KeyOf(source), nodes.KeyOf(target), edge.Key == attributes.WeightName ? edge.Weight : null);
            edge.Record?.Ends = (source, target);
        }

        kept?.IsDirected = edges.DeclaresArcs;
        attributes.Settle(kept is null ? SourceContent.NotAskedFor : new SourceContent { Records = kept });
        return edges.Finish();
    }

    private static bool Is(string key, string name) => key.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Gives a record its values. Those of the list <c>graphics</c> are its looks.</summary>
    private static void Keep(RecordSet set, Record record, IEnumerable<Field> values)
    {
        foreach (var (key, value, isText) in values.OrderBy(field => field.Key.Contains('.')))
        {
            bool isLook = key.ToLowerInvariant() switch
            {
                "graphics.x" or "graphics.y" or "graphics.z" => set.TrySetNumber(record, key[^1..], value),
                "graphics.fill" => set.TrySetColor(record, value),
                _ => false,
            };
            if (!isLook)
            {
                // A key that stands again makes a list, whose further values are numbered.
                string name = key;
                for (int place = record.Values.Count; record.Values.ContainsKey(name); place++)
                {
                    name = Invariant($"{key}.{place}");
                }

                set.Set(record, name, value, isText ? "string" : RecordSet.TypeOfNumber(value));
            }
        }
    }

    private void ReadGraph()
    {
        List<Field> own = [];
        while (tokens.NextPair(out string key, out string? value))
        {
            if (value is null && (Is(key, "node") || Is(key, "edge")))
            {
                ReadItem(isNode: Is(key, "node"));
            }
            else if (Is(key, "directed") || Is(key, "multigraph"))
            {
                edges.DeclaresArcs |= Is(key, "directed") && value == "1";
                edges.IsMultigraph |= Is(key, "multigraph") && value == "1";
                Skip(value);
            }
            else
            {
                edges.Unread.Add(FieldKind.Key, key);
                Collect(key, value, own);
            }
        }

        if (kept is not null)
        {
            Keep(kept.Whole, kept.Whole.Add(), own);
        }
    }

    /// <summary>Passes over a value, which is null for a list.</summary>
    private void Skip(string? value)
    {
        if (value is null)
        {
            tokens.SkipList();
        }
    }

    /// <summary>Takes a value, or those of a list under names such as <c>graphics.x</c> if they are kept.</summary>
    private void Collect(string key, string? value, List<Field> into)
    {
        if (value is not null)
        {
            into.Add(new Field(key, value, tokens.WasQuoted));
        }
        else if (kept is null)
        {
            tokens.SkipList();
        }
        else
        {
            while (tokens.NextPair(out string inner, out value))
            {
                Collect(NodeLabels.Checked(input, $"{key}.{inner}").ToString(), value, into);
            }
        }
    }

    private void ReadItem(bool isNode)
    {
        long start = input.Line;
        fields.Clear();
        (string? Key, string? Value) weight = default;
        while (tokens.NextPair(out string key, out string? value))
        {
            if (!isNode && !Is(key, "source") && !Is(key, "target") && attributes.Offer(key, value ?? List))
            {
                weight = (key, value ?? List);
            }
            else if (isNode && value is null)
            {
                edges.Unread.Add(FieldKind.NodeAttribute, key);
            }

            Collect(key, value, fields);
        }

        (long end, input.Line) = (input.Line, start);
        var set = isNode ? kept?.Nodes : kept?.Edges;
        var record = set?.Add();
        if (isNode)
        {
            string id = Declare();
            record?.Id = id;
        }
        else
        {
            waiting.Add(new Edge(Required("source"), Required("target"), start, weight.Key, weight.Value, record));
            record?.Id = fields.Count(field => Is(field.Key, "id")) == 1 ? Take("id") : null;
        }

        if (record is not null)
        {
            Keep(set!, record, fields);
        }

        input.Line = end;
    }

    private string Declare()
    {
        // No edge can name a node without an id, so any id that is free will do.
        string id = Take("id") ?? Invariant($"#{nodes.Declared.Count + 1}");
        if (id is ['0' or '+', _, ..] && Numbers.TryWhole(id.AsSpan().TrimStart('+'), out long number))
        {
            oddIds.TryAdd(number, id);
        }

        int label = IndexOf("label") is >= 0 and var index ? index : IndexOf("name");
        var node = nodes.Declare(id, label < 0 ? null : fields[label].Value);
        foreach (var field in fields.Where((field, place) => place != label && !field.Key.Contains('.')))
        {
            nodes.Offer(node, field.Key, field.Value, edges.Unread);
        }

        return node.Id;
    }

    /// <summary>Ids are integers, so an edge may say 1 for the node 01, or the other way round.</summary>
    private string Declared(string id) =>
        (oddIds.Count == 0 && id is not ['0' or '+', _, ..]) || nodes.IsDeclared(id)
            || !Numbers.TryWhole(id.AsSpan().TrimStart('+'), out long number)
            ? id.Trim()
            : oddIds.GetValueOrDefault(number) ?? Invariant($"{number}");

    private int IndexOf(string key)
    {
        for (int index = 0; index < fields.Count; index++)
        {
            if (Is(fields[index].Key, key))
            {
                return index;
            }
        }

        return -1;
    }

    private string Required(string key) => Take(key) ?? throw input.Error($"The edge has no {key}.");

    /// <summary>Takes a value that is no attribute out of the fields.</summary>
    private string? Take(string key)
    {
        if (IndexOf(key) is not (>= 0 and var index))
        {
            return null;
        }

        string value = fields[index].Value;
        fields.RemoveAt(index);
        return IndexOf(key) < 0 ? value : throw input.Error($"The key {Wording.Quote(key)} stands twice in one list.");
    }

    private sealed record Field(string Key, string Value, bool IsText);

    private sealed record Edge(string Source, string Target, long Line, string? Key, string? Weight, Record? Record);
}
