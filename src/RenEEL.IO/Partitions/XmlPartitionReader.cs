namespace RenEEL.IO;

/// <summary>Reads the communities that the nodes of a GraphML or GEXF file have as an attribute.</summary>
internal static class XmlPartitionReader
{
    public static void Read(TextInput input, GraphFormat format, bool ignoreLabels, MemberCollector members)
    {
        var options = new GraphReadOptions { Unweighted = true };
        var attribute = new CommunityAttribute();
        var nodes = new DeclaredNodes(input, new() { IgnoreLabels = ignoreLabels })
        {
            NamesOwnSidesApart = true,
            OfferCommunity = attribute.Offer,
        };
        Action walk = format == GraphFormat.Gexf
            ? new GexfReader(input, options, nodes).Walk
            : new GraphMLReader(input, options, nodes).Walk;
        walk();
        var names = nodes.Close(0);
        if (nodes.Declared.Count > 0 && nodes.Declared.All(node => node.Community is null))
        {
            throw input.Error(0, $"No node has the attribute '{Vocabulary.Community}'.");
        }

        attribute.Notice(input);

        // A label that had its id added, but is the only one in its spelling, still tells which node is meant.
        var spellings = nodes.Declared.CountBy(node => (LabelOf(node), SideOf(node))).ToDictionary();
        bool hasTwins = nodes.Declared.Any(IsTwin);
        foreach (var node in nodes.Declared)
        {
            input.Line = node.Line;
            members.Add(names[node.Number], node.Community, SideOf(node),
                otherName: !hasTwins ? null : IsTwin(node) ? LabelOf(node) : names[node.Number]);
        }

        string LabelOf(DeclaredNodes.Node node) =>
            ignoreLabels || string.IsNullOrWhiteSpace(node.Label) ? node.Id : node.Label.Trim();

        bool IsTwin(DeclaredNodes.Node node) =>
            names[node.Number] != LabelOf(node) && spellings[(LabelOf(node), SideOf(node))] == 1;

        static string? SideOf(DeclaredNodes.Node node) => node.HasOwnSide ? Vocabulary.NameOf(node.Side!.Value) : null;
    }
}
