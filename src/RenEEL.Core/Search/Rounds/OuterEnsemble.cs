namespace RenEEL;

/// <summary>
/// The recursive learner's members. A newcomer replaces the one most like it, which keeps the rest varied.
/// </summary>
internal sealed class OuterEnsemble
{
    private readonly List<Candidate> members = [];

    public IReadOnlyList<Candidate> Members => members;

    public int Count => members.Count;

    public Candidate Best => members.MaxBy(member => member.Score)!;

    /// <summary>Adds a candidate, unless a member has the same score.</summary>
    public bool Add(Candidate candidate)
    {
        bool isNew = IsNew(candidate);
        if (isNew)
        {
            members.Add(candidate);
        }

        return isNew;
    }

    /// <summary>
    /// Puts a candidate in place of the most similar member that it beats, unless one has the same score.
    /// </summary>
    public bool Replace(Candidate candidate)
    {
        var loser = IsNew(candidate)
            ? members.Where(member => candidate.Score > member.Score).MinBy(candidate.DistanceTo)
            : null;
        if (loser is not null)
        {
            members[members.IndexOf(loser)] = candidate;
        }

        return loser is not null;
    }

    /// <summary>Draws distinct members at random, or takes the best ones.</summary>
    public Partition[] Draw(int count, bool bestFirst, ref RandomStream random) => Array.ConvertAll(
        bestFirst ? [.. members.OrderByDescending(member => member.Score).Take(count)] : random.Draw(members, count),
        member => member.Partition);

    private bool IsNew(Candidate candidate) => !members.Exists(member => member.Score.Ties(candidate.Score));
}
