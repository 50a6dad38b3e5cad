using System.Xml;

namespace RenEEL.IO;

/// <summary>Writes records as GraphML.</summary>
internal sealed class GraphMLWriter(XmlWriter xml, AttributedGraph graph, List<AddedAttribute> added)
    : XmlGraphWriter(xml, "http://graphml.graphdrawing.org/xmlns", graph, added)
{
    protected override void WriteGraph()
    {
        Open("graphml");
        HashSet<string> taken = [.. Added.Select(attribute => attribute.Name)];
        var (ofGraph, ofNodes) = (Keys(Graph.Whole, "graph"), Keys(Graph.Nodes, "node"));
        Added.ForEach(attribute => Key(attribute.Name, "node", attribute.Name, attribute.Type));
        var ofEdges = Keys(Graph.Edges, "edge");
        string? addedWeight = Graph.NeedsWeights ? XmlText.Free(Vocabulary.Weight, taken) : null;
        if (addedWeight is not null)
        {
            Key(addedWeight, "edge", Vocabulary.Weight, "double");
        }

        Open("graph", ("edgedefault", Graph.IsDirected ? "directed" : "undirected"));
        Graph.Whole.Records.ToList().ForEach(whole => Data(whole, ofGraph));
        foreach (var (number, node) in Graph.Nodes.Records.Index())
        {
            Open("node", ("id", node.Id));
            Data(node, ofNodes);
            Added.ForEach(attribute => Leaf(attribute.Name, attribute.ValueOf(number)));
            Close();
        }

        foreach (var edge in Graph.Edges.Records)
        {
            Open("edge", ("id", edge.Id), ("source", edge.Ends.Source), ("target", edge.Ends.Target),
                ("directed", edge.IsDirected == !Graph.IsDirected ? XmlConvert.ToString(!Graph.IsDirected) : null));
            Data(edge, ofEdges);
            if (addedWeight is not null)
            {
                Leaf(addedWeight, WeightOf(edge));
            }

            Close();
        }

        // Gephi knows a position or a colour by the id of its key, so ids follow the names.
        Dictionary<string, string> Keys(RecordSet set, string owner) => set.Types.ToDictionary(type => type.Key, type =>
        {
            string title = TitleOf(set, type.Key);
            string id = XmlText.Free(XmlConvert.EncodeNmToken(title is "" ? "_" : title), taken);
            Key(id, owner, title, type.Value);
            return id;
        });

        void Key(string id, string owner, string name, string type) =>
            Open("key", ("id", id), ("for", owner), ("attr.name", name), ("attr.type", type)).Close();

        void Leaf(string key, string value) => Open("data", ("key", key)).Close(value);

        void Data(Record record, Dictionary<string, string> keys)
        {
            foreach (var (name, value) in record.Values)
            {
                Leaf(keys[name], value);
            }
        }
    }
}
