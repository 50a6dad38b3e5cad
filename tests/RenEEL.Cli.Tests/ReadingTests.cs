using System.IO.Compression;

namespace RenEEL.Cli.Tests;

public class ReadingTests : ToolTests
{
    /// <summary>The true graph is given as its nodes, edges and total weight.</summary>
    [TestCase("0,0,1\n1,0,2\n2,1,2\n3,2,3\n4,0,3\n", "--source-column 2 --target-column 3", "4 5 5")]
    [TestCase("1 7 8\n2 7 9\n3 8 9\n4 9 7\n", "--source-column", "7 4 33", "1 --target-column 2")]
    [TestCase("source,target,from,to\nx,y,a,b\nx,y,b,c\n", "--source-column 3 --target-column 4", "3 2 2")]
    [TestCase("A|P1 Q2\nB|P2 Q2\n", "--delimiter space", "3 2 2")]
    [TestCase("from,to\na,b\nc,NA\nd,NA\n", "--na-is-missing", "4 1 1")]
    [TestCase("0,1,2\n5,6,3\n6,7,4\n", "--header true", "3 2 7")]
    [TestCase("wer,wen\nAl,Bo\nBo,Cy\n", "--header true", "3 2 2")]
    [TestCase("4 3\n1 2\n2 3\n1 4\n", "--header true", "4 3 3")]
    [TestCase("parent,child\nAl,Bo\n", "--header false", "4 2 2")]
    [TestCase("1 2 1082040961\n2 3 1082155839\n", "--unweighted", "3 2 2")]
    [TestCase("a b friend\nb c foe\nc a friend\n", "--unweighted", "3 3 3")]
    [TestCase("1 2\n2 3 4 5\n", "--format adjacency-list", "5 4 4")]
    [TestCase("0 1 0\n1 0 2\n0 2 0\n", "--format matrix", "3 2 3")]
    [TestCase("0 1 2\n1 0 3\n2 3 0\n", "--format edge-list", "4 2 5")]
    [TestCase("3 3\n2 3\n1 3\n1 2\n", "--format metis", "3 3 3")]
    [TestCase("a b 2\nb a 2\n", "--duplicates sum", "2 1 4")]
    [TestCase("from,to,calls\na,b,5\n", "--weight-column", "2 1 5", "calls")]
    [TestCase("a b {'calls': 5}\n", "--weight-column", "2 1 5", "calls")]
    [TestCase("a,b,\"1,250\"\n", "--decimal-mark", "2 1 1250", "point")]
    [TestCase("day,who,whom,sum\nMon,1,2,3\nTue,2,3,4\n", "--source-column", "3 2 2", "who --target-column whom")]
    [TestCase("% asym unweighted\n1 2\n2 1\n2 3\n", "--directed", "3 3 3")]
    [TestCase(",a,b\na,0,2\nb,3,0\n", "--directed", "2 2 5")]
    [TestCase("a b 2\nb c -1\n", "--signed", "3 2 3")]
    [TestCase("%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 3\n", "--directed --signed", "2 2 6")]
    [TestCase("%%MatrixMarket matrix coordinate pattern general\n2 3 1\n2 1\n", "--bipartite", "5 1 1")]
    [TestCase("% bip unweighted\n1 1\n2 1\n", "--bipartite", "3 2 2")]
    [TestCase("*Vertices 3 1\n*Edges\n1 2\n", "--bipartite", "3 1 1")]
    [TestCase("user_id,item_id\n1,1\n1,2\n", "--bipartite", "3 2 2")]
    [TestCase(",x,y,z\na,1,0,2\nb,0,1,0\n", "--bipartite", "5 3 4")]
    [TestCase("5 0 0 0\n0 0 2 1\n", "--bipartite", "6 3 8")]
    public void The_flag_that_a_message_advises_gives_the_true_graph(
        string text, string advice, string truth, string value = "")
    {
        Run("solve - --effort instant", text).Error.ShouldContain(advice);
        Counts(Run($"solve - --effort instant --json {advice} {value}", text)).ShouldBe(truth);
    }

    [Test]
    public void Weights_are_never_to_be_ignored_for_being_negative() =>
        Run("solve -", ",a,b\na,0,-1\nb,-1,0\n").Error.ShouldSatisfyAllConditions(
            error => error.ShouldContain("use --signed"), error => error.ShouldNotContain("--unweighted"));

    [TestCase("a b 2\nb c -1\n")]
    [TestCase(",a,b\na,0,-1\nb,-1,0\n")]
    public void Ignoring_negative_weights_gets_a_note(string text) =>
        Run("solve - --unweighted", text).Error.ShouldContain("To keep their signs, use --signed.");

