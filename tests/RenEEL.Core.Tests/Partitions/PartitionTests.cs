namespace RenEEL.Tests;

public class PartitionTests
{
    [Test]
    public void Labels_become_dense_and_canonical()
    {
        Partition.FromLabels([900, 4, 900, int.MaxValue]).ShouldBe([0, 1, 0, 2]);
        Partition.FromLabels([3, 1, 3, 0]).ShouldBe([0, 1, 0, 2]);
    }

    [Test]
    public void Partitions_that_group_alike_are_equal()
    {
        var (first, second) = (Partition.FromLabels([1, 1, 0]), Partition.FromLabels([5, 5, 7]));

        (first == second).ShouldBeTrue();
        first.GetHashCode().ShouldBe(second.GetHashCode());
        (first == Partition.FromLabels([0, 1, 1])).ShouldBeFalse();
    }

    [Test]
    public void A_negative_label_is_refused() =>
        Should.Throw<ArgumentOutOfRangeException>(() => Partition.FromLabels([0, -3])).Message
            .ShouldContain("Node 1 has the label -3");

    [Test]
    public void Core_groups_are_exactly_the_nodes_together_in_every_member() => Seeds.Check(seed =>
    {
        var graph = TestGraph.Messy(seed, maxNodes: 40);
        Partition[] members = [.. Enumerable.Range(0, 1 + (seed % 4))
            .Select(index => Partition.FromLabels(graph.RandomLabels(seed + index)))];

        var groups = CoreGroups.Find(members);

        groups.ShouldBe(Partition.FromLabels(groups.Labels));
        foreach (int u in Enumerable.Range(0, graph.NodeCount))
        {
            Enumerable.Range(0, u)
                .All(v => (groups[u] == groups[v]) == members.All(member => member[u] == member[v])).ShouldBeTrue($"Node {u}");
        }
    });

    [Test]
    public void Splitting_into_pieces_keeps_every_inner_edge_and_connects_every_community() => Seeds.Check(seed =>
    {
        var graph = TestGraph.Messy(seed, maxNodes: 30);
        int[] before = graph.RandomLabels(seed), after = [.. before];

        int count = Connectivity.SplitIntoComponents(graph.Build().Rescale().Csr, after);

        Partition.FromLabels(after).ShouldBe(after);
        Oracle.AllConnected(graph, new Partition(after, count)).ShouldBeTrue();
        graph.Edges.Where(edge => edge.W > 0)
            .ShouldAllBe(edge => (before[edge.U] == before[edge.V]) == (after[edge.U] == after[edge.V]));
    });
}
