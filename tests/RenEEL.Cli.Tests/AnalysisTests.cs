using System.Globalization;
using System.Text.Json;

namespace RenEEL.Cli.Tests;

public class AnalysisTests : ToolTests
{
    private const string Named = "node,community\nf,north\ne,north\nd,north\nc,7\nb,7\na,7\ngone,12\n";

    [Test]
    public void A_hierarchy_has_a_row_for_each_level_that_a_node_reaches()
    {
        var run = Run("hierarchy - --leaf-size 2 --output -", "a b 5\nb c 1\na c 1\n=x y 5\n");

        run.Output.ShouldBe(
            "node,level,community,parent\na,0,0,\na,1,2,0\nb,0,0,\nb,1,2,0\nc,0,0,\nc,1,3,0\n'=x,0,1,\ny,0,1,\n");
        run.Error.ShouldContain("4 communities in 2 levels, with 3 leaves.");
    }

    [Test]
    public void A_two_mode_hierarchy_tells_the_sides_and_sums_up_its_levels()
    {
        var run = Run("hierarchy - --bipartite --leaf-size 1 --output ./tree.tsv --json", "a a\nb b\n");

        File.ReadLines(PathOf("tree.tsv")).Take(3)
            .ShouldBe(["node\tlevel\tcommunity\tparent\tside", "a\t0\t0\t\tfirst", "a\t1\t2\t0\tfirst"]);
        (run["modularity"].GetDouble(), run["leaves"].GetInt32()).ShouldBe((0.5, 4));
        run["levels"].EnumerateArray().Select(level => level.GetProperty("largest").GetInt32()).ShouldBe([2, 1]);
    }

