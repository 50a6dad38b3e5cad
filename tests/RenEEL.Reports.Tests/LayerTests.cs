using static RenEEL.Reports.Tests.Pages;

namespace RenEEL.Reports.Tests;

public class LayerTests
{
    private static readonly RenEELOptions Quick = new() { Effort = Effort.Instant, Threads = 1 };

    [Test]
    public void A_page_shows_the_layers_and_what_happens_between_them(
        [Values(GraphKind.Undirected, GraphKind.Directed)] GraphKind kind)
    {
        // The states are a, b, c and d in each of two layers. Both pairs join the first community.
        var graph = KeyedGraph.FromLayeredEdges(
            ["ab1", "cd1", "ab2", "bc2", "cd2"], edge => edge[0], edge => edge[1], edge => edge[2],
            LayerOrder.Ordinal, kind: kind);
        var page = Parse(
            RenEELSolver.Solve(graph, Quick with { Pins = [0, 0, 1, 1, 0, 0, 0, 0] }),
            new() { CommunityIds = ["x", "y"], Interactive = true });

        Texts(page, ".headlines div")[2..4].ShouldBe(["Nodes4", "Layers2"]);
        Texts(page, ".details div")[^3..].ShouldBe(["States8", "Coupling1, ordinal", "Couplings kept50%"]);
        Texts(page, ".blocks title").ShouldBe(
            ["Community x in layer 1: 2 nodes", "Community y in layer 1: 2 nodes", "Community x in layer 2: 4 nodes"]);
        Texts(page, "#transitions td").Select(cell => cell.Replace('\n', ' '))
            .ShouldBe(["2", "–", "y", "x y into x", "–"]);
        Texts(page, "#communities .node").ShouldContain("c@2");
    }

    [Test]
    public void States_are_named_by_node_and_layer_with_or_without_names_of_your_own()
    {
        var result = RenEELSolver.Solve(Pairs(layerCount: 2, pairCount: 1), Quick);

        Texts(Parse(result), "#communities .node").ShouldBe(["0@0", "1@0", "0@1", "1@1"], ignoreOrder: true);
        var page = Parse(result, new() { NodeNames = ["a", "b", "a@1", "b"], Interactive = true });
        Texts(page, "#communities .node").ShouldBe(["a@0", "b@0", "a@1", "b@1"], ignoreOrder: true);
        Texts(page, "#flow-data")[0].ShouldContain("""
            "names":["a","b"]
            """);
    }

    [Test]
    public void One_layer_has_blocks_and_no_bands()
    {
        var layout = LayOut(Pairs(layerCount: 1, pairCount: 2));

        (layout.Blocks.Length, layout.Bands.Length, layout.Left(0) > 0).ShouldBe((2, 0, true));
    }

    [Test]
    public void The_picture_is_bounded_and_its_blocks_do_not_overlap()
    {
        var layout = LayOut(Pairs(layerCount: 210, pairCount: 65));

        (layout.Layers.Length, layout.Layers[0], layout.Layers[^1]).ShouldBe((FlowLayout.MaxColumns, 0, 209));
        (layout.Bands.Length, layout.HasAllBands).ShouldBe((FlowLayout.MaxBands, false));
        foreach (var column in layout.Blocks.GroupBy(block => block.Column)
            .Select(blocks => blocks.OrderBy(block => block.Top).ToList()))
        {
            column.Sum(block => block.Size).ShouldBe(130);
            column.Count.ShouldBeLessThanOrEqualTo(FlowLayout.Others + 1);
            column.Zip(column.Skip(1)).All(pair => pair.First.Top + pair.First.Height < pair.Second.Top).ShouldBeTrue();
            (column[^1].Top + column[^1].Height).ShouldBeLessThan(FlowLayout.Height + 1e-9);
        }
    }

    /// <summary>Each pair is one community in all layers.</summary>
    private static FlowLayout LayOut(Graph graph) => new(new CommunityNetwork(
        RenEELSolver.Solve(
            graph, Quick with { Pins = [.. graph.Layers!.NodeOfState.ToArray().Select(node => node / 2)] })));

    /// <summary>The same separate edges in each layer.</summary>
    private static Graph Pairs(int layerCount, int pairCount)
    {
        var states = Enumerable.Range(0, 2 * pairCount * layerCount);
        var builder = new GraphBuilder();
        states.Chunk(2).ToList().ForEach(pair => builder.AddEdge(pair[0], pair[1]));
        return Graph.FromLayers(
            builder.Build(), [.. states.Select(state => state % (2 * pairCount))],
            [.. states.Select(state => state / (2 * pairCount))], LayerOrder.Ordinal);
    }
}
