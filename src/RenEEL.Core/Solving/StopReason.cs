namespace RenEEL;

/// <summary>Why a solve ended. A cancelled solve throws instead.</summary>
public enum StopReason
{
    /// <summary>The learner reached consensus, or did all the work that it was given.</summary>
    Completed,

    /// <summary>The time ran out, and the result is the best partition found by then.</summary>
    TimeLimit,
}
