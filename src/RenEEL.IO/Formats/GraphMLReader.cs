namespace RenEEL.IO;

/// <summary>Reads the first graph of a GraphML file, with the graphs nested in it flattened.</summary>
internal sealed class GraphMLReader
{
    private readonly TextInput input;
    private readonly GraphReadOptions options;
    private readonly DeclaredNodes nodes;
    private readonly EdgeCollector edges;
    private readonly EdgeAttributes attributes;

    /// <summary>The name of each key. networkx declares a key for each type that an attribute has.</summary>
    private readonly Dictionary<string, string> keyNames = [];

    /// <summary>The name of each key of nodes, and the same in lower case or else yEd's word for it.</summary>
    private readonly Dictionary<string, (string Name, string Role)> nodeKeys = [];
    private readonly Dictionary<string, string> nodeDefaults = [];
    private string? defaultWeight;
    private string? communityName;
    private string? defaultCommunity;

    public GraphMLReader(TextInput input, GraphReadOptions options, DeclaredNodes nodes)
    {
        (this.input, this.options, this.nodes) = (input, options, nodes);
        edges = new EdgeCollector(input, options, GraphFormat.GraphML, nodes);
        attributes = new EdgeAttributes(edges, options);
    }

    public GraphFile Read()
    {
        Walk();
        return edges.Finish();
    }

    /// <summary>Declares the nodes and checks the edges, which is all that a partition needs.</summary>
    public void Walk()
    {
        int graphs = 0;
        string? text = XmlCursor.Read(input, "graphml", options.KeepAttributes, xml =>
        {
            foreach (string element in xml.Children())
            {
                if (element == "key")
                {
                    ReadKey(xml, isLate: graphs > 0);
                }
                else if (element == "graph" && graphs++ == 0)
                {
                    ReadGraph(xml);
                }
                else if (element == "data")
                {
                    PassOver(xml);
                }
            }
        });
        if (graphs == 0)
        {
            throw input.Error(0, "The file has no <graph>.");
        }

        if (graphs > 1)
        {
            input.Notice(Invariant($"Only the first of {graphs} graphs was read."));
        }

        attributes.Settle(XmlCursor.ContentOf(text, nodes));
    }

    private void ReadKey(XmlCursor xml, bool isLate)
    {
        string id = xml.Required("id"), name = xml["attr.name"] ?? xml["yfiles.type"] ?? id;
        string owner = xml["for"] ?? "all", role = xml["yfiles.type"] ?? name.ToLowerInvariant();
        string? fallback = xml.Default();

        // A file may give a key of nodes and one of edges the same id.
        keyNames[id] = owner == "node" ? keyNames.GetValueOrDefault(id, name) : name;
        if (owner is "node" or "all")
        {
            nodeKeys[id] = (name, role);
            if (nodes.OfferCommunity(name))
            {
                (communityName, defaultCommunity) = (name, fallback);
            }

            if (fallback is not null)
            {
                nodeDefaults[name] = fallback;
            }
        }

        if (owner is "edge" or "all")
        {
            string before = attributes.WeightName;
            if (attributes.Offer(name, fallback))
            {
                defaultWeight = isLate ? throw input.Error("The <key> for the weights must stand before the <graph>.")
                    : fallback ?? (name == before ? defaultWeight : null);
            }
        }
    }

    private void ReadGraph(XmlCursor xml)
    {
        string? edgeDefault = xml["edgedefault"];
        edges.DeclaresArcs |= edgeDefault == "directed";
        foreach (string element in xml.Children())
        {
            switch (element)
            {
                case "node":
                    ReadNode(xml);
                    break;
                case "edge":
                    ReadEdge(xml, edgeDefault);
                    break;
                case "data":
                    PassOver(xml);
                    break;
                case "hyperedge":
                    throw input.Error("A hyperedge cannot be read as an edge between two nodes.");
            }
        }
    }

    /// <summary>Counts data of a graph or of the whole file as unread.</summary>
    private void PassOver(XmlCursor xml)
    {
        string key = xml["key"] ?? "";
        if (xml.Text().Length > 0)
        {
            edges.Unread.Add(FieldKind.Key, keyNames.GetValueOrDefault(key, key));
        }
    }

    private void ReadNode(XmlCursor xml)
    {
        var node = nodes.Declare(xml.Required("id"));
        xml.PassOverAttributes(edges.Unread, FieldKind.NodeAttribute, "id", "yfiles.foldertype");
        node.Community = defaultCommunity;
        foreach (var (name, value) in nodeDefaults)
        {
            nodes.Offer(node, name, value, edges.Unread);
        }

        string? labelName = null;
        foreach (string element in xml.Children())
        {
            string key = xml["key"] ?? "";
            var (name, role) = nodeKeys.GetValueOrDefault(key, (key, key));
            if (element == "graph")
            {
                input.Notice("Nested graphs were flattened, and the nodes that hold them were kept.");
                ReadGraph(xml);
            }
            else if (element == "data" && (role == "label" || (role is "name" or "nodegraphics" && node.Label is null)))
            {
                if (labelName is not null)
                {
                    nodes.Offer(node, labelName, node.Label, edges.Unread);
                }

                // The drawing of a yEd node may have several labels, and the first names it.
                (node.Label, labelName) = (xml.Text(part: role == "label" ? null : "NodeLabel"), name);
            }
            else if (element == "data")
            {
                string value = xml.Text();
                node.Community = name == (communityName ?? Vocabulary.Community) ? value : node.Community;
                nodes.Offer(node, name, value, edges.Unread);
            }
        }
    }

    private void ReadEdge(XmlCursor xml, string? edgeDefault)
    {
        long line = input.Line;
        int source = nodes.KeyOf(xml.Required("source")), target = nodes.KeyOf(xml.Required("target"));
        xml.PassOverAttributes(edges.Unread, FieldKind.EdgeAttribute, "id", "source", "target", "directed");
        edges.DeclaresArcs |= xml["directed"] is "true" or "1";
        bool isUndirected = xml["directed"] is { } directed ? directed is "false" or "0" : edgeDefault == "undirected";
        string? weight = defaultWeight;
        foreach (string element in xml.Children())
        {
            if (element == "graph")
            {
                ReadGraph(xml);
            }
            else if (element == "data" && xml["key"] is { } key && xml.Text() is var text
                && attributes.Offer(keyNames.GetValueOrDefault(key, key), text) && text.Length > 0)
            {
                weight = text;
            }
        }

        (input.Line, edges.AreUndirected) = (line, isUndirected);
        edges.Add(source, target, weight);
    }
}
