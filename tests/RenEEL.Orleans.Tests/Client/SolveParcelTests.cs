namespace RenEEL.Orleans.Tests;

[TestFixture]
internal sealed class SolveParcelTests
{
    [Test]
    public void Messy_graphs_arrive_as_they_left(
        [Values(GraphKind.Undirected, GraphKind.Directed, GraphKind.Bipartite)] GraphKind shape,
        [Values(GraphKind.Undirected, GraphKind.Signed)] GraphKind sign)
    {
        for (int seed = 0; seed < 200; seed++)
        {
            ShouldArrive(TestGraph.Messy(seed).As(shape | sign).Build(), pieceLength: 1 + seed);
        }
    }

    [TestCase((Cargo.LongestPiece / 8) - 1)]
    [TestCase(Cargo.LongestPiece / 8)]
    [TestCase(Cargo.LongestPiece / 2)]
    public void A_row_can_span_pieces(int leaves) =>
        ShouldArrive(
            new TestGraph(leaves + 1, [.. Enumerable.Range(1, leaves).Select(leaf => (0, leaf, 1.0 + (leaf % 3)))])
                .Build());

    [Test]
    public void Nodes_can_fill_more_pieces_than_edges() =>
        ShouldArrive(new TestGraph(Cargo.LongestPiece, [(5, 300_000, 1)]).Build());

    [Test]
    public void A_custom_algorithm_cannot_pass_for_a_built_in_one() =>
        Should.Throw<ArgumentException>(
            () => new SolveParcel(Network, new RenEELOptions { ReducedBaseAlgorithms = [new Probe("greedy")] }))
            .Message.ShouldContain("Two base algorithms are named 'greedy'");

    private static void ShouldArrive(Graph graph, int pieceLength = Cargo.LongestPiece)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount);
        int[]? pins = pieceLength % 2 == 0 ? null : [.. nodes.Select(node => node - 1)];
        var parcel = new SolveParcel(graph, new RenEELOptions { Pins = pins });
        var arriving = new ArrivingGraph(parcel.Header);
        for (long start = 0; start < parcel.Rows.Length; start += pieceLength)
        {
            var piece = parcel.Rows.Cut(start, pieceLength);
            arriving.Append(piece);
            arriving.Append(piece);
        }

        var arrived = arriving.Build();
        (arrived.NodeCount, arrived.Kind).ShouldBe((graph.NodeCount, graph.Kind));
        arriving.Pins.ShouldBe(pins);
        nodes.All(node => arrived.SideOf(node) == graph.SideOf(node)).ShouldBeTrue();
        Entries(arrived).SequenceEqual(Entries(graph)).ShouldBeTrue();
    }

    private static IEnumerable<(int, Neighbor)> Entries(IGraph graph) =>
        Enumerable.Range(0, graph.NodeCount)
            .SelectMany(node => graph.GetNeighbors(node).Select(neighbor => (node, neighbor)));
}
