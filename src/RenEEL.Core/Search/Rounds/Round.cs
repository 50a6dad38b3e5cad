namespace RenEEL;

/// <summary>How a round spends its work.</summary>
internal enum RoundStyle
{
    /// <summary>8 to 24 members by default. It scores well, but tends to the optimum that most runs lead to.</summary>
    Wide,

    /// <summary>8 members by default, and half the patience. Many such rounds find a rare optimum sooner.</summary>
    Brief,

    /// <summary>4 members by default. Tasks also dissolve communities, which can change what all agree on.</summary>
    Deep,
}

/// <summary>The life of one outer ensemble. Its first tasks create the members, and the later ones replace them.</summary>
/// <param name="number">Its place in the order of styles, from 0.</param>
/// <param name="firstTask">The index of its first task.</param>
/// <param name="spentBefore">The share of the budget that earlier rounds spent.</param>
/// <param name="incumbent">The best of the earlier rounds.</param>
internal sealed class Round(int number, int firstTask, double spentBefore, Candidate? incumbent)
{
    /// <summary>The share of all that a round has gained which still counts as progress.</summary>
    private const double NotableShare = 0.05;

    private double initialScore;
    private double notedScore;

    public OuterEnsemble Ensemble { get; } = new();

    public double SpentBefore => spentBefore;

    /// <summary>Every second round uses greedy. It is slower, but reaches optima that the multilevel cycles pass by.</summary>
    public bool IsGreedy => number % 2 == 1;

    /// <summary>
    /// Styles repeat every eight rounds: deep, wide, wide, brief, deep and three brief. Where deep rounds do not pay,
    /// they are two wide and six brief. The first round has no style until its first result is in, and plans 4 members.
    /// </summary>
    public RoundStyle? Style { get; private set; }

    public int InitialMemberCount { get; set; }

    /// <summary>The index of the task after the initial members.</summary>
    public int InitializationEnd => firstTask + InitialMemberCount;

    /// <summary>The number of results in a row that changed nothing.</summary>
    public int Failures { get; private set; }

    /// <summary>The number of results since the best score last made progress.</summary>
    public int StallCount { get; private set; }

    public bool IncumbentJoined { get; private set; }

    public bool Improved => incumbent is null || Ensemble.Best.Score.Beats(incumbent.Score);

    public void ChooseStyle(bool mayGoDeep) => Style ??= (number % 8, mayGoDeep) switch
    {
        (0 or 4, true) => RoundStyle.Deep,
        (0 or 1, _) or (2, true) => RoundStyle.Wide,
        _ => RoundStyle.Brief,
    };

    /// <summary>A round that was cut short, and still beat the incumbent, is followed by another of its style.</summary>
    public Round Next(int nextTask, double spent, bool wasCutShort) =>
        new(wasCutShort && Improved ? number : number + 1, nextTask, spent, Ensemble.Best);

    /// <summary>Takes in a result. One that the last round left under way is not this round's.</summary>
    public void Merge(int taskIndex, Candidate candidate)
    {
        if (taskIndex >= firstTask)
        {
            bool joined = taskIndex < InitializationEnd ? Ensemble.Add(candidate) : Ensemble.Replace(candidate);
            Failures = joined ? 0 : Failures + 1;
            NoteProgress(Ensemble.Best.Score, isInitializing: taskIndex < InitializationEnd);
        }
    }

    /// <summary>
    /// Lets the incumbent join, once, unless the round has found its equal. Returns whether it joined now.
    /// </summary>
    public bool AdmitIncumbent()
    {
        if (incumbent is null || IncumbentJoined || !Ensemble.Add(incumbent))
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
