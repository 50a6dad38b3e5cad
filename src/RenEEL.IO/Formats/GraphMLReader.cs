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
    private readonly Dictionary<string, string> edgeKeys = [];
    private readonly Dictionary<string, string> nodeKeys = [];
    private readonly Dictionary<string, string> defaultSides = [];
    private string? defaultWeight;
    private string? defaultCommunity;

    public GraphMLReader(TextInput input, GraphReadOptions options, DeclaredNodes nodes)
    {
        (this.input, this.options, this.nodes) = (input, options, nodes);
        attributes = new EdgeAttributes(input, options);
        edges = new EdgeCollector(input, options, GraphFormat.GraphML, nodes);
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

        attributes.Settle(edges, XmlCursor.ContentOf(text, nodes));
    }

    private void ReadKey(XmlCursor xml, bool isLate)
    {
        string id = xml.Required("id"), name = xml["attr.name"] ?? id, owner = xml["for"] ?? "all";
        string role = xml["yfiles.type"] ?? name.ToLowerInvariant();
        bool isNumber = RecordSet.IsNumberType(xml["attr.type"]);
        string? fallback = xml.Default();
        if (owner is "node" or "all")
        {
            nodeKeys[id] = role;
            defaultCommunity = role == Vocabulary.Community ? fallback : defaultCommunity;
            if (fallback is not null && DeclaredNodes.SideAttributes.Contains(role))
            {
                defaultSides[role] = fallback;
            }
        }

        if (owner is "edge" or "all")
        {
            edgeKeys[id] = name;
            string before = attributes.WeightName;
            if (attributes.Offer(name, isNumber))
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
                case "hyperedge":
                    throw input.Error("A hyperedge cannot be read as an edge between two nodes.");
            }
        }
    }

    private void ReadNode(XmlCursor xml)
    {
        var node = nodes.Declare(xml.Required("id"));
        node.Community = defaultCommunity;
        foreach (var (name, value) in defaultSides)
        {
            node.OfferSide(name, value);
        }

        foreach (string element in xml.Children())
        {
            string key = xml["key"] ?? "";
            switch (element, nodeKeys.GetValueOrDefault(key, key))
            {
                case ("graph", _):
                    input.Notice("Nested graphs were flattened, and the nodes that hold them were kept.");
                    ReadGraph(xml);
                    break;
                case ("data", "label"):
                    node.Label = xml.Text();
                    break;
                case ("data", "name" or "nodegraphics") when node.Label is null:
                    // The drawing of a yEd node may have several labels, and the first names it.
                    node.Label = xml.Text(part: "NodeLabel");
                    break;
                case ("data", Vocabulary.Community):
                    node.Community = xml.Text();
                    break;
                case ("data", var name) when DeclaredNodes.SideAttributes.Contains(name):
                    node.OfferSide(name, xml.Text());
                    break;
            }
        }
    }

    private void ReadEdge(XmlCursor xml, string? edgeDefault)
    {
        long line = input.Line;
        int source = nodes.KeyOf(xml.Required("source")), target = nodes.KeyOf(xml.Required("target"));
        edges.DeclaresArcs |= xml["directed"] is "true" or "1";
        bool isUndirected = xml["directed"] is { } directed ? directed is "false" or "0" : edgeDefault == "undirected";
        string? weight = defaultWeight;
        foreach (string element in xml.Children())
        {
            if (element == "graph")
            {
                ReadGraph(xml);
            }
            else if (element == "data" && xml["key"] is { } key
                && attributes.Offer(edgeKeys.GetValueOrDefault(key, key), isNumber: false))
            {
                weight = xml.Text() is { Length: > 0 } text ? text : weight;
            }
        }

        (input.Line, edges.AreUndirected) = (line, isUndirected);
        edges.Add(source, target, weight);
    }
}
