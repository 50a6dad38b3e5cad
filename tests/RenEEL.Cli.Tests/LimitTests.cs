namespace RenEEL.Cli.Tests;

public class LimitTests : ToolTests
{
    [TestCase("--max-size 2", "a,0 b,0 c,1 d,1 e,2 f,2")]
    [TestCase("--min-size 4", "a,0 b,0 c,0 d,0 e,0 f,0")]
    [TestCase("--min-size 3 --max-size 5 --resolution 9", "a,0 b,0 c,0 d,1 e,1 f,1")]
    public void Communities_keep_to_the_sizes(string flags, string rows) =>
        Run($"solve ./g.txt -o - {flags}").Output.ShouldBe($"node,community\n{rows.Replace(' ', '\n')}\n");

    [Test]
    public void The_output_tells_which_community_holds_each_pin()
    {
        const string Pins = "node,community\nf,70\nc,sales\nd,sales\n";

        Run("solve ./g.txt --pin - --json -o ./out.csv", Pins)["pins"].GetRawText().ShouldBe("""{"70":1,"sales":0}""");
        File.ReadAllText(PathOf("out.csv")).ShouldBe("node,community\na,0\nb,0\nc,0\nd,0\ne,1\nf,1\n");
        Run("solve ./g.txt --pin -", Pins).Output.ShouldContain("Community  Pin\n        1  70\n        0  sales\n");
    }

    [TestCase("--max-size 0", "", "--max-size is 0")]
    [TestCase("--min-size 3 --max-size 4", "", "--max-size is 4. It must be at least 5 with a least size of 3")]
    [TestCase("--pin - --max-size 2", "a,x\nb,x\nf,x\n", "The 3 nodes 'a', 'b', 'f' must stay together")]
    [TestCase("--pin - --min-size 7", "a,x\nf,y\n", "The nodes 'a', 'f' have different pins")]
    [TestCase("--bipartite --pin - --max-size 1", "node,community,side\nb,x,first\nb,x,second\n",
        "'b' (first), 'b' (second)")]
    [TestCase("--pin -", "node,community\na,x\nz,y\n", "The node 'z' is unknown")]
    [TestCase("--pin ./halves.csv -o ./halves.csv", "", "which is also --pin")]
    public void Limits_that_cannot_be_met_are_refused(string flags, string pins, string cause)
    {
        var run = Run($"solve ./g.txt {flags}", pins);
        run.ExitCode.ShouldBe(2);
        run.Error.ShouldContain(cause);
    }
}
