using System.Globalization;

namespace RenEEL.Cli.Tests;

public class LayerTests : ToolTests
{
    private const string Layers = "./waves.csv --layer-column layer --order ordinal";

    /// <summary>Two triangles, which become one clique.</summary>
    [SetUp]
    public void WriteWaves() =>
        WriteEdges("1: a-b b-c a-c d-e e-f d-f; 2: a-b a-c a-d a-e a-f b-c b-d b-e b-f c-d c-e c-f d-e d-f e-f");

    [Test]
    public void Every_exact_case_is_solved_and_scored()
    {
        foreach (string[] row in File.ReadLines(SharedData.PathOf("layers-cases.tsv")).Skip(1)
            .Select(line => line.Split('\t')))
        {
            double best = row[3].Split('/').Select(part => double.Parse(part, CultureInfo.InvariantCulture))
                .Aggregate((a, b) => a / b);
            WriteEdges(row[1]);
            File.WriteAllLines(
                PathOf("best.csv"), ["node,community,layer", .. row[5].Split(" | ").SelectMany((states, label) =>
                states.Split(' ').Select(state => state.Replace("@", $",{label},", StringComparison.Ordinal)))]);
            string flags = $"--layer-column layer {row[2]} --json";

            Run($"solve ./waves.csv --output ./found.csv {flags}")["score"].GetDouble().ShouldBe(best, 1e-12, row[0]);
            Run($"score ./waves.csv ./found.csv {flags}")["score"].GetDouble().ShouldBe(best, 1e-12, row[0]);
            Run($"score ./waves.csv ./best.csv {flags}")["score"].GetDouble().ShouldBe(best, 1e-12, row[0]);
        }
    }

    [TestCase("--layer-column layer --order ordinal", "p.csv")]
    [TestCase("--time-column layer --slice 1", "p.parquet")]
    public void The_summary_counts_layers_and_states_and_tells_what_happens(string flags, string output)
    {
        var run = Run($"solve ./waves.csv {flags} --coupling 0.1 --output ./{output} --json");

        // The triangles give 3, the clique 0, and half of the couplings 0.3.
        run["modularity"].GetDouble().ShouldBe(3.3 / 21.6, 1e-12);
        run.Output.ShouldStartWith("""{"nodes":6,"edges":21,"layers":2,"states":12,"couplings":6,"totalWeight":21,""");
        run["keptCouplings"].GetDouble().ShouldBe(0.5);
        run["transitions"][0].GetProperty("merged").EnumerateObject().Single().Value.GetRawText().ShouldBe("[0,1]");
        run.Error.ShouldContain("6 nodes in 2 layers, 12 states, 21 edges");
        run.Error.ShouldNotContain("couplings are kept");
        Run($"score ./waves.csv ./{output} {flags} --coupling 0.1").Output
            .ShouldBe("2 communities, modularity 0.152778, with 50.0% of the couplings kept.\n");
        Run($"solve ./waves.csv {flags} --coupling 0.1").Output.ShouldContain("merged 0 + 1 into");
    }

    [TestCase("100", "All couplings are kept")]
    [TestCase("0", "No couplings are kept")]
    public void A_coupling_that_decides_everything_or_nothing_gets_a_note(string coupling, string note) =>
        Run($"solve {Layers} --coupling {coupling}").Error.ShouldContain(note);

    [Test]
    public void Pins_and_size_limits_go_by_state()
    {
        var rows = Run($"solve {Layers} --max-size 4 --pin - --output -", "node,community,layer\na,x,1\na,y,2\nf,y,1")
            .Output.Split('\n')[1..^1].Select(row => row.Split(','))
                .ToDictionary(row => row[0] + row[2], row => row[1]);

        rows.Count.ShouldBe(12);
        rows["a2"].ShouldBe(rows["f1"]);
        rows["a2"].ShouldNotBe(rows["a1"]);
        rows.CountBy(row => row.Value).Max(community => community.Value).ShouldBeLessThanOrEqualTo(4);
    }

    [Test]
    public void A_start_may_be_from_before_the_last_slice()
    {
        var run = Run($"solve {Layers} --initial -", "node,community,layer\na,0,0\na,0,1\nb,0,1");

        run.ExitCode.ShouldBe(0);
        run.Error.ShouldContain("Skipped 1 state of the initial partition that the graph does not have, such as 'a@0'");
        run.Error.ShouldContain("leaves out 10 states");
    }

