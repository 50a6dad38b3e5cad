namespace RenEEL.Tests;

public class ExtremalEnsembleTests
{
    /// <summary>Few labels and few scores, so that ties and duplicates come up all the time.</summary>
    [Test]
    public void The_ensemble_follows_the_papers_update_rule() => Seeds.Check(seed =>
    {
        var random = new Random(seed);
        using var arena = new Arena();
        var ensemble = new ExtremalEnsemble(arena);
        int capacity = random.Next(2, 8);
        List<Partition> expected = [];
        ensemble.Reset(capacity);
        for (int run = 0; run < capacity; run++)
        {
            var partition = Draw();
            ensemble.Seed(ToMember(partition));
            expected = [.. expected.Append(partition).Distinct().OrderByDescending(Score)];
        }

        while (expected.Count > 1)
        {
            var candidate = Draw();
            bool joins = Score(candidate) > Score(expected[^1]) && !expected.Contains(candidate);
            if (!joins || expected.Count == capacity)
            {
                expected.RemoveAt(expected.Count - 1);
            }

            expected = joins ? [.. expected.Append(candidate).OrderByDescending(Score)] : expected;

            ensemble.Update(ToMember(candidate));

            ensemble.Members.ToArray().Select(member => Partition.FromLabels(member.Labels)).ShouldBe(expected);
        }

        static double Score(Partition partition) => partition.Sum() / 10.0;

        Partition Draw() => Partition.FromLabels([.. Enumerable.Range(0, 4).Select(_ => random.Next(4))]);

        Member ToMember(Partition partition)
        {
            var member = ensemble.Pool.Rent(partition.NodeCount);
            partition.Labels.CopyTo(member.Labels);
            member.Score = Score(partition);
            return member;
        }
    });

    [Test]
    public void The_trace_shows_the_papers_scheme() => Seeds.Check(count: 10, law: seed =>
    {
        var graph = TestGraph.Planted(200, 8, 3, 0.5, seed).Build();

        var result = RenEELSolver.Solve(
            graph, new() { Learner = Learners.Extremal, EnsembleSize = 12, ReducedEnsembleSize = 3, Seed = seed });

        (result.Trace[0].EnsembleSize, result.Trace[^1].EnsembleSize).ShouldBe((12, 2));
        result.Modularity.ShouldBe(result.Trace[^1].BestScore, 1e-12);
        foreach (var (before, after) in result.Trace.Zip(result.Trace.Skip(1)))
        {
            after.BestScore.ShouldBe(Math.Max(before.BestScore, before.CandidateScore), 1e-12);
            after.WorstScore.ShouldBeGreaterThanOrEqualTo(before.WorstScore);
            after.ReducedNodeCount.ShouldBeLessThanOrEqualTo(before.ReducedNodeCount);
            after.EnsembleSize.ShouldBeOneOf(before.CandidateScore > before.WorstScore
                ? [before.EnsembleSize - 1, Math.Min(before.EnsembleSize + 1, 12)]
                : [before.EnsembleSize - 1]);
        }
    });

    [Test]
    public void The_defaults_are_100_runs_on_the_graph_and_20_on_each_reduced_network()
    {
        int wholeRuns = 0, reducedRuns = 0;
        var options = new RenEELOptions
        {
            Learner = Learners.Extremal,
            BaseAlgorithms = [Counting(() => Interlocked.Increment(ref wholeRuns))],
            ReducedBaseAlgorithms = [Counting(() => Interlocked.Increment(ref reducedRuns))],
        };

        var result = RenEELSolver.Solve(TestGraph.Planted(60, 4, 3, 0.4, seed: 1).Build(), options);

        result.Trace.ShouldNotBeEmpty();
        (wholeRuns, reducedRuns).ShouldBe((100, 20 * result.Trace.Count));
    }

    [Test]
    public void A_set_of_base_algorithms_takes_turns()
    {
        int[] runs = new int[3];
        IBaseAlgorithm[] algorithms =
            [.. Enumerable.Range(0, 3).Select(index => Counting(() => Interlocked.Increment(ref runs[index])))];

        RenEELSolver.Solve(TestGraph.Planted(60, 4, 3, 0.4, seed: 1).Build(), new()
        {
            Learner = Learners.Extremal,
            EnsembleSize = 12,
            BaseAlgorithms = algorithms,
            ReducedBaseAlgorithms = [BaseAlgorithms.Leiden],
        });

        runs.ShouldBe([4, 4, 4]);
    }

    private static FakeAlgorithm Counting(Action count) => new((context, labels) =>
    {
        count();
        BaseAlgorithms.RandomizedGreedy.Run(context, labels);
    });
}
