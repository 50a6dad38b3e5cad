using System.Text;
using System.Text.Json;
using RenEEL.Analysis;
using static RenEEL.IO.Tests.Samples;

namespace RenEEL.IO.Tests;

public class HierarchyFileTests : ScratchFolderTests
{
    private const string Header = "node,level,community,parent\n";

    private static readonly GraphFile Source = Read("a =b\n=b c\na c\nd e\ne f\nd f\nc d\n");
    private static readonly Hierarchy<int> Tree = Hierarchy.Build(Source.Graph, leafSize: 2);

    [Test]
    public void A_hierarchy_reads_back_by_number_and_by_name([Values("csv", "tsv", "json", "json.gz")] string extension)
    {
        HierarchyWriter.Write(PathOf($"tree.{extension}"), Source, Tree);

        var file = PartitionReader.Read(PathOf($"tree.{extension}"));

        Show(file.ToHierarchy(Source.NodeNames, out var skipped)).ShouldBe(Show(Tree));
        Show(file.ToHierarchy()).ShouldBe(Show(Tree, node => Source.NodeNames[node]));
        skipped.ShouldBeEmpty();
        file.ToPartition(Source.NodeNames).ShouldBe(Tree.Cut(0));
        file.Notices.Single().ShouldContain("only its top level");
    }

    [Test]
    public void The_json_is_that_of_the_serializer_in_both_directions()
    {
        HierarchyWriter.Write(PathOf("tree.json"), Source, Tree);

        var read = JsonSerializer.Deserialize<Hierarchy<string>>(
            File.ReadAllText(PathOf("tree.json")), JsonSerializerOptions.Web)!;

        read.Cut(1).ShouldBe(Tree.Cut(1));
        Show(Parse(JsonSerializer.Serialize(read)).ToHierarchy(Source.NodeNames, out _)).ShouldBe(Show(Tree));
    }

    [Test]
    public void Nodes_that_left_are_numbered_after_the_graphs_and_rows_come_in_any_order()
    {
        var file = Parse(Header + "x,1,6,4.0\nb,1,5,4.0\nb,0,4,\nx,0,4,\n");

        var tree = file.ToHierarchy(["new", "b"], out var skipped);

        (Show(tree), skipped.Single()).ShouldBe(("4<:1 2, 5<4:1, 6<4:2", "x"));
        Should.Throw<ArgumentException>(() => HierarchyWriter.Write(Stream.Null, Read("new b\n"), tree))
            .Message.ShouldContain("has the node 2");
    }

    [Test]
    public void A_plain_partition_is_a_tree_of_one_level() =>
        Show(Parse("node,community\na,7\nb,\nc,7\n").ToHierarchy()).ShouldBe("7<:a c");

    [TestCase("a,0,x,\n", 2, "'x' is none")]
    [TestCase("a,0,0,\na,one,1,0\n", 3, "each level must be a whole number")]
    [TestCase("a,0,0,\na,1,1,5\n", 3, "'a' is not in community 5 at level 0")]
    [TestCase("a,0,0,\nb,1,1,0\n", 3, "'b' is not in community 0 at level 0")]
    [TestCase("a,0,0,\na,2,1,0\n", 3, "'a' is not in community 0 at level 1")]
    [TestCase("a,0,0,\na,1,1,0\na,1,2,0\n", 4, "already in community 1 at level 1")]
    [TestCase("a,0,0,\na,1,0,0\n", 3, "The id 0 stands both at the top and below 0")]
    [TestCase("a,0,0,\na,1,1,0\nb,0,0,\n", 4, "'b' is in community 0, and in none of its children")]
    public void Levels_that_do_not_nest_are_refused_with_their_line_and_the_top_still_opens(
        string rows, int line, string cause)
    {
        var file = Parse(Header + rows);

        Should.Throw<GraphFileException>(file.ToHierarchy).ShouldName(line, cause);
        file.ToPartition(file.NodeNames).CommunityCount.ShouldBe(1);
    }

    [Test]
    public void A_name_on_both_sides_needs_the_graph() => Should.Throw<GraphFileException>(
        Parse("node,level,community,parent,side\na,0,0,,first\na,0,1,,second\n").ToHierarchy)
            .Cause.ShouldContain("both sides");

    [TestCase("""{"roots": [{"members": ["a"]}]}""")]
    [TestCase("""{"roots": [{"id": 0, "members": "a"}]}""")]
    [TestCase("""{"roots": [{"id": 0, "members": ["a"], "children": [null]}]}""")]
    public void Json_of_another_shape_is_refused(string text) =>
        Should.Throw<GraphFileException>(() => Parse(text)).Cause.ShouldContain("no hierarchy");

    private static PartitionFile Parse(string text) =>
        PartitionReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static string Show<TNode>(Hierarchy<TNode> tree, Func<TNode, string>? name = null) => string.Join(
        ", ",
        tree.Communities.OrderBy(community => community.Id).Select(community =>
            $"{community.Id}<{community.Parent?.Id}:{string.Join(' ', community.Members.Select(name ?? (node => $"{node}")))}"));
}
