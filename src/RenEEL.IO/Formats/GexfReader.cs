namespace RenEEL.IO;

/// <summary>Reads a GEXF file of any version, with its hierarchy flattened and its times ignored.</summary>
internal sealed class GexfReader
{
    private readonly TextInput input;
    private readonly GraphReadOptions options;
    private readonly DeclaredNodes nodes;
    private readonly EdgeCollector edges;
    private readonly EdgeAttributes attributes;

    /// <summary>The title and the default of each attribute of nodes, by its id.</summary>
    private readonly Dictionary<string, (string Title, string? Default)> nodeAttributes = [];
    private readonly Dictionary<string, string> edgeTitles = [];

    /// <summary>Edges wait here while an attribute such as <c>sign</c> may yet lose to their own weights.</summary>
    private readonly List<Edge> waiting = [];
    private string? defaultType;
    private string? communityId;
    private string? weightId;
    private string? defaultWeight;

    public GexfReader(TextInput input, GraphReadOptions options, DeclaredNodes nodes)
    {
        (this.input, this.options, this.nodes) = (input, options, nodes);
        edges = new EdgeCollector(input, options, GraphFormat.Gexf, nodes);
        attributes = new EdgeAttributes(edges, options);
    }

    /// <summary>Whether the weights are those that GEXF has a place for, and not another attribute.</summary>
    private bool IsWeightItself =>
        attributes.WeightName.Trim().Equals(Vocabulary.Weight, StringComparison.OrdinalIgnoreCase);

    public GraphFile Read()
    {
        Walk();
        return edges.Finish();
    }

    /// <summary>Declares the nodes and checks the edges, which is all that a partition needs.</summary>
    public void Walk()
    {
        int graphs = 0;
        string? text = XmlCursor.Read(input, "gexf", options.KeepAttributes, xml =>
        {
            foreach (string element in xml.Children())
            {
                if (element == "graph" && graphs++ == 0)
                {
                    defaultType = xml["defaultedgetype"];
                    edges.DeclaresArcs = defaultType == "directed";
                    if (xml["mode"] == "dynamic")
                    {
                        input.Notice("The graph changes over time, and all its times were read as one.");
                    }

                    ReadContent(xml, owner: null);
                }
            }
        });
        if (graphs != 1)
        {
            throw input.Error(0, Invariant($"A GEXF file has one <graph>, and this has {graphs}."));
        }

        bool haveOwnWeights = waiting.Exists(edge => edge.Own is not null) && attributes.Offer(Vocabulary.Weight, []);
        waiting.ForEach(edge => Add(edge, haveOwnWeights ? edge.Own : edge.Listed ?? defaultWeight));
        attributes.Settle(XmlCursor.ContentOf(text, nodes));
    }

    /// <summary>Reads what a graph, a node or one of their lists holds.</summary>
    private void ReadContent(XmlCursor xml, DeclaredNodes.Node? owner)
    {
        foreach (string element in xml.Children())
        {
            switch (element)
            {
                case "attributes":
                    ReadAttributes(xml);
                    break;
                case "nodes" or "edges" or "attvalues":
                    ReadContent(xml, owner);
                    break;
                case "node":
                    ReadNode(xml);
                    break;
                case "edge":
                    ReadEdge(xml);
                    break;
                case "attvalue" when owner is not null && (xml["for"] ?? xml["id"]) is { } id:
                    owner.Community = id == communityId ? xml["value"] : owner.Community;
                    nodes.Offer(owner, nodeAttributes.GetValueOrDefault(id).Title ?? id, xml["value"], edges.Unread);
                    break;
                default:
                    edges.Unread.Add(owner is null ? FieldKind.Key : FieldKind.NodeAttribute, element);
                    break;
            }
        }
    }

    private void ReadAttributes(XmlCursor xml)
    {
        bool ofEdges = xml["class"] == "edge";
        foreach (string _ in xml.Children().Where(element => element == "attribute"))
        {
            string id = xml.Required("id"), title = xml["title"] ?? id;
            string? fallback = xml.Default();
            if (!ofEdges)
            {
                nodeAttributes[id] = (title, fallback);
                communityId = nodes.OfferCommunity(title) ? id : communityId;
            }
            else if (attributes.Offer(edgeTitles[id] = title, fallback))
            {
                (weightId, defaultWeight) = (id, fallback);
            }
        }
    }

    private void ReadNode(XmlCursor xml)
    {
        var node = nodes.Declare(xml.Required("id"), xml["label"]);
        xml.PassOverAttributes(edges.Unread, FieldKind.NodeAttribute, "id", "label");
        foreach (var (id, (title, value)) in nodeAttributes)
        {
            node.Community = id == communityId ? value : node.Community;
            nodes.Offer(node, title, value, edges.Unread);
        }

        ReadContent(xml, node);
    }

    private void ReadEdge(XmlCursor xml)
    {
        // An edge is undirected unless it or its graph says otherwise.
        var edge = new Edge(nodes.KeyOf(xml.Required("source")), nodes.KeyOf(xml.Required("target")), input.Line,
            IsUndirected: (xml["type"] ?? defaultType) is null or "undirected" or "mutual", Own: xml["weight"]);
        edges.DeclaresArcs |= xml["type"] == "directed";
        xml.PassOverAttributes(edges.Unread, FieldKind.EdgeAttribute, "id", "source", "target", "type", "weight");
        foreach (string element in xml.Children())
        {
            if (element == "attvalues")
            {
                edge = edge with { Listed = ReadValues(xml) ?? edge.Listed };
            }
            else
            {
                edges.Unread.Add(FieldKind.EdgeAttribute, element);
            }
        }

        if (IsWeightItself)
        {
            Add(edge, edge.Listed ?? edge.Own ?? defaultWeight);
        }
        else if (options.WeightColumn is null)
        {
            waiting.Add(edge);
        }
        else
        {
            attributes.Offer(Vocabulary.Weight, edge.Own);
            Add(edge, edge.Listed ?? defaultWeight);
        }
    }

    /// <summary>Reads the attributes of an edge, and returns the one that is taken for the weights.</summary>
    private string? ReadValues(XmlCursor xml)
    {
        string? weight = null;
        foreach (string _ in xml.Children())
        {
            string id = xml["for"] ?? xml["id"] ?? "";
            bool isWeight = id == (weightId ?? attributes.WeightName);
            string title = isWeight ? attributes.WeightName : edgeTitles.GetValueOrDefault(id, $"#{id}");
            attributes.Offer(title, xml["value"]);
            if (isWeight && weight is not null)
            {
                input.Notice("Where an edge has several weights over time, the last one was read.");
            }

            weight = isWeight ? xml["value"] : weight;
        }

        return weight;
    }

    private void Add(Edge edge, string? weight)
    {
        (input.Line, edges.AreUndirected) = (edge.Line, edge.IsUndirected);
        edges.Add(edge.Source, edge.Target, weight);
    }

    /// <summary>An edge with its own weight, and the one that is listed among its attributes.</summary>
    private readonly record struct Edge(
        int Source, int Target, long Line, bool IsUndirected, string? Own, string? Listed = null);
}
