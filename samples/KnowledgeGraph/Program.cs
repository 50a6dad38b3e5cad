// Turns entities and their relations into a tree of named communities, each leaf small enough for one prompt.
using RenEEL;
using RenEEL.Analysis;

Relation[] relations =
[
    new("Jupiter", "holds", "Io"), new("Jupiter", "holds", "Europa"), new("Io", "resonates with", "Europa"),
    new("Galileo", "orbited", "Jupiter"), new("Galileo", "flew past", "Io"), new("Galileo", "flew past", "Europa"),
    new("Saturn", "holds", "Titan"), new("Saturn", "holds", "Enceladus"), new("Cassini", "orbited", "Saturn"),
    new("Cassini", "flew past", "Titan"), new("Cassini", "flew past", "Enceladus"), new("Titan", "dwarfs", "Enceladus"),
    new("Cassini", "flew past", "Jupiter"), new("Saturn", "lies beyond", "Jupiter"), new("Titan", "outweighs", "Io"),
    new("Enceladus", "is icy like", "Europa"), new("Cassini", "followed", "Galileo"),
    new("Marie Curie", "married", "Pierre Curie"), new("Marie Curie", "discovered", "radium"),
    new("Pierre Curie", "discovered", "radium"), new("Marie Curie", "discovered", "polonium"),
    new("Pierre Curie", "discovered", "polonium"), new("radium", "decays in steps to", "polonium"),
    new("Rutherford", "named", "alpha rays"), new("Rutherford", "worked with", "Geiger"),
    new("Geiger", "counted", "alpha rays"), new("Marsden", "worked with", "Geiger"),
    new("Rutherford", "taught", "Marsden"), new("Marsden", "scattered", "alpha rays"),
    new("radium", "emits", "alpha rays"), new("polonium", "emits", "alpha rays"), new("Marsden", "used", "radium"),
    new("Rutherford", "met", "Marie Curie"), new("Rutherford", "met", "Pierre Curie"),
];

var graph = KeyedGraph.FromEdges(relations, relation => relation.Subject, relation => relation.Object);
var tree = Hierarchy.Build(graph, leafSize: 5);

// A relation belongs to the leaf that holds both its ends. A pipeline would summarize these, and then their parents.
var facts = relations
    .Where(relation => tree.LeafOf(relation.Subject) == tree.LeafOf(relation.Object))
    .ToLookup(relation => tree.LeafOf(relation.Subject));
foreach (var root in tree.Roots)
{
    Print(root);
}

void Print(NestedCommunity<string> community)
{
    string indent = new(' ', 2 * community.Level);
    Console.WriteLine($"{indent}{community.Id}: {Name(community)}, {community.Members.Count} entities");
    foreach (var fact in facts[community])
    {
        Console.WriteLine($"{indent}  - {fact.Subject} {fact.Verb} {fact.Object}");
    }

    foreach (var child in community.Children)
    {
        Print(child);
    }
}

// A community is named after the two entities with the most relations inside it.
string Name(NestedCommunity<string> community)
{
    var inside = graph.GetSubgraph(community.Members);
    var ranked = inside.Keys.OrderByDescending(key => inside.Graph.Strength(inside.IndexOf(key)));
    return string.Join(" and ", ranked.Take(2));
}

internal sealed record Relation(string Subject, string Verb, string Object);
