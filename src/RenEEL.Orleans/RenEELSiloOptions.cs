namespace RenEEL.Orleans;

/// <summary>How a silo works on solves. No option changes a result.</summary>
public sealed record RenEELSiloOptions
{
    /// <summary>
    /// The most tasks that the silo runs at once, over all solves, from 1 to 4096. Null means one for each processor.
    /// Each task has scratch memory in proportion to its graph, so the silo runs fewer where more would not fit.
    /// </summary>
    public int? Threads { get; init; }

    /// <summary>
    /// The custom base algorithms that solves may use. No code is sent: a solve names an algorithm by its
    /// <see cref="object.ToString"/>, so the same name must mean the same behavior on the client and on every silo.
    /// </summary>
    public IReadOnlyList<IBaseAlgorithm> BaseAlgorithms { get; init; } = [];

    /// <summary>
    /// The objectives from <see cref="Objective.FromTerm"/> that solves may use. A solve gives only the
    /// <see cref="Objective.Name"/>, so the same name must mean the same term on the client and on every silo.
    /// </summary>
    public IReadOnlyList<Objective> Objectives { get; init; } = [];

    /// <summary>
    /// How long a client may be silent before the silo stops its tasks and releases its graph. From 5 seconds to 30
    /// days, and 2 minutes by default. A live client calls every second, and sends the graph again if it has to.
    /// </summary>
    public TimeSpan AbandonAfter { get; init; } = Pace.DefaultWait;
}
