namespace RenEEL.Cli.Tests;

public class SignificanceTests : ToolTests
{
    private const string Quick = "--samples 19 --effort instant --json";
    private const string Symmetric = "a b 1\nb a 1\nc d 2\nd c 2\n";

    /// <summary>Made-up visits of bees to herbs, with three planted blocks and very unequal totals.</summary>
    private const string Visits = """
        ,herb0,herb1,herb2,herb3,herb4,herb5,herb6,herb7,herb8,herb9,herb10,herb11
        bee0,8,8,17,57,9,1,4,5,41,0,2,12
        bee1,1,1,4,6,2,1,0,0,7,0,0,1
        bee2,28,44,48,163,12,3,18,15,106,1,7,46
        bee3,8,27,17,98,10,3,11,13,53,3,8,20
        bee4,5,4,6,36,98,19,74,115,115,1,1,37
        bee5,0,0,3,9,27,1,19,20,26,0,1,10
        bee6,5,12,9,36,109,13,81,92,86,1,1,48
        bee7,0,1,1,2,10,2,6,11,11,0,1,7
        bee8,2,8,8,34,13,1,13,13,376,4,20,146
        bee9,1,0,3,5,3,0,4,2,107,5,1,37
        bee10,1,8,5,27,12,1,11,22,414,6,19,173
        bee11,8,6,12,57,24,1,13,31,639,6,24,246
        """;

    [Test]
    public void Planted_blocks_of_counts_are_found_with_strengths_kept()
    {
        File.WriteAllText(PathOf("visits.csv"), Visits);

        var shuffled = Run($"significance ./visits.csv --bipartite {Quick}");
        var kept = Run($"significance ./visits.csv --bipartite --keep-strengths {Quick}");

        shuffled["p"].GetDouble().ShouldBeGreaterThan(0.9);
        shuffled.Error.ShouldMatch("Note: .*add --keep-strengths");
        (kept["p"].GetDouble(), kept["communities"].GetInt32()).ShouldBe((0.05, 3));
        (kept["keepStrengths"].GetBoolean(), kept["keepMutual"].GetBoolean()).ShouldBe((true, false));
        kept.Error.ShouldNotContain("--keep-");
    }

    [Test]
    public void A_random_graph_of_mutual_arcs_shows_nothing_with_them_kept()
    {
        var plain = Run($"significance - --directed {Quick}", RandomArcs(mutualShare: 1));
        var kept = Run($"significance - --directed --keep-mutual {Quick}", RandomArcs(mutualShare: 1));

        plain["z"].GetDouble().ShouldBeGreaterThan(5);
        plain.Error.ShouldMatch("Note: .*add --keep-mutual");
        kept["z"].GetDouble().ShouldBeInRange(-3, 3);
        kept.Error.ShouldNotContain("--keep-");
    }

    [TestCase(0, "", false)]
    [TestCase(0.2, "", true)]
    [TestCase(0.2, "--keep-strengths", true)]
    public void Mutual_arcs_get_a_note_only_beyond_chance(double mutualShare, string flag, bool isNoted) =>
        Run($"significance - --directed {flag} --samples 2 --effort instant", RandomArcs(mutualShare))
            .Error.Contains("--keep-mutual", StringComparison.Ordinal).ShouldBe(isNoted);

    [Test]
    public void A_complete_table_gets_the_note_on_mutual_arcs_only_if_its_weights_agree([Values] bool isSymmetric)
    {
        var random = new Random(1);
        var rows = from u in Enumerable.Range(0, 20)
                   from v in Enumerable.Range(0, u)
                   let weight = random.Next(1, 30)
                   select $"{u} {v} {weight}\n{v} {u} {(isSymmetric ? weight : random.Next(1, 30))}\n";

        Run("significance - --directed --samples 2 --effort instant", string.Concat(rows))
            .Error.Contains("--keep-mutual", StringComparison.Ordinal).ShouldBe(isSymmetric);
    }

    [TestCase("", "a b 2\nc d 2\n", null)]
    [TestCase("", "a b 1.5\nc d 2\n", "only for counts. To test the edges alone, add --unweighted")]
    [TestCase("--time-limit 1e-6", Triangles, "every graph was solved at instant effort")]
    public void Notes_fit_the_case(string flags, string edges, string? note)
    {
        var run = Run($"significance - --samples 2 {flags}", edges);

        (run.ExitCode, run.Error.Contains("Note:", StringComparison.Ordinal)).ShouldBe((0, note is not null));
        run.Error.ShouldContain(note ?? "");
    }

    [Test]
    public void The_summary_says_what_was_kept()
    {
        var run = Run("significance - --directed --keep-strengths --keep-mutual --samples 2", Symmetric);

        run.Output.ShouldContain("with the same strengths and mutual pairs");
        run.Output.ShouldNotContain("shuffled");
    }

    [Test]
    public void No_note_advises_both_options_where_they_are_refused([Values("strengths", "mutual")] string kept)
    {
        string arcs = RandomArcs(mutualShare: 0.5).Replace("\n", " 1\n", StringComparison.Ordinal) + "x y 3\n";

        var one = Run($"significance - --directed --keep-{kept} --samples 2 --effort instant", arcs);
        var both = Run("significance - --directed --keep-strengths --keep-mutual", arcs);

        one.Error.ShouldContain("go together only if");
        one.Error.ShouldNotContain("add --keep-");
        both.ExitCode.ShouldBe(2);
        both.Error.ShouldContain("reneel: --keep-strengths and --keep-mutual go together only if");
    }

    [Test]
    public void Weights_that_would_fill_a_large_graph_are_announced_and_refused()
    {
        string edges = string.Concat(Enumerable.Range(0, 2000).Select(edge => $"a{edge} b{edge} 1000000\n"));

        var run = Run("significance - --keep-strengths", edges);

        run.ExitCode.ShouldBe(2);
        run.Error.ShouldMatch("Note: .*far more edges");
        run.Error.ShouldContain("reneel: --keep-strengths would spread the weights of 2,000 edges");
    }

    [TestCase("--keep-strengths", "weight 1.5. --keep-strengths counts")]
    [TestCase("--keep-mutual", "--keep-mutual needs a directed graph")]
    public void A_refusal_names_the_flag(string flag, string message)
    {
        var run = Run($"significance - {flag}", "a b 1.5\nc d 2\n");

        (run.ExitCode, run.Output).ShouldBe((2, ""));
        run.Error.ShouldContain(message);
    }

    private static string RandomArcs(double mutualShare)
    {
        var random = new Random(1);
        return string.Concat(
            from u in Enumerable.Range(0, 80)
            from v in Enumerable.Range(0, u)
            where random.NextDouble() < 0.08
            select random.NextDouble() < mutualShare ? $"{u} {v}\n{v} {u}\n"
                : random.Next(2) == 0 ? $"{u} {v}\n" : $"{v} {u}\n");
    }
}
