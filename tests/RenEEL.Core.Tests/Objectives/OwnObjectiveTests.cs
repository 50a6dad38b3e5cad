namespace RenEEL.Tests;

public class OwnObjectiveTests
{
    /// <summary>It uses every total, and is no sum over pairs of nodes.</summary>
    public static Objective Odd { get; } = Objective.FromTerm("odd", c =>
        (c.InnerWeight / c.GraphWeight * Math.Sqrt(1 - ((c.Size - 1) / c.GraphSize))) - Math.Pow(c.Strength / c.GraphWeight / 2, 3));

    [Test]
    public void Default_effort_finds_the_optimum_of_a_small_graph() => Seeds.Check(count: 40, law: seed =>
    {
        var graph = TestGraph.Messy(seed, maxNodes: 8);

        RenEELSolver.Solve(graph.Build(), new() { Objective = Odd }).Score
            .ShouldBe(Oracle.BruteForce(graph.NodeCount, labels => Oracle.Score(Odd, graph, labels)), 1e-11);
    });

    [Test]
    public void Modularity_as_a_term_gives_the_same_partition()
    {
        var graph = TestGraph.Planted(120, 4, 5, 0.2, seed: 1).Build();
        var own = Objective.FromTerm("mine", c => (c.InnerWeight / c.GraphWeight) - Math.Pow(c.Strength / c.GraphWeight / 2, 2));

        var result = RenEELSolver.Solve(graph, new() { Objective = own, Effort = Effort.Fast });

        result.Partition.ShouldBe(RenEELSolver.Solve(graph, new() { Effort = Effort.Fast }).Partition);
        result.Score.ShouldBe(result.Modularity, 1e-12);
        $"{result}".ShouldContain("mine 0.");
    }

    [Test]
    public void A_term_that_fails_is_named_with_its_totals()
    {
        Failure(c => Math.Log(c.InnerWeight)).ShouldStartWith("The objective mine gave -Infinity for CommunityTotals { InnerWeight = 0");
        Failure(_ => throw new FormatException("No.")).ShouldEndWith("No.");

        static string Failure(Func<CommunityTotals, double> term) => Should.Throw<InvalidOperationException>(
            () => RenEELSolver.Solve(TestGraph.Parse("0-1 1-2").Build(), new() { Objective = Objective.FromTerm("mine", term) })).Message;
    }

    [Test]
    public void It_cannot_pass_for_another()
    {
        Should.Throw<ArgumentException>(() => Objective.FromTerm("Modularity", _ => 0));
        Objective.FromTerm("odd", _ => 0).ShouldNotBe(Odd);
    }
}
