namespace RenEEL.Analysis;

/// <summary>Why the work on a <see cref="ScoreBound"/> ended.</summary>
public enum BoundStopReason
{
    /// <summary>The bound met the score of a partition, so it cannot be lowered.</summary>
    GapClosed,

    /// <summary>The bound had stopped falling, so more time is unlikely to help.</summary>
    Stalled,

    /// <summary>There was no time limit, and the fixed amount of work was done. A time limit allows more.</summary>
    WorkLimit,

    /// <summary>The time ran out.</summary>
    TimeLimit,

    /// <summary>The caller's token stopped the work.</summary>
    Interrupted,

    /// <summary>The graph is too large to work on. The bound is the highest score that any graph can have.</summary>
    TooLarge,
}
