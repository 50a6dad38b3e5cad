namespace RenEEL.Reports.Tests;

public class NetworkLayoutTests
{
    private static readonly Dictionary<string, Func<RenEELResult>> Shapes = new()
    {
        ["one node"] = () => Solved.Scripted(Solved.Cliques(1, 1), _ => 0),
        ["noisy"] = () => Solved.Noisy,
        ["chain of cliques"] = () => Solved.Scripted(Solved.Cliques(60, 6), node => node / 6),
        ["clique"] = () => Solved.Scripted(Solved.Cliques(1, 70), _ => 0),
        ["star"] = () => Solved.Scripted(Tree(600, _ => 0), _ => 0),
        ["no edges"] = () => Solved.Scripted(new GraphBuilder(500).Build(), node => node),
        ["weightless"] = () => Solved.Scripted(Solved.Cliques(4, 5, weight: 0), node => node / 5),
        ["giant among dwarfs"] = () => Solved.Scripted(Tree(900, node => node / 3), node => node < 600 ? 0 : node),
    };

    private static IEnumerable<string> Names => Shapes.Keys;

    [TestCaseSource(nameof(Names))]
    public void Each_dot_lies_in_its_communitys_disc_and_nothing_overlaps(string shape)
    {
        var (network, excerpt, layout) = Lay(Shapes[shape]());

        foreach (var (node, dot) in excerpt.Nodes.Zip(layout.Dots))
        {
            var disc = layout.Discs[network.RankOf(node)];
            ((dot.Center - disc.Center).Magnitude + dot.Radius).ShouldBeLessThan(disc.Radius);
        }

        foreach (var circles in new[] { layout.Dots, layout.Discs })
        {
            circles.Index().ShouldAllBe(one => circles.Take(one.Index).All(other =>
                (one.Item.Center - other.Center).Magnitude > one.Item.Radius + other.Radius));
        }
    }

    [TestCase(400, TestName = "{m}(in one community)")]
    [TestCase(1, TestName = "{m}(as communities)")]
    public void The_edges_of_a_grid_are_short(int communitySize)
    {
        // The nodes are numbered at random, so that their order gives nothing away.
        int[] nodes = [.. Enumerable.Range(0, 400)];
        new Random(1).Shuffle(nodes);
        var grid = new GraphBuilder(400);
        for (int cell = 0; cell < 380; cell++)
        {
            grid.AddEdge(nodes[cell], nodes[cell + 20]);
            grid.AddEdge(nodes[cell + (cell / 19)], nodes[cell + (cell / 19) + 1]);
        }

        var (_, excerpt, layout) = Lay(Solved.Scripted(grid.Build(), node => node / communitySize));

        // In a perfect grid of 20 by 20, two nodes are about ten edges' lengths apart on average.
        double anyTwo = layout.Dots.Average(dot => layout.Dots.Average(other => (dot.Center - other.Center).Magnitude));
        excerpt.Edges.Average(edge => (layout.Dots[edge.First].Center - layout.Dots[edge.Second].Center).Magnitude)
            .ShouldBeLessThan(anyTwo / 7);
    }

    [Test]
    public void The_ends_of_a_bridge_face_each_other()
    {
        var (_, excerpt, layout) = Lay(Solved.Scripted(Solved.Cliques(2, 6), node => node / 6));

        Enumerable.Range(0, 6).MinBy(node => Distance(node, rank: 1)).ShouldBe(5);
        Enumerable.Range(6, 6).MinBy(node => Distance(node, rank: 0)).ShouldBe(6);

        double Distance(int node, int rank) =>
            (layout.Dots[excerpt.PlaceOf(node)].Center - layout.Discs[rank].Center).Magnitude;
    }

    private static (CommunityNetwork, Excerpt, NetworkLayout) Lay(RenEELResult result)
    {
        var network = new CommunityNetwork(result);
        var excerpt = new Excerpt(network, ExcerptLimits.Shown);
        return (network, excerpt, new NetworkLayout(network, excerpt, default));
    }

    private static Graph Tree(int count, Func<int, int> parent)
    {
        var builder = new GraphBuilder(count);
        for (int node = 1; node < count; node++)
        {
            builder.AddEdge(parent(node), node);
        }

        return builder.Build();
    }
}
