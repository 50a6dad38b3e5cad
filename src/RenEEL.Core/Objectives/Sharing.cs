namespace RenEEL;

/// <summary>How far an objective's gain model lets one run be shared among threads.</summary>
internal enum Sharing
{
    /// <summary>Taking a node in hand writes to state that all communities share.</summary>
    None,

    /// <summary>
    /// Threads can weigh moves side by side. The totals hold inner weights, so each move needs exact weights.
    /// </summary>
    Exact,

    /// <summary>
    /// The totals are sums over nodes, and need no rows. A stale weight can mislead a move, and nothing more.
    /// </summary>
    Full,
}
