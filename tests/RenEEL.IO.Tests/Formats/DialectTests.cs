using static System.FormattableString;

namespace RenEEL.IO.Tests;

/// <summary>What single programs write, and the ordinary files that look like it.</summary>
public class DialectTests
{
    private const string Gexf = """
        <gexf><graph><attributes class="edge"><attribute id="0" title="sign"/></attributes>
        <nodes><node id="a"/><node id="b"/><node id="c"/></nodes><edges>
        <edge source="a" target="b"><attvalues><attvalue for="0" value="-1"/></attvalues></edge>
        <edge source="b" target="c" OWN><attvalues><attvalue for="0" value="+"/></attvalues></edge>
        </edges></graph></gexf>
        """;

    private static readonly GraphReadOptions Signed = new() { Kind = GraphKind.Signed };
    private static readonly GraphReadOptions Signs = Signed with { Unweighted = true };

    [TestCase("from,to,sign\na,b,negative\nb,c,Positive\n")]
    [TestCase("a b -\nb c +\n")]
    [TestCase("a b {'sign': '-'}\nb c {'sign': '+'}\n")]
    [TestCase("""[{"source": "a", "target": "b", "rating": -1}, {"source": "b", "target": "c", "rating": 1}]""")]
    [TestCase("""graph [ node [ id a ] node [ id b ] node [ id c ]"""
        + """ edge [ source a target b sign "-" ] edge [ source b target c sign "+" ] ]""")]
    public void Signs_come_from_columns_and_attributes_alike(string text) =>
        Read(text, null, Signed).Show().ShouldBe("a-b:-1 b-c");

    [TestCase("", "a-b:-1 b-c", null)]
    [TestCase("weight='-3'", "a-b b-c:-3", "'sign' (edge attribute)")]
    public void The_weights_of_GEXF_come_before_an_attribute_of_signs(string own, string expected, string? unread)
    {
        var file = Read(Gexf.Replace("OWN", own, StringComparison.Ordinal), null, Signed);
        (file.Show(), file.Unread()).ShouldBe((expected, unread));
    }

    [Test]
    public void A_dash_among_weights_is_no_sign_and_the_advice_is_not_what_was_given()
    {
        string cause = Refusal("from,to,weight\na,b,2\nb,c,-\n", null, Signs).Cause;
        cause.ShouldContain("'-' of the edge 'b' - 'c' is not a number");
        cause.ShouldNotContain("Unweighted");
    }

    [Test]
    public void The_red_of_an_edge_is_no_correlation() =>
        Read("""[{"source": "a", "target": "b", "r": 255}]""", null, Signed).Show().ShouldBe("a-b");

    [TestCase("a b 3\nb a -4\nb c 2\nb c 5\n", "a-b:-1 b-c")]
    [TestCase("a b 3\na b -2\na b -0.5\nb c -1\n", "a-b b-c:-1")]
    public void A_pair_with_both_signs_gets_that_of_its_total_in_any_order(string text, string expected)
    {
        const string Nodes = "a,,\nb,,\nc,,\n";
        string[] rows = text.Replace(' ', ',').Split('\n');
        foreach (var ordered in new[] { rows, Enumerable.Reverse(rows) })
        {
            var file = Read($"from,to,weight\n{Nodes}{string.Join('\n', ordered)}", null, Signs);
            file.Show().ShouldBe(expected);
            file.Notices().ShouldContain("1 pair had both signs");
        }
    }

    [Test]
    public void Signs_that_cancel_weigh_nothing_and_a_rule_for_repeats_still_holds()
    {
        const string Text = "a b 0.1\na b 0.2\na b -0.3\nb c 1\n";
        Read(Text, null, Signs).Graph.TotalWeight.ShouldBe(1);
        Read(Text, null, Signs with { Duplicates = DuplicateRule.Once }).Show().ShouldBe("a-b b-c");
        Read("a b 3\nb a -4\n", null, Signs with { Kind = GraphKind.Directed | GraphKind.Signed }).Notices()
            .ShouldNotContain("both signs");
    }

    [Test]
    public void Pajek_gives_a_pair_its_sign_though_its_records_are_far_apart()
    {
        string others = string.Concat(Enumerable.Range(3, 200).Select(node => Invariant($"2 {node} 1\n")));
        Read($"*Vertices 202\n*Edges\n1 2 1\n{others}1 2 -5\n", null, Signs).Show().ShouldStartWith("1-2:-1 ");
    }

    [Test]
    public void A_missing_cell_of_a_matrix_is_refused_with_the_option_that_reads_it()
    {
        const string Matrix = ",a,b\na,NA,2\nb,2,NA\n";
        Refusal(Matrix).Cause.ShouldContain("NaIsMissing");
        Read(Matrix, null, new() { NaIsMissing = true }).Show().ShouldBe("a-b:2");
    }

    [TestCase("*Vertices\n*Edges\n1 2\n")]
    [TestCase("*Vertices\n1 a\n5 b\n*Edges\n1 5\n")]
    public void Pajek_needs_a_count_unless_it_lists_every_node(string text) =>
        Refusal(text).ShouldName(1, "needs the number of nodes");

    [Test]
    public void A_tab_too_far_down_a_SIF_file_to_be_seen_is_refused_with_the_option()
    {
        string text = $"{string.Concat(Enumerable.Repeat($"{new string('x', 999)}\n", 8100))}heat shock\tpp\tp53\n";
        Refusal(text, "g.sif").ShouldName(8101, "Delimiter = tab");
        Read(text, "g.sif", new() { Delimiter = '\t' }).Show().ShouldEndWith("x heat shock-p53");
    }

    [Test]
    public void Only_the_first_of_a_list_of_graphs_is_read()
    {
        var file = Read("""{"graphs": [{"edges": [{"source": "a", "target": "b"}]}, {"edges": []}]}""");
        file.Show().ShouldBe("a-b");
        file.Notices().ShouldBe("Only the first of 2 graphs was read.");
    }

    [Test]
    public void A_typed_column_of_Neo4j_is_chosen_by_its_bare_name() =>
        Read(":START_ID(P),:END_ID(P),cost:int\n1,2,5\n", null, new() { WeightColumn = "cost" })
            .ShouldSatisfyAllConditions(
                file => file.Show().ShouldBe("1-2:5"), file => file.Notices().ShouldBeEmpty());

    [Test]
    public void A_direction_of_another_meaning_leaves_the_type_to_say_what_is_an_arc() =>
        Read("from,to,type,direction\na,b,Undirected,north\n", null, new() { Kind = GraphKind.Directed })
            .Graph.EdgeCount.ShouldBe(2);

    [Test]
    public void Sides_from_the_edges_keep_the_weights_and_refuse_an_odd_cycle()
    {
        GraphReadOptions options = new() { Kind = GraphKind.Bipartite, SidesFromEdges = true };
        Read("a x 2\nx b 3\n", null, options).Show().ShouldBe("a-x:2 x-b:3");
        Refusal("a b\nb c\nc a\n", null, options).Cause.ShouldContain("not bipartite");
    }
}
