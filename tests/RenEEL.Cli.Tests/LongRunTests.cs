using System.Diagnostics;

namespace RenEEL.Cli.Tests;

/// <summary>The tool as a process of its own, for what only a process can show.</summary>
public class LongRunTests : ToolTests
{
    private const string LongSolve = "solve ./tangle.txt --json --time-limit 600 --threads 1 --output ./best.csv";

    [SetUp]
    public void WriteTangle() => File.WriteAllText(PathOf("tangle.txt"), Tangle);

    [Test]
    public void A_killed_run_leaves_a_partition_to_go_on_from()
    {
        using var process = Start(LongSolve);
        WaitForSave(process);
        process.Kill();
        process.WaitForExit();
        double saved = Run("score ./tangle.txt ./best.csv --json")["modularity"].GetDouble();
        saved.ShouldBeGreaterThan(0.25);
        Run("solve ./tangle.txt --json --effort instant --initial ./best.csv")["modularity"].GetDouble()
            .ShouldBeGreaterThanOrEqualTo(saved);
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_signal_writes_the_best_so_far_and_a_pipe_gets_no_display()
    {
        // A background job inherits a deaf ear for SIGINT, so this sends the other signal that the tool handles.
        using var process = Start(LongSolve);
        WaitForSave(process);
        Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]).Dispose();
        var run = Finish(process);
        (run.ExitCode, run["stopReason"].GetString()).ShouldBe((143, "interrupted"));
        run.Error.ShouldNotContain("Solving");
        Run("score ./tangle.txt ./best.csv --json")["modularity"].GetDouble().ShouldBe(run["modularity"].GetDouble());
    }

    [Test]
    public void An_interrupt_before_the_search_leaves_an_earlier_file_whole()
    {
        Run("solve ./tangle.txt --output ./halves.csv", interrupt: new CancellationToken(canceled: true))
            .ExitCode.ShouldBe(130);
        File.ReadAllText(PathOf("halves.csv")).ShouldBe(Halves);
    }

    [Test]
    public void An_interrupt_during_the_first_ensemble_still_writes_a_partition()
    {
        // The notice about the start is the last thing that happens before the search.
        using var interrupt = new CancellationTokenSource();
        using var error = new Tripwire("leaves out", interrupt);
        var terminal = new Terminal(() => new MemoryStream("a,1\n"u8.ToArray()), TextWriter.Null, error)
        {
            Interrupt = interrupt.Token,
        };
        Tool.Run(Arguments("solve ./g.txt --initial - --output ./best.csv"), terminal).ShouldBe(130);
        File.ReadAllText(PathOf("best.csv")).ShouldBe(Halves);
    }

    [TestCase("2000000000 0\n", "g.graph")]
    [TestCase("*Vertices 400000000\n", "g.net")]
    public void A_huge_claim_is_refused_under_a_small_heap(string text, string name)
    {
        File.WriteAllText(PathOf(name), text);
        using var process = Start($"solve ./{name}");
        var run = Finish(process);
        run.ExitCode.ShouldBe(2);
        run.Error.ShouldContain("line 1: The file claims");
    }

    private static Outcome Finish(Process process)
    {
        Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(2)))
        {
            process.Kill();
        }

        return new Outcome(process.ExitCode, output.Result, error.Result);
    }

    private Process Start(string command) => Process.Start(
        new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, .. Arguments(command)])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = "0x20000000" },
        })!;

    private void WaitForSave(Process process)
    {
        if (!SpinWait.SpinUntil(
            () => process.WaitForExit(50) || File.Exists(PathOf("best.csv")), TimeSpan.FromMinutes(2)))
        {
            process.Kill();
            Assert.Fail("The run saved nothing.");
        }
    }
}
