using RenEEL.Analysis;
using static RenEEL.Tests.SampleEnsembles;

namespace RenEEL.Tests;

public class CoClusteringTests
{
    [Test]
    public void A_frequency_is_the_share_of_members_that_join_two_nodes_and_1_in_a_core_group() => Seeds.Check(seed =>
    {
        var ensemble = RandomEnsemble(12, seed);
        var matrix = CoClustering.Of(ensemble);

        for (int pair = 0; pair < 144; pair++)
        {
            var (u, v) = int.DivRem(pair, 12);
            matrix.Frequency(u, v).ShouldBe(ensemble.Average(member => member[u] == member[v] ? 1 : 0));
            (matrix.Frequency(u, v) == 1).ShouldBe(matrix.CoreGroups[u] == matrix.CoreGroups[v]);
        }
    }, count: 50);

    [Test]
    public void A_cell_of_a_matrix_is_the_mean_over_its_pairs([Values(1, 4, 5, 12)] int size) => Seeds.Check(seed =>
    {
        var matrix = CoClustering.Of(RandomEnsemble(12, seed));
        int[] order = [.. Enumerable.Range(0, 12)];
        new Random(seed).Shuffle(order);

        double[][] cells = matrix.ToMatrix(order, size);

        for (int cell = 0; cell < size * size; cell++)
        {
            var (row, column) = int.DivRem(cell, size);
            cells[row][column].ShouldBe(
                Run(row).Average(u => Run(column).Average(v => matrix.Frequency(u, v))), tolerance: 1e-12);
        }

        int[] Run(int index) => order[(index * 12 / size)..((index + 1) * 12 / size)];
    }, count: 30);

    [Test]
    public void The_core_groups_of_the_papers_scheme_only_grow()
    {
        var stages = Stages(300);

        stages.Select(stage => stage.Iteration!.Value).ShouldBeInOrder();
        stages[0].MemberCount.ShouldBe(12);
        stages[0].CoreGroups.CommunityCount.ShouldBeGreaterThan(stages[2].CoreGroups.CommunityCount);
        CoreGroups.Find([stages[0].CoreGroups, stages[1].CoreGroups]).ShouldBe(stages[0].CoreGroups);
        CoreGroups.Find([stages[1].CoreGroups, stages[2].CoreGroups]).ShouldBe(stages[1].CoreGroups);
    }

    [Test]
    [NonParallelizable]
    public void Memory_does_not_grow_with_the_square_of_the_nodes()
    {
        const int NodeCount = 200_000;
        Partition[] ensemble = [By(NodeCount, node => node / 2), By(NodeCount, node => (node + 1) / 2)];
        long before = GC.GetAllocatedBytesForCurrentThread();

        var matrix = CoClustering.Of(ensemble);

        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(200L * NodeCount);
        matrix.CoreGroups.CommunityCount.ShouldBe(NodeCount);
        matrix.Frequency(1000, 1001).ShouldBe(0.5);
    }

    [Test]
    public void Bad_input_is_refused_with_its_cause()
    {
        var matrix = CoClustering.Of([Digits("001")]);

        Should.Throw<ArgumentException>(() => CoClustering.Of([])).Message.ShouldContain("empty");
        Should.Throw<ArgumentException>(() => CoClustering.Of([Digits("001"), Digits("01")]))
            .Message.ShouldContain("2 nodes");
        Should.Throw<ArgumentOutOfRangeException>(() => matrix.Frequency(0, 3)).Message.ShouldContain("3");
        Should.Throw<ArgumentOutOfRangeException>(() => matrix.ToMatrix([0, 7], 1)).Message.ShouldContain("7");
        Should.Throw<ArgumentOutOfRangeException>(() => matrix.ToMatrix([0, 1], 3)).Message.ShouldContain("from 1 to 2");
    }
}
