namespace RenEEL.Orleans.Tests;

[TestFixture]
internal sealed class ArrivingGraphTests
{
    private static readonly SolveHeader OneEdge = new(2, 2, IsWeighted: true, "modularity", 1, null, null);
    private static readonly Piece Whole = Rows();

    [TestCase(-1, 0)]
    [TestCase(2, -1)]
    [TestCase(2, 5)]
    [TestCase(int.MaxValue, 0)]
    [TestCase(1_000_000, int.MaxValue)]
    public void Impossible_sizes_are_refused_before_any_allocation(int nodes, int entries) =>
        Should.Throw<ArgumentException>(
            () => ArrivingGraph.CheckSize(OneEdge with { NodeCount = nodes, EntryCount = entries }, long.MaxValue))
            .Message.ShouldStartWith("No graph has");

    [Test]
    public void A_graph_that_cannot_fit_is_refused() =>
        Should.Throw<InsufficientMemoryException>(
            () => ArrivingGraph.CheckSize(
                OneEdge with { NodeCount = 1_000_000, EntryCount = 200_000_000 }, availableBytes: 1 << 30))
            .Message.ShouldEndWith("and the silo has 1,024 MiB.");

    [Test]
    public void Pieces_must_come_in_order_and_whole()
    {
        Refusal(Whole with { Start = 8, Bytes = [0] }).ShouldContain("The piece at byte 8 came after only 0 bytes");
        Refusal(Whole with { Start = -1 }).ShouldContain("The piece at byte -1");
        Refusal(Whole, Whole with { Start = 36 }).ShouldContain("at byte 36 of 36 does not fit into 36 bytes");
        Refusal(Rows(neighbors: [1, 0, 0])).ShouldContain("of 40 does not fit into 36 bytes");
        Refusal(Whole with { Bytes = null! }).ShouldContain("does not fit");
        Refusal(Whole with { Bytes = Whole.Bytes[..20] }).ShouldContain("Only 20 of the graph's 36 bytes came");
        Refusal().ShouldContain("Only 0 of the graph's 36 bytes came");
    }

    [Test]
    public void The_rows_are_checked_as_the_builder_would()
    {
        Refusal(Rows(neighbors: [7, 0])).ShouldContain("lists node 7, which is out of range");
        Refusal(Rows(weights: [-1, -1])).ShouldContain("is negative");
        Refusal(Rows(weights: [double.NaN, double.NaN])).ShouldContain("is not a number");
        Refusal(Rows(weights: [1e308, 1e308])).ShouldContain("overflows");
        Refusal(Rows(weights: [1, 2])).ShouldContain("not symmetric");
        Refusal(Rows(offsets: [0, 9, 2])).ShouldContain("Offsets must not fall");
    }

    [Test]
    public void The_rows_of_arcs_are_checked_too()
    {
        var arriving = new ArrivingGraph(OneEdge with { Kind = GraphKind.Directed });
        arriving.Append(Rows(offsets: [0, 9, 2]));

        Should.Throw<ArgumentException>(arriving.Build).Message.ShouldContain("Offsets must not fall");
    }

    private static Piece Rows(int[]? offsets = null, int[]? neighbors = null, double[]? weights = null) =>
        new Cargo(offsets ?? [0, 1, 2], neighbors ?? [1, 0], weights ?? [1.5, 1.5]).Cut(0, Cargo.LongestPiece);

    private static string Refusal(params Piece[] pieces) => Should.Throw<Exception>(() =>
    {
        var arriving = new ArrivingGraph(OneEdge);
        Array.ForEach(pieces, arriving.Append);
        arriving.Build();
    }).Message;
}
