using System.Globalization;
using RenEEL.IO;

namespace RenEEL.Cli.Tests;

/// <summary>
/// Small files in the shapes that other programs write, which are easy to misread. Each row of
/// <c>Misreads/EXPECTED.tsv</c> gives a file's true graph, and whether the tool reads it, warns or refuses it.
/// </summary>
public class MisreadTests : ToolTests
{
    private static readonly string Files = Path.Combine(SharedData.RepositoryRoot, "tests/RenEEL.Cli.Tests/Misreads");

    private static IEnumerable<TestCaseData> Rows => File.ReadLines(Path.Combine(Files, "EXPECTED.tsv")).Skip(1)
        .Select(line => line.Split('\t'))
        .Select(row => new TestCaseData([row]).SetArgDisplayNames($"{row[0]} {row[1]}".Trim()));

    [TestCaseSource(nameof(Rows))]
    public void A_file_gives_its_true_graph_or_a_message_that_says_why_not(string[] row)
    {
        var (command, outcome, message, advice) = ($"{row[0]} {row[1]}", row[6], row[7], row[8]);
        var run = Solve(command);
        run.ExitCode.ShouldBe(outcome == "refuse" ? 2 : 0, run.Error);
        if (outcome != "read")
        {
            run.Error.ShouldContain(message);
        }

        if (outcome == "read" || advice != "-")
        {
            run = outcome == "read" ? run : Solve($"{command} {advice}");
            $"{run["nodes"]} {run["edges"]}".ShouldBe($"{row[2]} {row[3]}", run.Error);
            run["totalWeight"].GetDouble().ShouldBe(double.Parse(row[4], CultureInfo.InvariantCulture), 1e-9);
            if (row[5] != "-")
            {
                PartitionReader.Read(PathOf("out.csv")).NodeNames.ShouldContain(row[5]);
            }
        }
    }

    [Test]
    public void A_pair_with_both_signs_gives_one_answer_in_either_order()
    {
        var run = Solve("pair-of-both-signs.csv --signed --unweighted");
        var reversed = Solve("pair-of-both-signs-reversed.csv --signed --unweighted");
        run["modularity"].GetDouble().ShouldBe(0.5, 1e-12);
        reversed["modularity"].GetDouble().ShouldBe(0.5, 1e-12);
        reversed.Error.ShouldContain("1 pair had both signs");
    }

    [Test]
    public void An_attribute_gives_signs_as_a_column_does() =>
        Solve("sign-attribute.graphml --signed")["modularity"].GetDouble().ShouldBe(0.5, 1e-12);

    [Test]
    public void Sides_can_be_found_from_edges_that_are_written_in_either_order()
    {
        Solve("two-mode-either-order.csv --bipartite").Error.ShouldContain("use --sides-from-edges");
        var run = Solve("two-mode-either-order.csv --bipartite --sides-from-edges");
        $"{run["nodes"]} {run["edges"]}".ShouldBe("9 10");
        run.Error.ShouldContain("sides of 5 and 4");
    }

    [Test]
    public void A_strict_workbook_is_read() => Solve("strict.xlsx")["totalWeight"].GetDouble().ShouldBe(15);

    [TestCase("triangle.xlsb", "binary workbook (.xlsb), which cannot be read. Save it as .xlsx.")]
    [TestCase("one-string-4000-cells.xlsx", "line 1: A row is longer than the limit")]
    public void A_workbook_that_cannot_be_read_is_refused_by_its_cause(string name, string cause)
    {
        var run = Solve(name);
        run.ExitCode.ShouldBe(2);
        run.Error.ShouldContain(cause);
    }

    /// <summary>Copies the files that a command names into the test's folder, and solves.</summary>
    private Outcome Solve(string command)
    {
        string[] words = command.Split(' ');
        foreach (ref string word in words.AsSpan())
        {
            if (File.Exists(Path.Combine(Files, word)))
            {
                File.Copy(Path.Combine(Files, word), PathOf(word), overwrite: true);
                word = $"./{word}";
            }
        }

        return Run($"solve {string.Join(' ', words)} --json -o ./out.csv");
    }
}
