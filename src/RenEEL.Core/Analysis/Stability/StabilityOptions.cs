using System.Text.Json.Serialization;

namespace RenEEL.Analysis;

/// <summary>Which runs <see cref="NodeStability.Measure"/> makes.</summary>
public sealed record StabilityOptions
{
    /// <summary>The number of independent runs, from 1 to 100,000. The default is 20.</summary>
    public int RunCount { get; init; } = 20;

    /// <summary>
    /// The algorithm of each run, which sees the nodes in a random order. The default is one Leiden iteration.
    /// </summary>
    [JsonConverter(typeof(PluginJsonConverter))]
    public IBaseAlgorithm Algorithm { get; init => field = AlgorithmConverter.Known(value); } = BaseAlgorithms.Leiden;

    /// <summary>The seed of the runs. They are independent of a solve with the same seed. The default is 1.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The most threads to use, or null for one for each processor. It never changes the values.</summary>
    public int? Threads { get; init; }
}
