using RenEEL.Analysis;
using static RenEEL.Reports.Tests.Pages;

namespace RenEEL.Reports.Tests;

public class BoundTests
{
    private static readonly Graph Triangles = Solved.Cliques(2, 3);

    [Test]
    public void A_proof_is_shown_only_where_there_is_a_bound()
    {
        var result = RenEELSolver.Solve(Triangles);

        Shown(result, ScoreBound.Prove(result)).ShouldBe(["Upper bound0.357143, so this partition is proved optimal"]);
        Shown(result, bound: null).ShouldBeEmpty();
    }

    [Test]
    public void A_gap_and_a_better_partition_are_shown()
    {
        var result = Solved.Scripted(Triangles, _ => 0);

        Shown(result, ScoreBound.Prove(result)).ShouldBe(
            ["Upper bound0.357143, a gap of at most 0.357143", "Better partitionscores 0.357143, and is proved optimal"]);
    }

    [Test]
    public void A_bound_without_the_limits_says_so()
    {
        var result = RenEELSolver.Solve(Triangles, new() { MaxCommunitySize = 2 });

        Shown(result, ScoreBound.Prove(result))[^1].ShouldStartWith("Upper bound, without the limits0.357143, a gap");
    }

    [Test]
    public void The_bound_of_another_partition_or_objective_is_refused()
    {
        var result = RenEELSolver.Solve(Triangles);
        ScoreBound[] others =
        [
            ScoreBound.Prove(Solved.Scripted(Triangles, _ => 0)),
            ScoreBound.Prove(Triangles, result.Partition, Objective.Modularity(0.5)),
        ];

        foreach (var other in others)
        {
            Should.Throw<ArgumentException>(() => Shown(result, other)).Message.ShouldContain("another partition or objective");
        }
    }

    private static string[] Shown(RenEELResult result, ScoreBound? bound) =>
        Texts(Parse(result, new() { Bound = bound }), ".details div");
}
