namespace RenEEL;

/// <summary>The life of one outer ensemble. Its first tasks create the members, and the later ones replace them.</summary>
/// <param name="Number">Its place among the rounds, from 0.</param>
/// <param name="FirstTask">The index of its first task.</param>
/// <param name="Size">The number of tasks that create members.</param>
/// <param name="SpentBefore">The share of the budget that earlier rounds spent.</param>
/// <param name="Incumbent">The best of the earlier rounds.</param>
internal sealed record Round(int Number, int FirstTask, int Size, double SpentBefore, Candidate? Incumbent)
{
    /// <summary>The share of all that a round has gained which still counts as progress.</summary>
    private const double NotableShare = 0.05;

    private double initialScore;
    private double notedScore;

    public OuterEnsemble Ensemble { get; } = new();

    /// <summary>The index of the first task that has parents.</summary>
    public int InitializationEnd => FirstTask + Size;

    /// <summary>The number of results in a row that changed nothing.</summary>
    public int Failures { get; private set; }

    /// <summary>The number of results since the best score last made progress.</summary>
    public int StallCount { get; private set; }

    public bool IncumbentJoined { get; private set; }

    public bool Improved => Incumbent is null || Ensemble.Best.Score.Beats(Incumbent.Score);

    /// <summary>Takes in a result. One that the last round left under way is not this round's.</summary>
    public void Merge(int taskIndex, Candidate candidate)
    {
        if (taskIndex >= FirstTask)
        {
            bool joined = taskIndex < InitializationEnd ? Ensemble.Add(candidate) : Ensemble.Replace(candidate);
            Failures = joined ? 0 : Failures + 1;
            NoteProgress(Ensemble.Best.Score, isInitializing: taskIndex < InitializationEnd);
        }
    }

    /// <summary>Lets the incumbent join, once, unless the round has found its equal. Returns whether it joined now.</summary>
    public bool AdmitIncumbent()
    {
        if (Incumbent is null || IncumbentJoined || !Ensemble.Add(Incumbent))
        {
            return false;
        }

        Failures = StallCount = 0;
        return IncumbentJoined = true;
    }

    private void NoteProgress(double best, bool isInitializing)
    {
        initialScore = isInitializing ? best : initialScore;
        bool isProgress = isInitializing || best - notedScore > NotableShare * (best - initialScore);
        (StallCount, notedScore) = isProgress ? (0, best) : (StallCount + 1, notedScore);
    }
}
