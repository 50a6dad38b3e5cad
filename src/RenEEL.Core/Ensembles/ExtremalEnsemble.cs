using System.Runtime.InteropServices;

namespace RenEEL;

/// <summary>The paper's ensemble: distinct partitions of the current reduced network, best first.</summary>
internal sealed class ExtremalEnsemble(Arena arena)
{
    private readonly List<Member> members = [];
    private readonly CoreGroupFinder coreGroups = new(arena);
    private int capacity;

    /// <summary>Where members come from. <see cref="Seed"/> and <see cref="Update"/> take them over.</summary>
    public MemberPool Pool { get; } = new(arena);

    public ReadOnlySpan<Member> Members => CollectionsMarshal.AsSpan(members);

    public int Count => members.Count;

    public Member Best => members[0];

    public Member Worst => members[^1];

    /// <summary>Drops all but the best <paramref name="kept"/> members, and sets k_max.</summary>
    public void Reset(int maxSize, int kept = 0)
    {
        capacity = maxSize;
        while (Count > kept)
        {
            DropWorst();
        }
    }

    /// <summary>Adds a partition to the first ensemble, unless it is there already.</summary>
    public void Seed(Member member)
    {
        if (Contains(member))
        {
            Pool.Return(member);
        }
        else
        {
            Insert(member);
        }
    }

    /// <summary>
    /// The extremal update. A new candidate that beats the worst member joins, in its place if the ensemble is full.
    /// Any other candidate costs the worst member its place, and that is what drives the ensemble to consensus.
    /// </summary>
    public void Update(Member candidate)
    {
        bool joins = candidate.Score.Beats(Worst.Score) && !Contains(candidate);
        if (!joins || Count >= capacity)
        {
            DropWorst();
        }

        if (joins)
        {
            Insert(candidate);
        }
        else
        {
            Pool.Return(candidate);
        }
    }

    /// <summary>Finds the core groups, and rewrites each member as a partition of them.</summary>
    public CoreGroupFinder CollapseCoreGroups()
    {
        int nodeCount = Best.Labels.Length;
        coreGroups.Reset(nodeCount);
        foreach (var member in members)
        {
            coreGroups.Split(member.Labels);
        }

        if (coreGroups.Count < nodeCount)
        {
            foreach (var member in members)
            {
                Labeling.Project(coreGroups.Groups, member.Labels, member.Labels);
                member.Resize(arena, coreGroups.Count);
            }
        }

        return coreGroups;
    }

    private void DropWorst()
    {
        Pool.Return(Worst);
        members.RemoveAt(Count - 1);
    }

    private bool Contains(Member candidate)
    {
        foreach (var member in members)
        {
            if (member.IsSamePartition(candidate))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Among equal scores the older member ranks higher.</summary>
    private void Insert(Member member)
    {
        int rank = Count;
        while (rank > 0 && member.Score.Beats(members[rank - 1].Score))
        {
            rank--;
        }

        members.Insert(rank, member);
    }
}
