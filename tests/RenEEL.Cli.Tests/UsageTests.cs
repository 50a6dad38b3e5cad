namespace RenEEL.Cli.Tests;

public class UsageTests : ToolTests
{
    [TestCase("solve", "Required argument missing")]
    [TestCase("sovle ./g.txt", "'sovle'")]
    [TestCase("solve --sed 3 ./g.txt", "no option '--sed'")]
    [TestCase("solve ./missing.txt", "missing.txt: There is no such file.")]
    [TestCase("solve ./", "is a folder")]
    [TestCase("solve ./g.txt --effort hard", "--effort is 'hard'. It must be instant, fast, default or thorough.")]
    [TestCase("solve ./g.txt --base greedy,", "--base is ''")]
    [TestCase("solve ./g.txt --threads 0", "--threads is 0. It must be from 1")]
    [TestCase("solve ./g.txt --reduced-ensemble-size -1", "--reduced-ensemble-size is -1")]
    [TestCase("solve ./g.txt --seed 1.5", "whole number")]
    [TestCase("solve ./g.txt --time-limit 0", "above 0")]
    [TestCase("solve ./g.txt --time-limit NaN", "--time-limit is 'NaN'")]
    [TestCase("solve ./g.txt --resolution 0,5", "a number such as 2.5")]
    [TestCase("solve ./g.txt --resolution -1", "resolution is -1")]
    [TestCase("solve ./g.txt --chi 2", "modularity takes no --chi")]
    [TestCase("solve ./g.txt --objective density --base cnm", "cannot maximize density")]
    [TestCase("solve ./g.txt --learner extremal --effort fast", "effort")]
    [TestCase("solve ./g.txt --encoding klingon", "unknown")]
    [TestCase("solve ./g.txt --unweighted --weight-column 3", "--unweighted and --weight-column exclude each other")]
    [TestCase("solve ./g.txt --format metis", "g.txt, line 1: Expected the number of nodes")]
    [TestCase("solve ./g.txt --output --json", "--output")]
    [TestCase("solve ./g.txt --output ./g.txt", "also the graph")]
    [TestCase("solve ./g.txt --output ./x --trace ./x", "also --output")]
    [TestCase("solve ./g.txt --initial ./halves.csv --report ./halves.csv", "also --initial")]
    [TestCase("solve ./g.txt --output - --json", "both have standard output")]
    [TestCase("solve - --output ./no/out.csv", "out.csv: The file cannot be written.")]
    [TestCase("solve - --output ./halves.csv", "standard input, line 2: This row has 4 cells")]
    [TestCase("solve -", "use --format adjacency-list.")]
    [TestCase("solve - -o ./x.xlsx", "--output cannot write .xlsx files. It writes .csv, .tsv, .json")]
    [TestCase("solve - -o ./x.GML.gz", "--output cannot write .gml files")]
    [TestCase("solve - -o ./x.csv.xz", "--output cannot write .xz files")]
    [TestCase("solve - --trace ./x.json", "--trace cannot write .json files")]
    [TestCase("solve - --report ./x.pdf", "--report cannot write .pdf files")]
    [TestCase("t2.csv --seed 3", "Did you mean 'reneel solve t2.csv --seed 3'?")]
    [TestCase("score ./g.txt ./", "is a folder")]
    [TestCase("score - -", "reneel: ")]
    [TestCase("score ./g.txt ./g.txt", "line 3: The node 'a' is already in another community")]
    public void Bad_input_gets_one_line_and_exit_2_and_changes_no_file(string command, string cause)
    {
        var run = Run(command, "1 2\n2 3 4 5\n");
        (run.ExitCode, run.Output).ShouldBe((2, ""));
        string last = run.Error.TrimEnd().Split('\n')[^1];
        last.ShouldStartWith("reneel: ");
        last.ShouldContain(cause);
        last.ShouldNotMatch(@"Options|Parameter");
        Directory.GetFiles(Folder).Order().Select(File.ReadAllText).ShouldBe([Triangles, Halves]);
    }

    [Test]
    public void No_arguments_get_the_help_as_an_error()
    {
        var run = Run("");
        (run.ExitCode, run.Output).ShouldBe((2, ""));
        run.Error.ShouldContain("Examples:");
    }

    [Test]
    public void Every_example_in_the_help_is_valid_up_to_its_missing_file(
        [Values("", "solve", "hierarchy", "scan", "significance", "bound", "score", "compare")] string command)
    {
        var help = Run($"{command} --help");
        help.ExitCode.ShouldBe(0);
        string[] examples = [.. help.Output.Split(
            "Examples:")[1].Split('\n').Where(line => line.StartsWith("  reneel ", StringComparison.Ordinal))];
        examples.ShouldNotBeEmpty();
        foreach (string example in examples)
        {
            Run(example["  reneel ".Length..]).Error.ShouldContain("There is no such file", customMessage: example);
        }
    }

    [Test]
    public void The_manual_names_every_flag()
    {
        string manual = File.ReadAllText(Path.Combine(SharedData.RepositoryRoot, "docs", "tool.md"));
        var flags = Run("solve --help").Output.Split([' ', ',', '.', '\n']).Where(word => word is ['-', '-', _, ..]);
        flags.Where(flag => !manual.Contains(flag, StringComparison.Ordinal)).ShouldBeEmpty();
    }
}
