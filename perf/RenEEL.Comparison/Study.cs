using System.Diagnostics;

namespace RenEEL.Comparison;

/// <summary>What to compare, with whom, and how often.</summary>
internal sealed class Study
{
    /// <summary>Each network lasts until the next one is taken.</summary>
    public required IEnumerable<Network> Networks { get; init; }

    /// <summary>The same, for the tables of kinds and of layers.</summary>
    public required IEnumerable<Case> Cases { get; init; }

    public required int Seeds { get; init; }

    public required int Threads { get; init; }

    public required TimeSpan Limit { get; init; }

    /// <summary>Whether <see cref="Limit"/> was asked for, and is not just the default.</summary>
    public required bool IsLimitGiven { get; init; }

    public required (double From, double To) Resolutions { get; init; }

    public required Effort[] Efforts { get; init; }

    /// <summary>Whether <see cref="Efforts"/> were asked for, and are not just the default.</summary>
    public required bool AreEffortsGiven { get; init; }

    public required string? Until { get; init; }

    public required double Within { get; init; }

    public required IEnsembleLearner Learner { get; init; }

    public required int[] Gateways { get; init; }

    /// <summary>Where to draw the runs of the families table, if anywhere.</summary>
    public required string? ChartPath { get; init; }

    public required Igraph Igraph { get; init; }

    public required NetworKit NetworKit { get; init; }

    public required Leidenalg Leidenalg { get; init; }

    public required Judge? Judge { get; init; }

    public required Tool? Tool { get; init; }

    /// <summary>Another build of the tool, such as the last release.</summary>
    public required Tool? Baseline { get; init; }

    public required Gve? Gve { get; init; }

    public required VieClus? VieClus { get; init; }

    public required Authors? Authors { get; init; }

    /// <summary>Solves in this process, on the study's threads unless the options say otherwise.</summary>
    public Run Solve(Network network, RenEELOptions options, int seed, CancellationToken token = default)
    {
        var graph = network.Graph;
        options = options with { Seed = seed, Threads = options.Threads ?? Threads };
        var (clock, cpuBefore) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
        var result = RenEELSolver.Solve(graph, options, token);
        double seconds = clock.Elapsed.TotalSeconds, cpu = (Environment.CpuUsage.TotalTime - cpuBefore).TotalSeconds;
        Judge?.Check(network, result);
        return new Run(result.Score, seconds) { Communities = result.Partition.CommunityCount, CpuSeconds = cpu };
    }

    /// <summary>Gives a run for any seed, after half a second of solves that warm up the code and the pools.</summary>
    public Func<int, Run> Warm(Network network, RenEELOptions options)
    {
        for (double spent = 0; spent < 0.5;)
        {
            spent += Solve(network, options with { TimeLimit = TimeSpan.FromSeconds(1) }, seed: 0).Seconds;
        }

        return seed => Solve(network, options, seed);
    }

    public List<Run> EachSeed(Network network, RenEELOptions options) =>
        InTurns([seed => Solve(network, options, seed)])[0];

    /// <summary>
    /// Runs every contender with one seed before any with the next, so that a slow spell of the machine hits them all.
    /// </summary>
    /// <param name="contenders">Each makes a run from a seed. A null one is absent, and gets no runs.</param>
    /// <param name="isEnough">Ends the turns early, given the first contender's last run.</param>
    public List<T>[] InTurns<T>(Func<int, T>?[] contenders, Func<T, bool>? isEnough = null)
    {
        var runs = Array.ConvertAll(contenders, _ => new List<T>());
        for (int seed = 1; seed <= Seeds && (seed == 1 || isEnough?.Invoke(runs[0][^1]) != true); seed++)
        {
            foreach (var (contender, own) in contenders.Zip(runs))
            {
                if (contender is not null)
                {
                    own.Add(contender(seed));
                }
            }
        }

        return runs;
    }
}