    [Test]
    public void Layers_on_one_side_only_are_told_of_or_refused()
    {
        Run($"solve {Layers} --coupling 0.1 --output ./moves.csv");
        Run($"solve {Layers} --coupling 100 --output ./stays.csv");

        var plain = Run($"score {Layers} ./halves.csv --json");
        (plain["keptCouplings"].GetDouble(), plain["communities"].GetInt32()).ShouldBe((1, 2));
        plain.Error.ShouldContain("The partition has no layers");
        Run("score ./g.txt ./stays.csv")
            .Error.ShouldContain("The graph has no layers, so the partition's were ignored");
        foreach (string command in new[] { "score ./g.txt", "solve ./g.txt --initial", "solve ./g.txt --pin",
            "bound ./g.txt --partition" })
        {
            Run($"{command} ./moves.csv")
                .Error.ShouldContain("and the graph has no layers. Read the graph with --layer-column or");
        }

        var both = Run("compare ./stays.csv ./moves.csv --json");
        (both["nodes"].GetInt32(), both["states"].GetInt32()).ShouldBe((6, 12));
        var mixed = Run("compare ./halves.csv ./moves.csv --json");
        mixed["ari"].GetDouble().ShouldBe(both["ari"].GetDouble());
        mixed["ari"].GetDouble().ShouldBeLessThan(1);
        mixed.Error.ShouldContain("One file has no layers");
    }

    [Test]
    public void A_scan_and_a_count_of_communities_take_layers()
    {
        Run($"scan {Layers} --from 0.5 --to 2 --solves 4 --json")["states"].GetInt32().ShouldBe(12);
        Run($"solve {Layers} --communities 1 --json")["keptCouplings"].GetDouble().ShouldBe(1);
    }

    [TestCase("hierarchy --leaf-size 2")]
    [TestCase("significance")]
    [TestCase("bound")]
    [TestCase("solve --objective cpm")]
    [TestCase("solve --base spectral")]
    [TestCase("solve --initial ./halves.csv --keep-ids")]
    [TestCase("solve --output ./p.gexf")]
    public void What_cannot_take_layers_says_so_before_the_file_is_read(string command)
    {
        var run = Run($"{command} ./absent.csv --time-column t --slice 1");

        (run.ExitCode, run.Output).ShouldBe((2, ""));
        run.Error.ShouldContain("cannot take a layered graph");
    }

    [TestCase("--layer-column layer",
        "--layer-column needs --order ordinal for layers that follow each other, or --order categorical")]
    [TestCase("--order ordinal", "--order needs --layer-column.")]
    [TestCase("--coupling 2", "--coupling needs --layer-column or --time-column.")]
    [TestCase("--slice 2", "--slice needs --time-column.")]
    [TestCase("--time-column layer", "--time-column needs --slice")]
    [TestCase("--time-column layer --layer-column layer", "exclude each other")]
    [TestCase("--time-column layer --slice 0", "--slice is '0'")]
    [TestCase("--time-column layer --slice 1M", "Months and years have no fixed length")]
    [TestCase("--time-column layer --slice 1 --order categorical", "Time slices are ordinal")]
    [TestCase("--time-column layer --slice 1 --coupling -1", "--coupling is -1")]
    [TestCase("--time-column layer --slice 1 --signed", "--time-column and --signed exclude each other")]
    [TestCase("--time-column layer --slice 1 --bipartite", "--time-column and --bipartite exclude each other")]
    [TestCase("--time-column when --slice 1", "There is no column 'when', which --time-column names")]
    [TestCase("--time-column layer --slice 1 --weight-column layer", "neither an end nor the weight")]
    public void Flags_that_do_not_fit_are_refused(string flags, string cause)
    {
        var run = Run($"solve ./waves.csv {flags}");

        (run.ExitCode, run.Output).ShouldBe((2, ""));
        run.Error.ShouldContain(cause);
    }

    /// <summary>Writes edges that are given as <c>1: a-b b-c:2; 2: a-c</c>.</summary>
    private void WriteEdges(string layers) => File.WriteAllLines(PathOf("waves.csv"),
    [
        "source,target,layer,weight",
        .. from layer in layers.Split("; ").Select(layer => layer.Split(": "))
           from edge in layer[1].Split(' ').Select(edge => edge.Split('-', ':'))
           select $"{edge[0]},{edge[1]},{layer[0]},{edge.ElementAtOrDefault(2) ?? "1"}",
    ]);
}
