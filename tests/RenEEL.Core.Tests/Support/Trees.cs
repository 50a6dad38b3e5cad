using RenEEL.Analysis;

namespace RenEEL.Tests;

internal static class Trees
{
    /// <summary>Checks the nesting, the leaf size, the ids and the cuts.</summary>
    public static void ShouldBeWhole<TNode>(this Hierarchy<TNode> tree, int nodeCount, int leafSize)
        where TNode : notnull
    {
        var numbers = tree.Nodes.Index().ToDictionary(node => node.Item, node => node.Index);
        Numbers(tree.Roots).Order().ShouldBe(Enumerable.Range(0, nodeCount));
        foreach (var community in tree.Communities)
        {
            (tree.GetCommunity(community.Id), community.Level).ShouldBe((community, community.Parent?.Level + 1 ?? 0));
            if (community.Members.Count <= leafSize)
            {
                community.Children.ShouldBeEmpty();
                community.Members.All(node => tree.LeafOf(node) == community).ShouldBeTrue();
                continue;
            }

            community.Children.Count.ShouldBeGreaterThan(1);
            community.Children.All(child => child.Parent == community).ShouldBeTrue();
            Numbers(community.Children).Order().SequenceEqual(Numbers([community])).ShouldBeTrue();
        }

        for (int level = 0; level <= tree.LevelCount; level++)
        {
            int[] ids = new int[nodeCount];
            foreach (var community in tree.Communities.Where(community => community.Level <= level))
            {
                Numbers([community]).ToList().ForEach(node => ids[node] = community.Id);
            }

            tree.Cut(level).Equals(Partition.FromLabels(ids)).ShouldBeTrue();
        }

        IEnumerable<int> Numbers(IEnumerable<NestedCommunity<TNode>> communities) =>
            communities.SelectMany(community => community.Members).Select(node => numbers[node]);
    }

    /// <summary>The members of each id, as text that does not depend on their order.</summary>
    public static Dictionary<int, string> MembersById<TNode>(this Hierarchy<TNode> tree) =>
        tree.Communities.ToDictionary(
            community => community.Id, community => string.Join(' ', community.Members.Order()));
}
