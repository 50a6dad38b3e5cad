namespace RenEEL.Cli.Tests;

public class UpdateTests : ToolTests
{
    private const string NoChange = """{"changed":[],"appeared":[],"vanished":[],"moved":[],"joined":[],"left":[]}""";

    /// <summary>The two triangles, each with a pair and a single node.</summary>
    private const string Tree =
        "node,level,community,parent\na,0,10,\na,1,20,10\nb,0,10,\nb,1,20,10\nc,0,10,\nc,1,21,10\n"
        + "d,0,11,\nd,1,22,11\ne,0,11,\ne,1,23,11\nf,0,11,\nf,1,23,11\n";

    [Test]
    public void A_tree_comes_back_unchanged_from_every_format_in_any_order_of_rows(
        [Values("csv", "tsv.gz", "json", "parquet")] string extension, [Values("", "--bipartite")] string kind)
    {
        string[] rows = Tangle.Split('\n')[..1800];
        string flags = $"--leaf-size 8 --effort instant {kind}";
        Run($"hierarchy - {flags} -o ./tree.{extension}", string.Join('\n', rows)).ExitCode.ShouldBe(0);

        var run = Run(
            $"hierarchy - {flags} --initial ./tree.{extension} --keep-ids -o ./tree.{extension} --json",
            string.Join('\n', rows.Reverse()));

        run["ids"].GetRawText().ShouldBe(NoChange);
        run["levels"].GetArrayLength().ShouldBeGreaterThan(1);
        run.Error.ShouldNotContain("top level");
    }

    [Test]
    public void An_update_writes_lasting_ids_and_lists_what_changed()
    {
        File.WriteAllText(PathOf("tree.csv"), Tree + "gone,0,12,\n");
        File.WriteAllText(PathOf("pins.csv"), "node,community\nf,lead\n");
        const string Command = "hierarchy - --leaf-size 2 --initial ./tree.csv --keep-ids --pin ./pins.csv";

        var text = Run(Command, Triangles + "c x\n");
        var run = Run($"{Command} -o ./tree.csv --json", Triangles + "c x\n");

        File.ReadAllText(PathOf("tree.csv")).ShouldBe(Tree + "x,0,10,\nx,1,21,10\n");
        run["ids"].GetRawText().ShouldBe(
            """{"changed":["10","21"],"appeared":[],"vanished":["12"],"moved":[],"joined":["x"],"left":["gone"]}""");
        run["pins"].GetProperty("lead").ToString().ShouldBe("11");
        text.Output.ShouldContain("2 communities changed.");
        text.Output.ShouldContain("  Changed  10, 21\n Vanished  12\n   Joined  x\n     Left  gone\n");
    }

    [Test]
    public void With_pins_an_update_follows_the_names_in_its_result_and_in_its_errors()
    {
        File.WriteAllText(PathOf("tree.csv"), Tree);
        File.WriteAllText(PathOf("pins.csv"), "node,community\nd,lead\ne,lead\nf,lead\n");
        const string Command = "hierarchy - --leaf-size 2 --initial ./tree.csv --keep-ids --pin ./pins.csv";
        string reversed = string.Join('\n', Triangles.Split('\n').Reverse());

        Run($"{Command} --json", reversed)["ids"].GetRawText().ShouldBe(NoChange);
        Run($"{Command} --max-size 2", reversed).Error.ShouldContain("'e'");
    }

    [Test]
    public void Solve_and_score_take_the_top_level_with_a_note([Values("csv", "json", "parquet")] string extension)
    {
        Run($"hierarchy ./g.txt --leaf-size 2 --initial - --keep-ids -o ./tree.{extension}", Tree).ExitCode.ShouldBe(0);

        var score = Run($"score ./g.txt ./tree.{extension} --json");
        var solve = Run($"solve ./g.txt --initial ./tree.{extension} --keep-ids -o -");

        score["modularity"].GetDouble().ShouldBe(5.0 / 14, 1e-12);
        solve.Output.ShouldBe("node,community\na,10\nb,10\nc,10\nd,11\ne,11\nf,11\n");
        new[] { score, solve }.ShouldAllBe(run => run.Error.Contains("only its top level", StringComparison.Ordinal));
    }

    [TestCase("solve ./g.txt")]
    [TestCase("hierarchy ./g.txt --leaf-size 6")]
    public void The_price_decides_whether_a_node_moves(string command)
    {
        const string Start = "node,community\na,0\nb,0\nc,1\nd,1\ne,1\nf,1\n";

        Run($"{command} --initial - --keep-ids --json", Start)["ids"].GetProperty("moved").GetRawText()
            .ShouldBe("""["c"]""");
        Run($"{command} --initial - --keep-ids --move-price 5 --json", Start)["ids"].GetProperty("changed").GetRawText()
            .ShouldBe("[]");
    }

    [TestCase("solve missing --initial x --move-price 1", "--move-price needs --keep-ids")]
    [TestCase("solve missing --initial x --keep-ids --move-price -1", "--move-price is -1")]
    [TestCase("solve missing --initial x --keep-ids --move-price 1 --communities 2", "cannot go with --communities")]
    [TestCase("hierarchy missing --leaf-size 2 --keep-ids", "--keep-ids needs --initial")]
    [TestCase("solve ./g.txt --initial ./tree.csv --keep-ids -o ./tree.csv", "overwrite the hierarchy")]
    [TestCase("hierarchy ./g.txt --leaf-size 2 --initial - --keep-ids -o ./tree.csv", "'north' is none")]
    public void What_makes_no_sense_is_refused_and_loses_nothing(string command, string cause)
    {
        File.WriteAllText(PathOf("tree.csv"), Tree);

        var run = Run(command, "node,community\na,north\n");

        run.ExitCode.ShouldNotBe(0);
        run.Error.ShouldContain(cause);
        File.ReadAllText(PathOf("tree.csv")).ShouldBe(Tree);
    }
}
