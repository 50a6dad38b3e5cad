namespace RenEEL.Tests;

public class BadInputTests
{
    private static readonly Graph Graph = TestGraph.Planted(100, 5, 3, 0.5, seed: 1).Build();

    private static IEnsembleLearner[] BuiltIn => [Learners.Recursive, Learners.Extremal];

    private static IEnumerable<TestCaseData> SenselessOptions()
    {
        yield return Case(new() { Threads = 0 }, "Threads is 0");
        yield return Case(new() { EnsembleSize = -3 }, "EnsembleSize is -3");
        yield return Case(new() { ReducedEnsembleSize = int.MaxValue }, "ReducedEnsembleSize is 2147483647");
        yield return Case(new() { Window = 0 }, "Window is 0");
        yield return Case(new() { TimeLimit = TimeSpan.Zero }, "TimeLimit is 00:00:00");
        yield return Case(new() { Effort = (Effort)9 }, "Effort is 9");
        yield return Case(new() { Effort = Effort.Fast, Learner = Learners.Extremal }, "left out for the extremal learner");
        yield return Case(new() { BaseAlgorithms = [] }, "BaseAlgorithms is empty");
        yield return Case(new() { ReducedBaseAlgorithms = [null!] }, "ReducedBaseAlgorithms is a list with a null");
        yield return Case(new() { Learner = null! }, "Learner is null");
        yield return Case(new() { Objective = null! }, "Objective is null");

        static TestCaseData Case(RenEELOptions options, string cause) =>
            new TestCaseData(options, cause).SetArgDisplayNames(cause);
    }

    [TestCaseSource(nameof(SenselessOptions))]
    public void A_senseless_option_is_refused_by_name_and_value(RenEELOptions options, string cause) =>
        Should.Throw<ArgumentException>(() => RenEELSolver.Solve(Graph, options)).Message.ShouldContain(cause);

    [TestCase(-1, "-1")]
    [TestCase(double.NaN, "NaN")]
    [TestCase(double.PositiveInfinity, "Infinity")]
    public void A_senseless_resolution_is_refused(double resolution, string value) =>
        Should.Throw<ArgumentOutOfRangeException>(() => Objective.Modularity(resolution))
            .Message.ShouldContain($"resolution is {value}");

    [Test]
    public void Bad_labels_are_refused_with_the_name_of_the_plug_in(
        [ValueSource(nameof(BuiltIn))] IEnsembleLearner learner, [Values(-1, 100, int.MaxValue)] int label)
    {
        var algorithm = new FakeAlgorithm((_, labels) =>
        {
            labels.Clear();
            labels[3] = label;
        });

        string message = Should.Throw<InvalidOperationException>(() =>
            RenEELSolver.Solve(Graph, new() { Learner = learner, BaseAlgorithms = [algorithm] })).Message;

        message.ShouldContain($"{nameof(FakeAlgorithm)} returned invalid labels: node 3 has the label {label}");
    }

    [Test]
    public void A_plug_in_that_labels_nothing_is_refused() => Should.Throw<InvalidOperationException>(() =>
        RenEELSolver.Solve(Graph, new() { BaseAlgorithms = [new FakeAlgorithm((_, _) => { })] }))
            .Message.ShouldContain("node 0 has the label -1");

    [Test]
    public void A_plug_in_that_throws_leaves_the_next_solve_sound([ValueSource(nameof(BuiltIn))] IEnsembleLearner learner)
    {
        var options = new RenEELOptions { Learner = learner, EnsembleSize = 8, Threads = 3 };
        var expected = RenEELSolver.Solve(Graph, options).Partition;
        var cause = new FormatException("No luck.");
        int runs = 0;
        var algorithm = new FakeAlgorithm((context, labels) =>
        {
            BaseAlgorithms.Leiden.Run(context, labels);
            labels[0] = Interlocked.Increment(ref runs) == 20 ? throw cause : labels[0];
        });

        var error = Should.Throw<InvalidOperationException>(
            () => RenEELSolver.Solve(Graph, options with { BaseAlgorithms = [algorithm] }));

        error.Message.ShouldContain($"{nameof(FakeAlgorithm)} failed: No luck.");
        error.InnerException.ShouldBeSameAs(cause);
        RenEELSolver.Solve(Graph, options).Partition.ShouldBe(expected);
    }

    [Test]
    public void A_learner_that_forgets_to_lift_is_refused_by_name() =>
        Should.Throw<InvalidOperationException>(
            () => RenEELSolver.Solve(Graph, new() { Learner = new FakeLearner(_ => Partition.FromLabels([0, 1])) }))
            .Message.ShouldContain($"{nameof(FakeLearner)} returned a partition of 2 nodes, and the graph has 100");

    [Test]
    public void A_context_that_is_kept_beyond_its_call_is_refused()
    {
        BaseAlgorithmContext? run = null;
        LearnerContext? solve = null;
        var algorithm = new FakeAlgorithm((context, labels) => BaseAlgorithms.Leiden.Run(run = context, labels));
        var learner = new FakeLearner(context => (solve = context).Generate(context.Network, 1, [algorithm])[0].Partition);
        RenEELSolver.Solve(Graph, new() { Learner = learner });

        Should.Throw<InvalidOperationException>(() => BaseAlgorithms.Leiden.Run(run!, new int[100]))
            .Message.ShouldContain("only during its run");
        Should.Throw<InvalidOperationException>(() => solve!.Generate(solve.Network, 1))
            .Message.ShouldContain("only during its solve");
    }

    [Test]
    public void A_graph_that_a_plug_in_keeps_never_changes()
    {
        List<(Graph Graph, (int, int, double)[] Edges)> kept = [];
        var algorithm = new FakeAlgorithm((context, labels) =>
        {
            kept.Add((context.Graph, [.. context.Graph.GetEdges()]));
            BaseAlgorithms.Leiden.Run(context, labels);
        });

        RenEELSolver.Solve(Graph, new() { Effort = Effort.Fast, ReducedBaseAlgorithms = [algorithm], Threads = 1 });

        kept.DistinctBy(run => run.Graph.NodeCount).Count().ShouldBeGreaterThan(1);
        kept.ShouldAllBe(run => run.Graph.GetEdges().SequenceEqual(run.Edges));
    }

    [Test]
    public void A_failure_that_a_learner_swallows_still_ends_the_solve()
    {
        var learner = new FakeLearner(context =>
        {
            Should.Throw<InvalidOperationException>(
                () => context.Generate(context.Network, 2, [new FakeAlgorithm((_, _) => { })]));
            return context.Network.Groups;
        });

        Should.Throw<InvalidOperationException>(() => RenEELSolver.Solve(Graph, new() { Learner = learner }))
            .Message.ShouldContain("invalid labels");
    }

    [Test]
    public void An_isolated_node_gets_its_own_community_whatever_the_plug_in_says() =>
        RenEELSolver.Solve(TestGraph.Parse("0-1 3-3").Build(),
            new() { Learner = new FakeLearner(_ => Partition.FromLabels([0, 0, 0, 0])) })
            .Partition.ShouldBe([0, 0, 1, 2]);

    [Test]
    public void A_partition_of_another_graph_cannot_be_scored() =>
        Should.Throw<ArgumentException>(() => ModularityEvaluator.Evaluate(Graph, Partition.FromLabels([0])))
            .Message.ShouldContain("has 1 nodes, and 100 were expected");
}
