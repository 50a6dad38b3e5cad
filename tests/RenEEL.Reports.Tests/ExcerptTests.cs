namespace RenEEL.Reports.Tests;

public class ExcerptTests
{
    private static readonly Graph Graph = Solved.Noisy.Graph;
    private static readonly CommunityNetwork Network = new(Solved.Noisy);

    [Test]
    public void A_network_at_the_limits_is_taken_whole()
    {
        var edges = EdgesAmong(Enumerable.Range(0, 80));

        var excerpt = new Excerpt(Network, new(WholeNodes: 80, Communities: 1, Nodes: 1, edges.Length));

        (excerpt.HasAllNodes, excerpt.EdgesPerNode).ShouldBe((true, null));
        EdgesOf(excerpt).ShouldBe(edges, ignoreOrder: true);
    }

    [Test]
    public void A_larger_one_gives_the_strongest_nodes_of_the_largest_communities_and_their_edges()
    {
        var excerpt = new Excerpt(Network, new(WholeNodes: 79, Communities: 3, Nodes: 20, Edges: 1000));

        excerpt.HasAllNodes.ShouldBeFalse();
        excerpt.Nodes.Length.ShouldBeInRange(17, 20);
        var largest = Solved.Noisy.Communities.OrderByDescending(community => community.Size).Take(3).ToArray();
        excerpt.Members.Length.ShouldBe(3);
        foreach (var (taken, community) in excerpt.Members.Zip(largest))
        {
            taken.ShouldBeSubsetOf(community.Members);
            community.Members.Except(taken).ShouldAllBe(left =>
                excerpt.PlaceOf(left) == -1 && Graph.Strength(left) <= taken.Min(Graph.Strength));
        }

        EdgesOf(excerpt).ShouldBe(EdgesAmong(excerpt.Nodes), ignoreOrder: true);
    }

    [Test]
    public void With_too_many_edges_each_node_keeps_its_heaviest()
    {
        var excerpt = new Excerpt(Network, new(WholeNodes: 80, Communities: 1, Nodes: 1, Edges: 160));

        var (all, kept) = (EdgesAmong(excerpt.Nodes), EdgesOf(excerpt));

        excerpt.EdgesPerNode.ShouldBe(2);
        kept.Length.ShouldBeLessThanOrEqualTo(160);
        kept.ShouldBeUnique();
        kept.ShouldBeSubsetOf(all);
        excerpt.Nodes.ShouldAllBe(node => Heaviest(kept, node).SequenceEqual(Heaviest(all, node)));
    }

    [Test]
    public void The_edges_that_lone_nodes_do_not_need_go_to_the_others()
    {
        var builder = new GraphBuilder(100);
        for (int pair = 0; pair < 100; pair++)
        {
            builder.AddEdge(pair % 10, 10 + (pair / 10));
        }

        var network = new CommunityNetwork(Solved.Scripted(builder.Build(), _ => 0));

        new Excerpt(network, new(WholeNodes: 100, Communities: 1, Nodes: 1, Edges: 99)).EdgesPerNode.ShouldBe(99 / 20);
    }

    private static IEnumerable<double> Heaviest(Link[] edges, int node) =>
        edges.Where(edge => edge.First == node || edge.Second == node)
            .Select(edge => edge.Weight).OrderDescending().Take(2);

    private static Link[] EdgesOf(Excerpt excerpt) =>
    [
        .. from edge in excerpt.Edges
           let ends = new[] { excerpt.Nodes[edge.First], excerpt.Nodes[edge.Second] }
           select new Link(ends.Min(), ends.Max(), edge.Weight),
    ];

    private static Link[] EdgesAmong(IEnumerable<int> nodes) =>
    [
        .. from node in nodes
           from edge in Graph.Neighbors(node).ToArray().Zip(Graph.Weights(node).ToArray())
           where edge.First > node && nodes.Contains(edge.First)
           select new Link(node, edge.First, edge.Second),
    ];
}
