namespace RenEEL.IO;

/// <summary>Reads a GEXF file of any version, with its hierarchy flattened and its times ignored.</summary>
internal sealed class GexfReader
{
    private readonly TextInput input;
    private readonly GraphReadOptions options;
    private readonly DeclaredNodes nodes;
    private readonly EdgeCollector edges;
    private readonly EdgeAttributes attributes;

    /// <summary>The title and the default of each attribute that may give a node's side, by its id.</summary>
    private readonly Dictionary<string, (string Title, string? Default)> sideAttributes = [];
    private string? defaultType;
    private string? communityId;
    private string? defaultCommunity;
    private string? weightId;
    private string? defaultWeight;

    public GexfReader(TextInput input, GraphReadOptions options, DeclaredNodes nodes)
    {
        (this.input, this.options, this.nodes) = (input, options, nodes);
        attributes = new EdgeAttributes(input, options);
        edges = new EdgeCollector(input, options, GraphFormat.Gexf, nodes);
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

        attributes.Settle(edges, XmlCursor.ContentOf(text, nodes));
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
                    var node = nodes.Declare(xml.Required("id"), xml["label"]);
                    node.Community = defaultCommunity;
                    foreach (var (title, value) in sideAttributes.Values)
                    {
                        node.OfferSide(title, value);
                    }

                    ReadContent(xml, node);
                    break;
                case "edge":
                    ReadEdge(xml);
                    break;
                case "attvalue" when owner is not null && communityId is not null && xml["for"] == communityId:
                    owner.Community = xml["value"];
                    break;
                case "attvalue" when sideAttributes.TryGetValue(xml["for"] ?? "", out var attribute):
                    owner?.OfferSide(attribute.Title, xml["value"]);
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
            if (!ofEdges && title.Equals(Vocabulary.Community, StringComparison.OrdinalIgnoreCase))
            {
                (communityId, defaultCommunity) = (id, xml.Default());
            }
            else if (!ofEdges && DeclaredNodes.SideAttributes.Contains(title.ToLowerInvariant()))
            {
                sideAttributes[id] = (title, xml.Default());
            }
            else if (ofEdges && attributes.Offer(title, RecordSet.IsNumberType(xml["type"])))
            {
                (weightId, defaultWeight) = (id, xml.Default());
            }
        }
    }

    private void ReadEdge(XmlCursor xml)
    {
        long line = input.Line;
        int source = nodes.KeyOf(xml.Required("source")), target = nodes.KeyOf(xml.Required("target"));
        edges.DeclaresArcs |= xml["type"] == "directed";
        edges.AreUndirected = (xml["type"] ?? defaultType) is "undirected" or "mutual";
        string? own = IsWeightItself ? xml["weight"] : null;
        string? listed = null;
        foreach (string _ in xml.Children().Where(element => element == "attvalues").SelectMany(_ => xml.Children()))
        {
            if ((xml["for"] ?? xml["id"]) == (weightId ?? attributes.WeightName))
            {
                if (listed is not null)
                {
                    input.Notice("Where an edge has several weights over time, the last one was read.");
                }

                listed = xml["value"];
            }
        }

        input.Line = line;
        edges.Add(source, target, listed ?? own ?? defaultWeight);
    }
}