    /// <summary>The scores are worked out from the formula of each kind.</summary>
    [TestCase("--directed", "a b\nb a\nb c\nc d\n", 0.25)]
    [TestCase("--bipartite", "a b\nc b\nc d\n", 2 / 9.0)]
    [TestCase("--signed", "a b 1\nb c -1\nc d 1\n", 0.5)]
    public void Modularity_is_that_of_the_kind(string flag, string text, double modularity)
    {
        File.WriteAllText(PathOf("p.csv"), "node,community\na,0\nb,0\nc,1\nd,1\n");
        Run($"score - ./p.csv --json {flag}", text)["modularity"].GetDouble().ShouldBe(modularity, 1e-12);
    }

    [Test]
    public void A_two_mode_partition_can_be_scored_compared_and_started_from()
    {
        const string Crossed = "1 2\n2 1\n";
        Run("solve - --bipartite -o ./p.csv", Crossed).Error.ShouldContain("4 nodes on sides of 2 and 2");
        File.ReadAllText(PathOf("p.csv"))
            .ShouldBe("node,community,side\n1,0,first\n2,1,first\n1,1,second\n2,0,second\n");
        Run("score - ./p.csv --bipartite --json", Crossed)["modularity"].GetDouble().ShouldBe(0.5);
        Run("solve - --bipartite --initial ./p.csv -o ./p.json", Crossed).ExitCode.ShouldBe(0);
        Run("compare ./p.csv ./p.json --json")["ari"].GetDouble().ShouldBe(1);
        Run("solve - --directed --bipartite", Crossed).Error.ShouldContain("--directed and --bipartite exclude");
    }

    [Test]
    public void The_summary_gives_the_side_of_a_name_that_stands_on_both() =>
        Run("solve - --bipartite", "1 1\n2 3\n").Output.ShouldSatisfyAllConditions(
            output => output.ShouldContain("  1 (first), 1 (second)"), output => output.ShouldContain("  2, 3"));

    [Test]
    public void The_entry_of_a_zip_is_chosen_and_shown()
    {
        using (var zip = ZipFile.Open(PathOf("g.zip"), ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(PathOf("g.txt"), "may.txt");
            zip.CreateEntryFromFile(PathOf("halves.csv"), "june.txt");
        }

        Run("solve ./g.zip").Error.ShouldContain("'may.txt', 'june.txt'. Name it with --entry.");
        var run = Run("solve ./g.zip --json --entry may.txt");
        Counts(run).ShouldBe("6 7 7");
        run.Error.ShouldStartWith("Read 'may.txt' in ");
    }

    [Test]
    public void A_start_may_have_nodes_that_have_left_the_graph_but_not_only_those()
    {
        var run = Run("solve ./g.txt --initial - -o -", Halves + "x,0\ny,1\n");
        run.Output.ShouldBe(Halves);
        run.Error.ShouldContain("Skipped 2 nodes of the initial partition that the graph does not have, such as 'x'.");
        Run("solve ./g.txt --initial -", "node,community\nx,0\n").ExitCode.ShouldBe(2);
    }

    [TestCase("")]
    [TestCase("--ignore-labels")]
    public void A_graph_keeps_its_attributes_and_can_be_scored_by_its_copy(string flag)
    {
        const string Gml =
            """graph [ node [ id 1 label "a" age 31 ] node [ id 2 label "b" ] edge [ source 1 target 2 ] ]""";
        Run($"solve - -o ./out.gexf {flag}", Gml).ExitCode.ShouldBe(0);
        File.ReadAllText(PathOf("out.gexf")).ShouldContain("value=\"31\"");
        Run($"score - ./out.gexf --json {flag}", Gml)["communities"].GetInt32().ShouldBe(1);
    }

    [TestCase("#N/A")]
    [TestCase("#DIV/0!")]
    [TestCase("#NAME?")]
    public void A_spreadsheet_error_is_no_community(string cell) =>
        Run("score ./g.txt -", Halves.Replace("a,0", $"a,{cell}", StringComparison.Ordinal)).Error
            .ShouldContain("The node 'a' has no community");

    [Test]
    public void A_community_may_be_the_default_of_its_key()
    {
        File.WriteAllText(PathOf("g.graphml"), """
            <graphml><key id="c" for="node" attr.name="community"><default>0</default></key><graph>
            <node id="a"/><node id="b"/><node id="c"><data key="c">1</data></node><node id="d">
              <data key="c">1</data></node>
            <edge source="a" target="b"/><edge source="c" target="d"/></graph></graphml>
            """);
        Run("score ./g.graphml ./g.graphml --json")["modularity"].GetDouble().ShouldBe(0.5);
    }

    private static string Counts(Outcome run) => $"{run["nodes"]} {run["edges"]} {run["totalWeight"]}";
}
