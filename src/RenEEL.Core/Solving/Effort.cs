namespace RenEEL;

/// <summary>
/// How hard the default learner searches. It stops on work done, so the result never depends on the clock.
/// </summary>
public enum Effort
{
    /// <summary>One multilevel pass.</summary>
    Instant = -2,

    /// <summary>One small ensemble.</summary>
    Fast = -1,

    /// <summary>An ensemble of ensembles. It finds the best known partition of most small networks.</summary>
    Default = 0,

    /// <summary>A larger ensemble of ensembles, for about ten times as long.</summary>
    Thorough = 1,
}
