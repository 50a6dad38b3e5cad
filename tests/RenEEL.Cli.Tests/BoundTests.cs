using System.Text.Json;

namespace RenEEL.Cli.Tests;

public class BoundTests : ToolTests
{
    private const double Best = 5.0 / 14;

    [SetUp]
    public void WritePoorPartition() => File.WriteAllText(PathOf("one.csv"), Halves.Replace(",1", ",0", StringComparison.Ordinal));

    [Test]
    public void It_solves_proves_and_writes_the_partition_the_certificate_and_the_report()
    {
        var run = Run("bound ./g.txt --output ./best.csv --certificate ./proof.json --report ./page.html --json");

        (run.ExitCode, run["optimal"].GetBoolean(), run["stopReason"].GetString()).ShouldBe((0, true, "gapClosed"));
        run["score"].GetDouble().ShouldBe(Best, 1e-15);
        run["bound"].GetDouble().ShouldBe(Best, 1e-15);
        File.ReadAllText(PathOf("best.csv")).ShouldBe(Halves);
        var proof = JsonElement.Parse(File.ReadAllText(PathOf("proof.json")));
        (proof.GetProperty("bound").GetDouble(), proof.GetProperty("naming").GetString()).ShouldBe((run["bound"].GetDouble(), "names"));
        File.ReadAllText(PathOf("page.html")).ShouldContain("proved optimal");
    }

    [Test]
    public void A_given_partition_keeps_its_score_and_the_output_gets_the_better_one()
    {
        var run = Run("bound ./g.txt --partition ./one.csv --output ./best.csv --json");

        (run["score"].GetDouble(), run["optimal"].GetBoolean()).ShouldBe((0, false));
        run["better"].GetProperty("score").GetDouble().ShouldBe(Best, 1e-15);
        File.ReadAllText(PathOf("best.csv")).ShouldBe(Halves);
    }

    [TestCase("--partition ./halves.csv", "Proved optimal, in")]
    [TestCase("--partition ./one.csv", "No partition scores above 0.357143")]
    [TestCase("--partition ./one.csv", "A better partition scores 0.357143, and is proved optimal.")]
    [TestCase("--max-size 2", "This is the bound without the size limits and pins.")]
    [TestCase("--objective cpm --resolution 0.5 --learner naive --time-limit 1000", "Proved optimal, in")]
    public void The_summary_says_what_was_proved(string flags, string words) =>
        Run($"bound ./g.txt {flags}").Output.ShouldContain(words);

    [Test]
    public void A_time_limit_leaves_a_valid_bound()
    {
        File.WriteAllText(PathOf("tangle.txt"), Tangle);
        var run = Run("bound ./tangle.txt --time-limit 0.001 --json");

        (run.ExitCode, run["stopReason"].GetString(), run["optimal"].GetBoolean()).ShouldBe((0, "timeLimit", false));
        run["bound"].GetDouble().ShouldBeInRange(run["score"].GetDouble(), 1);
    }

    [Test]
    public void Ctrl_C_leaves_a_valid_bound_and_its_certificate()
    {
        // The notice about the start is the last thing that happens before the work.
        using var interrupt = new CancellationTokenSource();
        using StringWriter output = new(), error = new Tripwire("leaves out", interrupt);
        var terminal = new Terminal(() => new MemoryStream("a,1\n"u8.ToArray()), output, error) { Interrupt = interrupt.Token };
        string[] arguments = Arguments("bound ./g.txt --initial - --output ./best.csv --certificate ./proof.json --json");
        var run = new Outcome(Tool.Run(arguments, terminal), output.ToString(), "");

        (run.ExitCode, run["stopReason"].GetString()).ShouldBe((130, "interrupted"));
        run["bound"].GetDouble().ShouldBeInRange(Best, 1);
        File.ReadAllText(PathOf("best.csv")).ShouldBe(Halves);
        File.Exists(PathOf("proof.json")).ShouldBeTrue();
    }

    [TestCase("./absent.txt --objective density", "density cannot be bounded")]
    [TestCase("./g.txt --partition ./halves.csv --max-size 3", "nothing is solved")]
    [TestCase("./g.txt --partition ./halves.csv --report ./page.html", "nothing is solved")]
    [TestCase("./g.txt --partition ./halves.csv --output ./halves.csv", "which is also --partition")]
    [TestCase("./g.txt --output ./x.json --certificate ./x.json", "which is also --output")]
    [TestCase("./g.txt --certificate ./proof.csv", "It writes .json")]
    public void Bad_usage_is_refused_before_any_work(string arguments, string cause)
    {
        var run = Run($"bound {arguments}");

        (run.ExitCode, run.Output).ShouldBe((2, ""));
        run.Error.ShouldContain(cause);
        File.ReadAllText(PathOf("halves.csv")).ShouldBe(Halves);
    }
}
