namespace RenEEL;

/// <summary>
/// A thread, with any others that are free to share its loops over a large graph. This one works alone. No result may
/// depend on who ran a piece, so a loop is cut up by the graph and never by the number of threads.
/// </summary>
internal class Team(Hand own)
{
    /// <summary>The scratch of the thread that leads the team.</summary>
    public Hand Own => own;

    /// <summary>Runs each of some brief pieces once, in any order, and returns when all are done.</summary>
    public virtual void For(int count, Action<int, Hand> piece)
    {
        for (int index = 0; index < count; index++)
        {
            piece(index, own);
        }
    }
}
