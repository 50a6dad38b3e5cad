namespace RenEEL.Tests;

/// <summary>Scratch memory that is reused, grown, or held in a shorter form still gives the same values.</summary>
internal sealed class ScratchTests
{
    private const int NodeCount = 40_001;

    private static readonly CsrGraph Graph = Unweighted(TestGraph.Planted(NodeCount, 100, 5, 0.3, seed: 1));

    [Test]
    public void Counts_are_the_weights_of_a_plain_contraction([Values(1, 7, 3000, NodeCount)] int groupCount)
    {
        int[] groups = [.. Enumerable.Range(0, NodeCount).Select(node => node % groupCount)];

        ShouldMatchEdges(groups, groupCount, hasCounts: true);
    }

    [Test]
    public void Rows_that_outgrow_their_estimate_are_kept_whole([Values] bool hasCounts)
    {
        // The sample takes every 61st group. A third of those keep their nodes, and the others stay empty.
        int[] used = [.. Enumerable.Range(0, 20_000).Where(group => group % 61 != 0 || group % 3 == 0)];
        int[] groups = [.. Enumerable.Range(0, NodeCount).Select(node => used[node % used.Length])];

        ShouldMatchEdges(groups, 20_000, hasCounts);
    }

    [Test]
    public void A_node_that_leaves_to_be_alone_takes_the_label_that_was_freed_last()
    {
        using var arena = new Arena();
        var sizes = new CommunitySizes(arena);
        sizes.Load([1, 1, 1, 1, 4]);

        sizes.Transfer(current: 4, target: 1);

        sizes.CommunityCount.ShouldBe(2);
        Enumerable.Range(0, 5).Select(label => sizes[label]).ShouldBe([0, 5, 0, 0, 0]);
        Enumerable.Range(0, 4).Select(_ => sizes.Transfer(current: 1, Move.Alone)).ToArray().ShouldBe([4, 0, 2, 3]);
        Enumerable.Range(0, 5).Select(label => sizes[label]).ShouldBe([1, 1, 1, 1, 1]);
    }

    [Test]
    public void A_long_array_is_lent_again_only_after_its_arena_has_ended()
    {
        // No kernel uses this type, so no other test can take the array.
        decimal[] first = [], beside = [], later = [], last = [];
        using Arena other = new(), next = new();
        using (var arena = new Arena())
        {
            arena.Reserve(ref first, 50_000);
            other.Reserve(ref beside, 50_000);
        }

        next.Reserve(ref later, 49_000);
        next.Reserve(ref last, 49_000);

        (first.Length, first == beside, first == later, first == last).ShouldBe((50_000, false, true, false));
    }

    private static CsrGraph Unweighted(TestGraph source)
    {
        var builder = new GraphBuilder(source.NodeCount);
        foreach (var (one, other, _) in source.Edges)
        {
            builder.AddEdge(one, other);
        }

        return builder.Build(DuplicateEdges.Once).Csr;
    }

    private static void ShouldMatchEdges(int[] groups, int groupCount, bool hasCounts)
    {
        using var arena = new Arena();
        var contractor = new Contractor(arena, ParallelLoop.Alone(arena));
        (Graph.HasUnitWeights, Graph.IsWorthSharing()).ShouldBe((true, true));
        var expected = Enumerable.Range(0, NodeCount)
            .SelectMany(node => Graph.Neighbors(node).ToArray().Select(other => (From: groups[node], To: groups[other])))
            .Where(pair => pair.From != pair.To).CountBy(pair => pair).ToDictionary();

        var built = contractor.Build(contractor.Group(Graph, groups, groupCount), new(), hasCounts: hasCounts);

        built.EntryCount.ShouldBe(expected.Count);
        Enumerable.Range(0, groupCount).Count(group => !built.Weights(group).ToArray()
            .SequenceEqual(built.Neighbors(group).ToArray().Select(other => (double)expected[(group, other)]))).ShouldBe(0);
    }
}
