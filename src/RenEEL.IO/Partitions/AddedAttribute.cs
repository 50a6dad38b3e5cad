namespace RenEEL.IO;

/// <summary>An attribute that every node gets in GraphML or GEXF.</summary>
/// <param name="Name">Its name. An attribute of the input that has it makes way.</param>
/// <param name="Type">Its type, as GraphML names it.</param>
/// <param name="ValueOf">Its value for a node.</param>
internal sealed record AddedAttribute(string Name, string Type, Func<int, string> ValueOf)
{
    /// <summary>The communities, and the sides of a bipartite graph unless its file has them already.</summary>
    public static List<AddedAttribute> Of(Graph graph, CommunityColumn column, bool hasSides = false)
    {
        AddedAttribute community = new(Vocabulary.Community, column.IsNumeric ? "int" : "string", node => column[node]);
        return hasSides || !graph.Kind.HasFlag(GraphKind.Bipartite)
            ? [community]
            : [community, new(Vocabulary.Side, "string", node => Vocabulary.NameOf(graph.SideOf(node)))];
    }

    public bool IsNamed(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Finds the name under which the input's own attribute makes way, if there is one among its names.
    /// </summary>
    public string? MakeWay(IEnumerable<string> names) =>
        names.Any(IsNamed) ? XmlText.Free($"previous_{Name}", [.. names]) : null;
}
