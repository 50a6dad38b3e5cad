namespace RenEEL.Tests;

public sealed class SplittingAndDissolvingTests : IDisposable
{
    private const int Nodes = 400, Communities = 8;

    private static readonly CsrGraph Graph = TestGraph.Planted(Nodes, Communities, 8, 0.1, seed: 1).Build().Csr;
    private static readonly Partition Planted = Partition.FromLabels(Labels(node => node % Communities));

    private readonly StopSignal stop = new();
    private readonly Workspace workspace;

    public SplittingAndDissolvingTests() => workspace = new Workspace(Objective.Modularity(), stop);

    public void Dispose()
    {
        workspace.Dispose();
        stop.Dispose();
    }

    [TestCase(1.0, Communities)]
    [TestCase(0.1, Communities - 1)]
    public void Two_communities_that_ran_together_are_parted_if_the_share_takes_them_in(double share, int expected)
    {
        int[] labels = Labels(node => Math.Max(0, (node % Communities) - 1));

        new Splitting(workspace).SplitLargest(Graph, labels, Communities - 1, share);

        Partition.FromLabels(labels).CommunityCount.ShouldBe(expected);
        CoreGroups.Find([Partition.FromLabels(labels), Planted]).ShouldBe(Planted);
    }

    [Test]
    public void Dissolving_gives_each_fragment_of_a_community_to_its_best_other_one()
    {
        // The false community holds half of each of two true ones.
        int[] labels = Labels(node => node % Communities < 2 && node >= Nodes / 2 ? Communities : node % Communities);

        Dissolving.Of(workspace).Dissolve(Graph, labels, Communities + 1, community: Communities, wantedFragments: 20);

        Partition.FromLabels(labels).ShouldBe(Planted);
    }

    private static int[] Labels(Func<int, int> label) => [.. Enumerable.Range(0, Nodes).Select(label)];
}
