namespace RenEEL.Tests;

public class InfeasibleRunTests
{
    /// <summary>Three groups of two cannot be packed into communities of 3 to 5 nodes.</summary>
    [Test]
    public void A_run_that_breaks_the_limits_ranks_below_one_that_obeys_them_at_any_score()
    {
        double feasible = 0, infeasible = 0;
        var learner = new FakeLearner(context =>
        {
            var coarse = context.Network.Reduce(Partition.FromLabels([0, 0, 1, 1, 2, 2]));
            var (whole, packed) = (context.Generate(context.Network, 1), context.Generate(coarse, 1));
            (feasible, infeasible) = (whole[0].Score, packed[0].Score);
            context.Report(coarse, packed, infeasible);
            return whole[0].Partition;
        });
        var options = new RenEELOptions { Objective = Objective.ConstantPotts(10), MinCommunitySize = 3, MaxCommunitySize = 5 };

        var result = RenEELSolver.Solve(TestGraph.Parse("0-1 1-2 2-3 3-4 4-5").Build(), options with { Learner = learner });

        feasible.ShouldBe((4 - 60) / 5.0, 1e-12);
        infeasible.ShouldBe(double.NegativeInfinity);
        result.Trace.ShouldAllBe(entry => double.IsFinite(entry.WorstScore + entry.CandidateScore));
    }
}
