using System.Text;

namespace RenEEL.Cli.Tests;

public class SolveTests : ToolTests
{
    [Test]
    public void Json_is_one_object_and_all_else_goes_to_the_error_stream()
    {
        var run = Run("solve - --json --seed -7 --output ./out.csv", Triangles + "b a\n");
        run.ExitCode.ShouldBe(0);
        $"{run["nodes"]} {run["edges"]} {run["communities"]} {run["seed"]} {run["stopReason"]}".ShouldBe(
            "6 7 2 -7 completed");
        run["modularity"].GetDouble().ShouldBe(5.0 / 14, 1e-15);
        run["score"].GetDouble().ShouldBe(5.0 / 14, 1e-15);
        run["solveSeconds"].GetDouble().ShouldBeGreaterThan(0);
        run.Error.ShouldBe("""
            Read standard input as edge-list: 6 nodes, 7 edges, no weights.
            The first edge is 'a' - 'b', from columns 1 and 2.
            Note: Repeated or reversed pairs: 1 of 8 records; each pair counts once. To change that, use --duplicates.

            """);
        File.ReadAllText(PathOf("out.csv")).ShouldBe(Halves);
    }

    [Test]
    public void People_get_a_summary_with_names()
    {
        string output = Run("solve ./g.txt").Output;
        output.ShouldStartWith("2 communities, modularity 0.357143.");
        output.ShouldContain("3  d, e, f\n");
    }

    [Test]
    public void The_summary_quotes_a_name_with_a_comma() =>
        Run("solve -", "from;to\nAl;O'Neil, Pat\n").Output.ShouldContain("2  Al, \"O'Neil, Pat\"\n");

    [Test]
    public void The_partition_can_have_standard_output_to_itself() => Run("solve ./g.txt -o -").Output.ShouldBe(Halves);

    [Test]
    public void Metis_nodes_are_named_from_one() =>
        Run("solve - --format metis --output -", "3 1\n2\n1\n\n").Output.ShouldBe("node,community\n1,0\n2,0\n3,1\n");

    [TestCase("--effort instant")]
    [TestCase("--effort Thorough --threads 1")]
    [TestCase("--learner extremal --ensemble-size 10 --reduced-ensemble-size 2")]
    [TestCase("--learner extremal --base greedy,leiden --reduced-base louvain")]
    [TestCase("--learner cggci --base cnm")]
    [TestCase("--learner naive --base spectral")]
    [TestCase("--objective cpm --resolution 0.5")]
    [TestCase("--objective density")]
    [TestCase("--objective excess-density")]
    [TestCase("--objective generalized-density --chi 0.5")]
    public void Every_way_to_search_finds_the_triangles(string flags) =>
        Run($"solve ./g.txt -o - {flags}").Output.ShouldBe(Halves);

    [Test]
    public void The_score_is_the_objectives_and_the_modularity_is_at_resolution_one()
    {
        var run = Run("solve ./g.txt --resolution 0.1 --json");
        run["score"].GetDouble().ShouldBe(0.9, 1e-12);
        run["modularity"].GetDouble().ShouldBe(0, 1e-12);
    }

    [Test]
    public void The_reading_flags_reach_the_reader()
    {
        var cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
        File.WriteAllText(PathOf("t.dat"), "x:y:z:t\n1,500:Я:5:Ж\n2,500:Я:5:Ж\n", cyrillic);
        const string Flags = "--encoding cp1251 --delimiter : --header true --source-column y --target-column 4 "
            + "--weight-column x --decimal-mark comma --duplicates max --json";
        Run($"solve ./t.dat -o ./out.csv {Flags}")["totalWeight"].GetDouble().ShouldBe(2.5);
        File.ReadAllText(PathOf("out.csv")).ShouldBe("node,community\nЯ,0\nЖ,0\n");
        Run($"score ./t.dat ./out.csv {Flags}").ExitCode.ShouldBe(0);
        File.WriteAllText(PathOf("out.csv"), "Я,0\nЖ,0\n", cyrillic);
        Run($"score ./t.dat ./out.csv {Flags}").ExitCode.ShouldBe(0);
    }

    [TestCase("out.json", "\"nodes\"")]
    [TestCase("out.graphml", "<graphml")]
    [TestCase("out.gexf", "<gexf")]
    public void The_extension_chooses_the_output_and_a_later_run_goes_on_from_it(string name, string mark)
    {
        double first = Run($"solve - --json --effort fast -o ./{name}", Tangle)["modularity"].GetDouble();
        File.ReadAllText(PathOf(name)).ShouldContain(mark);
        Run($"score - ./{name} --json", Tangle)["modularity"].GetDouble().ShouldBe(first);
        Run($"solve - --json --effort instant --initial ./{name} -o ./{name}", Tangle)["modularity"].GetDouble()
            .ShouldBeGreaterThanOrEqualTo(first);
    }

    [Test]
    public void A_start_may_leave_nodes_out()
    {
        var run = Run("solve ./g.txt --initial - -o -", "node,community\na,x\nf,y\n");
        run.Output.ShouldBe(Halves);
        run.Error.ShouldContain("leaves out 4 nodes");
    }

    [Test]
    public void A_time_limit_is_the_reason_for_stopping() =>
        Run("solve - --json --time-limit 0.05 --learner extremal", Tangle)["stopReason"].GetString()
            .ShouldBe("timeLimit");

    [Test]
    public void The_trace_and_the_report_are_written()
    {
        Run("solve - --learner extremal --trace ./t.csv --report ./r.html", Triangles + "f <script>\n")
            .ExitCode.ShouldBe(0);
        File.ReadLines(PathOf("t.csv")).First().ShouldStartWith("iteration,");
        File.ReadAllText(PathOf("r.html")).ShouldContain("&lt;script&gt;");
    }
}
