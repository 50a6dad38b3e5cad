using Microsoft.Extensions.Configuration;
using RenEEL.Analysis;

namespace RenEEL.Tests;

public class BindingTests
{
    [TestCaseSource(typeof(Configurations), nameof(Configurations.Objectives))]
    [SetCulture("de-DE")]
    public void An_objective_binds_from_text(string text, Objective expected) =>
        Bind($""" "Objective": "{text}" """).Objective.ShouldBe(expected);

    [TestCaseSource(typeof(Configurations), nameof(Configurations.BadObjectives))]
    public void A_bad_objective_is_refused(string text, string cause) =>
        Refusal($""" "Objective": "{text}" """).ShouldContain(cause);

    [TestCaseSource(typeof(Configurations), nameof(Configurations.Listed), new object[] { typeof(Learners) })]
    public void A_learner_binds_from_its_name_in_any_case(IEnsembleLearner learner)
    {
        Bind($""" "Learner": "{learner}" """).Learner.ShouldBeSameAs(learner);
        Bind($""" "learner": "{$"{learner}".ToUpperInvariant()}" """).Learner.ShouldBeSameAs(learner);
    }

    [Test]
    public void An_unknown_learner_is_refused() => Refusal(""" "Learner": "extreme" """)
        .ShouldBe("No learner is named 'extreme'. Use recursive, extremal, cggci or naive.");

    [TestCase(""" { "Name": "cpm", "Parameter": 0.05 } """)]
    [TestCase(""" { "Name": "density" } """)]
    [TestCase(""" { "Name": "modularity", "Parameter": 2 } """)]
    [TestCase(""" { "Parameter": 2 } """)]
    public void A_name_and_a_parameter_are_refused_and_change_no_objective(string objective)
    {
        Refusal($""" "Objective": {objective} """).ShouldContain("Write it as one text");

        new RenEELOptions().Objective.ShouldBe(Objective.Modularity());
    }

    [Test]
    public void A_name_and_a_parameter_that_say_the_default_are_accepted() =>
        Bind(""" "Objective": { "Name": "Modularity", "Parameter": 1 } """).Objective.ShouldBe(Objective.Modularity());

    [Test]
    public void Base_algorithms_bind_from_their_names()
    {
        var options = Bind(""" "BaseAlgorithms": ["Leiden", "greedy"], "ReducedBaseAlgorithms": ["CNM"] """);

        options.BaseAlgorithms.ShouldBe([BaseAlgorithms.Leiden, BaseAlgorithms.RandomizedGreedy]);
        options.ReducedBaseAlgorithms.ShouldBe([BaseAlgorithms.ClausetNewmanMoore]);
    }

    [TestCase(""" "BaseAlgorithms": ["leiden", "lieden"] """, "No base algorithm is named 'lieden'")]
    [TestCase(""" "ReducedBaseAlgorithms": ["lieden"] """, "No base algorithm is named 'lieden'")]
    [TestCase(""" "Learner": { "Name": "extremal" } """, "Write it as \"extremal\" alone")]
    public void What_a_binder_would_drop_is_refused(string properties, string cause) =>
        Refusal(properties).ShouldContain(cause);

    [Test]
    public void The_algorithm_of_stability_runs_binds_or_is_refused()
    {
        Configurations.Of(""" "Algorithm": "louvain" """).Get<StabilityOptions>()!
            .Algorithm.ShouldBeSameAs(BaseAlgorithms.Louvain);
        Should.Throw<Exception>(() => Configurations.Of(""" "Algorithm": "louvin" """).Get<StabilityOptions>())
            .GetBaseException().Message.ShouldContain("No base algorithm is named 'louvin'");
    }

    [Test]
    public void The_manuals_settings_bind()
    {
        var configuration = Configurations.Of("""
            "RenEEL": { "Objective": "cpm:0.05", "Learner": "extremal", "Seed": 7, "TimeLimit": "00:00:05" }
            """);

        var options = configuration.GetSection("RenEEL").Get<RenEELOptions>(binder =>
            binder.ErrorOnUnknownConfiguration = true);

        options.ShouldBe(new RenEELOptions
        {
            Objective = Objective.ConstantPotts(0.05),
            Learner = Learners.Extremal,
            Seed = 7,
            TimeLimit = TimeSpan.FromSeconds(5),
        });
    }

    [TestCase(""" "Objectve": "density" """)]
    [TestCase(""" "BaseAlgorithms": "leiden" """)]
    [TestCase(""" "Learner": { "Kind": "extremal" } """)]
    [TestCase(""" "Objective": { "Resolution": 2 } """)]
    [TestCase(""" "TaskRunner": "orleans" """)]
    public void A_strict_binder_refuses_what_it_cannot_bind(string properties) =>
        Should.Throw<InvalidOperationException>(() =>
            Configurations.Of(properties).Get<RenEELOptions>(binder => binder.ErrorOnUnknownConfiguration = true));

    private static RenEELOptions Bind(string properties) => Configurations.Of(properties).Get<RenEELOptions>()!;

    private static string Refusal(string properties) =>
        Should.Throw<Exception>(() => Bind(properties)).GetBaseException().Message;
}
