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
    [TestCase(50, false, false)]
    [TestCase(150, true, false)]
    public void A_deep_round_is_repeated_only_if_it_was_cut_short_and_won(int incumbent, bool wasCutShort, bool isDeep)
    {
        var next = Initialized(Joining(incumbent)).Next(nextTask: 1, spent: 0.1, wasCutShort);

        next.ChooseStyle(mayGoDeep: true);

        (next.Style == RoundStyle.Deep).ShouldBe(isDeep);
    }

    private static Round Initialized(Candidate? incumbent)
    {
        var round = new Round(number: 0, firstTask: 0, spentBefore: 0, incumbent) { InitialMemberCount = 1 };
        round.Merge(0, Joining(100));
        return round;
    }

    private static Candidate Joining(int pairCount)
    {
        int[] labels = [.. Enumerable.Range(0, Nodes).Select(node => node < 2 * pairCount ? node & ~1 : node)];
        using var arena = new Arena();
        return new(new TaskResult(Partition.FromLabels(labels), 0, 0, 0), Pairs.Csr, Objective.Modularity(), ParallelLoop.Alone(arena));
    }
}
