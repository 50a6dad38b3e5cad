using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.Extensions.Configuration;
using RenEEL.IO;

namespace RenEEL.Manual.Tests;

/// <summary>The code of the pages on options, effort, objectives and algorithms.</summary>
public class OptionSnippets : SnippetFixture
{
    private static readonly RenEELOptions Configured = new()
    {
        Objective = Objective.ConstantPotts(0.05),
        Learner = Learners.Extremal,
        Seed = 7,
        TimeLimit = TimeSpan.FromSeconds(5),
    };

    private static string OptionsPage =>
        File.ReadAllText(Path.Combine(SharedData.RepositoryRoot, "docs", "options.md"));

    [Test]
    public void The_table_has_every_option() => typeof(RenEELOptions).GetProperties()
        .Select(option => option.Name)
        .Where(name => !OptionsPage.Contains($"\n| `{name}` |", StringComparison.Ordinal))
        .ShouldBeEmpty();

    [Test]
    public void Setting_options()
    {
        // begin-snippet: options
        var graph = GraphReader.Read("karate.txt").Graph;
        var options = new RenEELOptions { Seed = 7, Threads = 2 };
        var result = RenEELSolver.Solve(graph, options);
        var finer = RenEELSolver.Solve(graph, options with { Objective = Objective.Modularity(resolution: 2) });
        // end-snippet

        finer.Communities.Count.ShouldBeGreaterThan(result.Communities.Count);
    }

    [Test]
    public void Showing_progress()
    {
        var context = SynchronizationContext.Current;
        SynchronizationContext.SetSynchronizationContext(new InlineContext());
        try
        {
            // begin-snippet: progress
            var graph = GraphReader.Read("karate.txt").Graph;
            var progress = new Progress<SolveProgress>(now => Console.WriteLine($"{now.Elapsed}: {now.BestScore:F6}"));
            using var deadline = new CancellationTokenSource(TimeSpan.FromMinutes(1));
            var result = RenEELSolver.Solve(graph, new RenEELOptions { Progress = progress }, deadline.Token);
            // end-snippet

            Printed[^1].ShouldEndWith($": {result.Score:F6}");
        }
        finally
        {
            SynchronizationContext.SetSynchronizationContext(context);
        }
    }

    [Test]
    public void Reading_settings()
    {
        WriteThePagesSettings();

        // begin-snippet: settings
        var configuration = new ConfigurationBuilder().AddJsonFile(Path.GetFullPath("appsettings.json")).Build();
        var section = configuration.GetSection("RenEEL");
        var options = RenEELOptions.FromSettings(section.AsEnumerable(makePathsRelative: true));
        // end-snippet

        options.ShouldBe(Configured);
    }

    [Test]
    public void Binding_settings()
    {
        WriteThePagesSettings();

        // begin-snippet: settings-binder
        var configuration = new ConfigurationBuilder().AddJsonFile(Path.GetFullPath("appsettings.json")).Build();
        var options = configuration.GetSection("RenEEL")
            .Get<RenEELOptions>(binder => binder.ErrorOnUnknownConfiguration = true);
        // end-snippet

        options.ShouldBe(Configured);
    }

    [Test]
    public void Saving_as_JSON()
    {
        // begin-snippet: json
        var file = GraphReader.Read("karate.txt");
        var result = RenEELSolver.Solve(KeyedGraph.From(file.Graph, file.NodeNames));

        string json = JsonSerializer.Serialize(new(result.Objective, result.Communities), SavedContext.Default.Saved);
        Saved saved = JsonSerializer.Deserialize(json, SavedContext.Default.Saved)!;
        // end-snippet

        saved.Objective.ShouldBe(result.Objective);
        saved.Communities.Select(community => community.Members).ShouldBe(result.Communities.Select(c => c.Members));
    }

    [Test]
    public void Choosing_an_effort()
    {
        // begin-snippet: effort
        var graph = GraphReader.Read("karate.txt").Graph;
        var quick = RenEELSolver.Solve(graph, new RenEELOptions { Effort = Effort.Fast });
        var timed = RenEELSolver.Solve(graph, new RenEELOptions { TimeLimit = TimeSpan.FromSeconds(30) });
        // end-snippet

        quick.Modularity.ShouldBeGreaterThan(0.41);
        timed.Modularity.ShouldBe(KarateOptimum, 1e-9);
    }

    [Test]
    public void Starting_from_known_groups()
    {
        // begin-snippet: warm-start
        (string From, string To)[] calls = [("Ann", "Bob"), ("Bob", "Cy"), ("Cy", "Dee"), ("Dee", "Eve")];
        var graph = KeyedGraph.FromEdges(calls, call => call.From, call => call.To);
        Dictionary<string, string> departments = new() { ["Ann"] = "sales", ["Bob"] = "sales", ["Zoe"] = "legal" };

        int[] start = graph.ToLabels(departments, ignoreUnknownKeys: true);    // 0, 0, -1, -1, -1
        var result = RenEELSolver.Solve(graph, new RenEELOptions { InitialPartition = start });
        // end-snippet

        start.ShouldBe([0, 0, -1, -1, -1]);
        result.Modularity.ShouldBe(7.0 / 32, 1e-12);
    }

    [Test]
    public void Choosing_an_objective()
    {
        // begin-snippet: choose-objective
        var graph = GraphReader.Read("karate.txt").Graph;
        var options = new RenEELOptions { Objective = Objective.GeneralizedModularityDensity(chi: 1) };
        var result = RenEELSolver.Solve(graph, options);

        // Any objective can score any partition.
        double potts = Objective.ConstantPotts(resolution: 0.5).Evaluate(graph, result.Partition);
        // end-snippet

        result.Score.ShouldBe(0.222898860, 1e-9);
        potts.ShouldBe(result.Communities.Sum(c => c.InnerWeight - (0.25 * c.Size * (c.Size - 1))) / 78, 1e-12);
    }

    [Test]
    public void Running_the_papers_scheme()
    {
        // begin-snippet: choose-learner
        var graph = GraphReader.Read("karate.txt").Graph;
        var result = RenEELSolver.Solve(graph, new RenEELOptions
        {
            Learner = Learners.Extremal,
            BaseAlgorithms = [BaseAlgorithms.RandomizedGreedy],
            EnsembleSize = 100,
            ReducedEnsembleSize = 20,
        });
        // end-snippet

        result.Modularity.ShouldBe(KarateOptimum, 1e-9);
    }

    private static void WriteThePagesSettings() =>
        File.WriteAllText("appsettings.json", OptionsPage.Split("```json\n")[1].Split("```")[0]);

    private sealed class InlineContext : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state) => d(state);
    }
}

// begin-snippet: json-context
internal sealed record Saved(Objective Objective, IReadOnlyList<Community<string>> Communities);

[JsonSerializable(typeof(Saved))]
internal sealed partial class SavedContext : JsonSerializerContext;
// end-snippet
