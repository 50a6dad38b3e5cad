namespace RenEEL.Tests;

public class RoundTests
{
    private const int Nodes = 2000;

    /// <summary>Pairs of nodes, so that each one more that a partition joins gains as much.</summary>
    private static readonly Graph Pairs =
        new TestGraph(Nodes, [.. Enumerable.Range(0, Nodes / 2).Select(pair => (2 * pair, (2 * pair) + 1, 1.0))]).Build();

    [Test]
    public void Small_gains_are_a_stall_until_they_add_up()
    {
        var round = Initialized(incumbent: null);

        int[] stalls = [.. ((int[])[200, 202, 204, 206]).Select((joined, index) =>
        {
            round.Merge(index + 1, Joining(joined));
            return round.StallCount;
        })];

        stalls.ShouldBe([0, 1, 2, 0]);
        round.Failures.ShouldBe(0);
    }

    [TestCase(50, true, true)]
    [TestCase(100, false, false)]
    [TestCase(150, true, false)]
    public void The_incumbent_joins_once_unless_the_round_has_found_its_equal(int incumbent, bool joins, bool improved)
    {
        var round = Initialized(Joining(incumbent));

        round.AdmitIncumbent().ShouldBe(joins);

        round.AdmitIncumbent().ShouldBeFalse();
        round.Improved.ShouldBe(improved);
    }

    private static Round Initialized(Candidate? incumbent)
    {
        var round = new Round(Number: 0, FirstTask: 0, Size: 1, SpentBefore: 0, incumbent);
        round.Merge(0, Joining(100));
        return round;
    }

    private static Candidate Joining(int pairCount)
    {
        int[] labels = [.. Enumerable.Range(0, Nodes).Select(node => node < 2 * pairCount ? node & ~1 : node)];
        using var arena = new Arena();
        return new(new TaskResult(Partition.FromLabels(labels), [], 0, 0), Pairs.Csr, Objective.Modularity(), ParallelLoop.Alone(arena));
    }
}