    [Test]
    public void A_scan_gives_the_same_steps_as_json_as_a_table_and_as_a_page()
    {
        var run = Run("scan ./g.txt --from 0.1 --to 1.5 --json --output ./steps.csv --report ./profile.html");

        // One community scores 1 − γ, and the two triangles 6/7 − γ/2.
        double[] expected = [0.1, 2.0 / 7, 1, 0, 2.0 / 7, 1.5, 2, 5.0 / 14];
        string[] names = ["from", "to", "communities", "modularity"], rows = File.ReadAllLines(PathOf("steps.csv"));
        run["steps"].EnumerateArray().SelectMany(step => names.Select(name => step.GetProperty(name).GetDouble()))
            .ShouldBe(expected, tolerance: 1e-12);
        rows[0].Split(',').ShouldBe(names);
        rows[1..].SelectMany(row => row.Split(',')).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))
            .ShouldBe(expected, tolerance: 1e-12);
        run["widest"].EnumerateArray().Single().GetProperty("communities").GetInt32().ShouldBe(2);
        File.ReadAllText(PathOf("profile.html")).ShouldContain("Resolutions of g.txt");
    }

    [Test]
    public void A_scan_says_when_its_budget_ran_out() =>
        Run("scan ./g.txt --from 0 --to 9 --solves 2").Output.ShouldContain("in 2 solves. More --solves may find");

    [Test]
    public void Significance_gives_its_five_figures()
    {
        var run = Run("significance ./g.txt --samples 30 --effort fast --json");

        var (score, mean) = (run["modularity"].GetDouble(), run["nullMean"].GetDouble());
        score.ShouldBe(5.0 / 14, 1e-12);
        run["z"].GetDouble().ShouldBe((score - mean) / run["nullDeviation"].GetDouble(), 1e-12);
        run["p"].GetDouble().ShouldBeInRange(1.0 / 31, 0.5);
        run["samples"].GetInt32().ShouldBe(30);
    }

    [Test]
    public void Significance_says_what_it_does_with_weights() =>
        Run("significance - --samples 2", "a b 1\nc d 2\n").Output.ShouldContain("The weights are shuffled");

    [TestCase(6, 6, false)]
    [TestCase(1, 1, false)]
    [TestCase(9, 6, true)]
    public void A_number_of_communities_is_reached_or_the_nearest_is_named(int wanted, int reached, bool isNoted)
    {
        var run = Run($"solve ./g.txt --communities {wanted} --json");

        (run.ExitCode, run["communities"].GetInt32(), run["requestedCommunities"].GetInt32())
            .ShouldBe((0, reached, wanted));
        run.Error.Contains("The nearest number is 6.", StringComparison.Ordinal).ShouldBe(isNoted);
        Run($"solve ./g.txt --resolution {run["resolution"]} --json")["communities"].GetInt32().ShouldBe(reached);
    }

    [Test]
    public void An_update_keeps_the_files_ids_and_reuses_none(
        [Values("", "--effort fast", "--communities 3")] string flags)
    {
        File.WriteAllText(PathOf("ids.csv"), Named);

        var run =
            Run($"solve - --initial ./ids.csv --keep-ids --output ./ids.csv --json {flags}", "x y\nx z\n" + Triangles);

        File.ReadAllText(PathOf("ids.csv"))
            .ShouldBe("node,community\nx,13\ny,13\nz,13\na,7\nb,7\nc,7\nd,north\ne,north\nf,north\n");
        run["ids"].GetRawText().ShouldBe(
            """{"changed":["13"],"appeared":["13"],"vanished":["12"],"moved":[],"joined":["x","y","z"],"left":["gone"],"""
            + """ "merged":{},"split":{}}""".Trim());
    }

    [Test]
    public void Ids_come_back_from_every_format([Values("csv", "tsv.gz", "json", "graphml", "gexf")] string extension)
    {
        const string Awkward = "node,community\na,007\nb,007\nc,007\nd,\"'=1,<2\"\ne,\"'=1,<2\"\nf,\"'=1,<2\"\n";

        Run($"solve ./g.txt --initial - --keep-ids --output ./ids.{extension}", Awkward).Output.ShouldContain("=1,<2");

        Run($"solve ./g.txt --initial ./ids.{extension} --keep-ids --output -").Output.ShouldBe(Awkward);
    }

    [Test]
    public void The_summary_the_pins_and_the_report_show_the_ids()
    {
        File.WriteAllText(PathOf("pins.csv"), "node,community\nf,lead\n");

        var run = Run(
            "solve ./g.txt --initial - --keep-ids --pin ./pins.csv --report ./r.html --output ./out.json",
            "node,community\na,41\nb,41\nc,58\nd,58\ne,58\nf,58\n");

        run.Output.ShouldContain("       41         3  a, b, c\n");
        run.Output.ShouldContain("       58  lead\n");
        run.Output.ShouldContain("    Moved  c\n");
        File.ReadAllText(PathOf("r.html")).ShouldContain("href=\"#community=58\"");
        JsonDocument.Parse(File.ReadAllText(PathOf("out.json"))).RootElement.GetProperty("nodes")[0]
            .GetProperty("community").GetInt32().ShouldBe(41);
    }

    [TestCase("hierarchy missing", "--leaf-size")]
    [TestCase("hierarchy missing --leaf-size 0", "--leaf-size is 0")]
    [TestCase("hierarchy missing --leaf-size 4 --min-size 3", "--leaf-size is 4. It must be at least 5")]
    [TestCase("hierarchy missing --leaf-size 4 --output ./t.gexf", "It writes .csv, .tsv, .json, .parquet.")]
    [TestCase("hierarchy ./g.txt --leaf-size 4 --initial ./halves.csv -o ./halves.csv", "which is also --initial")]
    [TestCase("scan missing --from 1", "--to")]
    [TestCase("scan missing --from 2 --to 1", "from 2 to 1")]
    [TestCase("scan missing --from 1 --to 2 --solves 1", "--solves is 1")]
    [TestCase("scan missing --from 1 --to 2 --resolution 3", "--resolution")]
    [TestCase("scan missing --from 1 --to 2 --objective density", "density has no resolution")]
    [TestCase("significance missing --samples 1", "--samples is 1")]
    [TestCase("significance missing --pin ./halves.csv", "--pin")]
    [TestCase("solve missing --communities 0", "--communities is 0")]
    [TestCase("solve missing --communities 2 --objective density", "density has no resolution")]
    [TestCase("solve missing --keep-ids", "--keep-ids needs --initial")]
    public void Bad_usage_is_refused_before_the_graph_is_read(string command, string cause)
    {
        var run = Run(command);

        (run.ExitCode, run.Output).ShouldBe((2, ""));
        run.Error.ShouldStartWith("reneel: ");
        run.Error.ShouldContain(cause);
    }
}
