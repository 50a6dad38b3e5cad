using Microsoft.Extensions.Configuration;

namespace RenEEL.Tests;

public class FromSettingsTests
{
    [Test]
    public void Every_option_is_read()
    {
        var configuration = Configurations.Of("""
            "Other": 1,
            "RenEEL": {
              "seed": -7, "Objective": { "name": "CPM", "parameter": 0.05 }, "Effort": "FAST",
              "Threads": 3, "InitialPartition": [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, -1], "Learner": "Recursive",
              "BaseAlgorithms": ["louvain", "Greedy"], "ReducedBaseAlgorithms": "cnm, leiden", "EnsembleSize": 9,
              "ReducedEnsembleSize": 2, "Window": 5, "TimeLimit": "00:00:01.5", "KeepEnsembles": true,
              "MovePrice": 2.5
            }
            """);

        var settings = configuration.GetSection("RenEEL").AsEnumerable(makePathsRelative: true);
        var options = RenEELOptions.FromSettings(settings);

        options.InitialPartition.ShouldBe([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, -1]);
        options.BaseAlgorithms.ShouldBe([BaseAlgorithms.Louvain, BaseAlgorithms.RandomizedGreedy]);
        options.ReducedBaseAlgorithms.ShouldBe([BaseAlgorithms.ClausetNewmanMoore, BaseAlgorithms.Leiden]);
        (options with { InitialPartition = null, BaseAlgorithms = null, ReducedBaseAlgorithms = null }).ShouldBe(new()
        {
            Seed = -7,
            Objective = Objective.ConstantPotts(0.05),
            Effort = Effort.Fast,
            TimeLimit = TimeSpan.FromSeconds(1.5),
            Threads = 3,
            EnsembleSize = 9,
            ReducedEnsembleSize = 2,
            Window = 5,
            KeepEnsembles = true,
            MovePrice = 2.5,
        });
    }

    [TestCase("24:00:00", 24)]
    [TestCase("100:30:00", 100.5)]
    [TestCase("1.02:00:00", 26)]
    public void A_time_limit_counts_hours_first_unless_days_are_marked(string text, double hours) =>
        Read($""" "TimeLimit": "{text}" """).TimeLimit.ShouldBe(TimeSpan.FromHours(hours));

    [Test]
    public void An_infinite_time_limit_is_none() =>
        Read($""" "TimeLimit": "{Timeout.InfiniteTimeSpan}" """).TimeLimit.ShouldBeNull();

    [Test]
    public void No_option_is_unknown_to_the_reader()
    {
        foreach (var option in typeof(RenEELOptions).GetProperties())
        {
            Should.Throw<ArgumentException>(() => Read($""" "{option.Name}": "?" """))
                .Message.ShouldNotContain("No option has that name", customMessage: option.Name);
        }
    }

    [Test]
    public void Empty_values_leave_the_defaults() =>
        Read(""" "Objective": null, "Threads": "", "BaseAlgorithms": [] """).ShouldBe(new RenEELOptions());

    [TestCaseSource(typeof(Configurations), nameof(Configurations.Objectives))]
    public void An_objective_is_read_from_text(string text, Objective expected) =>
        Read($""" "Objective": "{text}" """).Objective.ShouldBe(expected);

    [TestCaseSource(typeof(Configurations), nameof(Configurations.Listed), new object[] { typeof(BaseAlgorithms) })]
    public void A_base_algorithm_is_read_from_its_name(IBaseAlgorithm algorithm) =>
        Read($""" "BaseAlgorithms": ["{algorithm}"] """).BaseAlgorithms.ShouldBe([algorithm]);

    [TestCase(""" "Sead": 1 """, "The setting Sead is invalid. No option has that name.")]
    [TestCase(""" "Seed": 1.5 """, "'1.5' is no whole number")]
    [TestCase(""" "Seed": [1] """, "one plain value")]
    [TestCase(""" "Effort": 1 """, "No effort is named '1'")]
    [TestCase(""" "TimeLimit": 5 """, "hours:minutes:seconds")]
    [TestCase(""" "TimeLimit": "1:30" """, "hours:minutes:seconds")]
    [TestCase(""" "MovePrice": "0,5" """, "no number such as 2.5")]
    [TestCase(""" "MovePrice": "NaN" """, "from 0 to 1e12")]
    [TestCase(""" "KeepEnsembles": "yes" """, "Use True or False")]
    [TestCase(""" "Learner": { "Name": "naive" } """, "one plain value")]
    [TestCase(""" "Objective": { "Parameter": 2 } """, "a Name and a Parameter")]
    [TestCase(""" "Objective": { "Name": "cpm", "Resolution": 2 } """, "a Name and a Parameter")]
    [TestCase(""" "BaseAlgorithms": ["leiden", "lieden"] """, "No base algorithm is named 'lieden'")]
    [TestCase(""" "BaseAlgorithms": [{ "Name": "leiden" }] """, "or a list")]
    [TestCase(""" "Progress": "log" """, "only code can give")]
    [TestCase(""" "Threads": 0 """, "Threads is 0")]
    [TestCase(""" "Learner": "naive", "Effort": "fast" """, "left out for the naive learner")]
    public void A_bad_setting_is_refused_by_name(string properties, string cause) =>
        Should.Throw<ArgumentException>(() => Read(properties)).Message.ShouldContain(cause);

    [Test]
    public void A_repeated_key_is_refused() =>
        Should.Throw<ArgumentException>(() => RenEELOptions.FromSettings([new("Seed", "1"), new("seed", "2")]))
            .Message.ShouldContain("Seed is invalid");

    private static RenEELOptions Read(string properties) =>
        RenEELOptions.FromSettings(Configurations.Of(properties).AsEnumerable());
}
