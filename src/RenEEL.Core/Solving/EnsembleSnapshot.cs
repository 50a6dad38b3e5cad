namespace RenEEL;

/// <summary>An ensemble as it stood at one iteration, held by core group. Immutable.</summary>
public sealed class EnsembleSnapshot
{
    internal EnsembleSnapshot(int iteration, IEnumerable<Partition> ensemble)
    {
        Partition[] members = [.. ensemble];
        Iteration = iteration;
        CoreGroups = RenEEL.CoreGroups.Find(members);
        Members = [.. members.Select(member => new Partition(CoreGroups.AsMap().Project(member.Labels), member.CommunityCount))];
    }

    /// <summary>The iteration, as the trace numbers it.</summary>
    public int Iteration { get; }

    /// <summary>The core group of each original node.</summary>
    public Partition CoreGroups { get; }

    /// <summary>The members, as partitions of the core groups: node v of member m is in <c>m[CoreGroups[v]]</c>.</summary>
    public IReadOnlyList<Partition> Members { get; }
}
