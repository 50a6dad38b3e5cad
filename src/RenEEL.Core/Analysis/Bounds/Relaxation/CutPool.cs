using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RenEEL.Analysis;

/// <summary>
/// The cuts in use and their multipliers, which Hildreth's method improves: it visits the cuts in turn, and changes
/// each one's multiplier in proportion to its violation. That is coordinate descent on the dual of the proximal
/// problem.
/// </summary>
internal sealed class CutPool
{
    /// <summary>Any factor below 2 converges. From 1 to 1.4 were about equally quick.</summary>
    private const double OverRelaxation = 1.2;

    /// <summary>
    /// How many terms ahead a sweep asks for a pair, since the pairs of a large graph do not fit in the cache.
    /// </summary>
    private const int PrefetchDistance = 24;

    /// <summary>Fewer terms do not pay for waking a thread.</summary>
    private const int LeastSharedTerms = 100_000;

    private readonly PairTable pairs;
    private readonly CutGroups groups;
    private readonly int[] groupStarts;
    private List<Entry> cuts = [], spareCuts = [];

    /// <summary>The members of each cut, and its pairs with the products of their coefficients.</summary>
    private List<CutTerm> members = [], spareMembers = [], terms = [], spareTerms = [];

    public CutPool(PairTable pairs, int nodeCount)
    {
        this.pairs = pairs;
        groups = new CutGroups(nodeCount);
        groupStarts = new int[groups.Count + 1];
    }

    public int Count => cuts.Count;

    public int TermCount => terms.Count;

    /// <summary>The members of a cut.</summary>
    public ReadOnlySpan<CutTerm> this[int cut] => Members(cuts[cut]);

    /// <summary>The cuts' part of the bound.</summary>
    public double Constants
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            double sum = 0;
            foreach (ref var cut in CollectionsMarshal.AsSpan(cuts))
            {
                sum += cut.Multiplier * cut.Constant;
            }

            return sum;
        }
    }

    public double MultiplierOf(int cut) => cuts[cut].Multiplier;

    /// <summary>
    /// Forgets the cuts whose multiplier is 0, adds new ones while there is room, and shuffles them all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Renew(IReadOnlyList<FoundCuts> found, Func<bool> hasRoom, RandomStream random)
    {
        cuts.RemoveAll(cut => cut.Multiplier == 0);
        var present = new SignatureFilter(Count + found.Sum(chunk => chunk.Count), random.NextBits());
        foreach (ref var cut in CollectionsMarshal.AsSpan(cuts))
        {
            present.Add(cut.Signature);
        }

        // Where room runs out, the cuts of the same nodes must not always be the ones that are left out.
        int first = random.Next(found.Count);
        foreach (var chunk in found.Skip(first).Concat(found.Take(first)))
        {
            for (int cut = 0; cut < chunk.Count && hasRoom(); cut++)
            {
                if (Cut.Signature(chunk[cut]) is var signature && present.Add(signature))
                {
                    Add(chunk[cut], signature);
                }
            }
        }

        ShuffleWithinGroups(random);
        PackTerms();
    }

    /// <summary>Updates each multiplier once.</summary>
    /// <param name="allowance">The violation that a cut is allowed for each of its pairs.</param>
    /// <param name="parallel">The threads.</param>
    public void Sweep(double allowance, ParallelLoop parallel)
    {
        for (int level = groups.LevelCount - 1; level >= 0; level--)
        {
            int count = 1 << level;
            parallel.For(count, (index, _) => Sweep(count - 1 + index, allowance), TermCount >= LeastSharedTerms);
        }
    }

    /// <summary>Follows <see cref="PairTable.MoveCenter"/> when that has multiplied the steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DivideRates(double growth)
    {
        foreach (ref var cut in CollectionsMarshal.AsSpan(cuts))
        {
            cut.Rate /= growth;
        }
    }

    /// <summary>Removes the pairs that no cut holds any more from the table.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DropUnusedPairs()
    {
        bool[] isInCut = new bool[pairs.Count];
        foreach (var term in CollectionsMarshal.AsSpan(terms))
        {
            isInCut[term.Index] = true;
        }

        int[] renumbered = pairs.Compact(isInCut);
        foreach (ref var term in CollectionsMarshal.AsSpan(terms))
        {
            term = new CutTerm(renumbered[term.Index], term.Coefficient);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(ReadOnlySpan<CutTerm> cut, uint signature)
    {
        var (firstMember, firstTerm, curvature) = (members.Count, terms.Count, 0.0);
        for (int i = 0; i < cut.Length; i++)
        {
            members.Add(cut[i]);
            foreach (var other in cut[..i])
            {
                int pair = pairs.IndexOf(cut[i].Index, other.Index), product = cut[i].Coefficient * other.Coefficient;
                terms.Add(new CutTerm(pair, product));
                curvature += product * product * pairs.Variables[pair].Step;
            }
        }

        cuts.Add(new Entry
        {
            Rate = OverRelaxation / curvature,
            Signature = signature,
            FirstMember = firstMember,
            FirstTerm = firstTerm,
            Constant = (short)Cut.Constant(cut),
            Group = (byte)groups.Of(cut),
            MemberCount = (byte)cut.Length,
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(int group, double allowance)
    {
        Unchecked<PairTable.Variable> variables = pairs.Variables;
        Unchecked<CutTerm> all = CollectionsMarshal.AsSpan(terms);
        int last = terms.Count - 1;
        foreach (ref var cut in CollectionsMarshal.AsSpan(cuts)[groupStarts[group]..groupStarts[group + 1]])
        {
            int end = cut.FirstTerm + Cut.PairCount(cut.MemberCount);
            double slack = cut.Constant + (allowance * (end - cut.FirstTerm));
            for (int i = cut.FirstTerm; i < end; i++)
            {
                variables.Prefetch(all[Math.Min(i + PrefetchDistance, last)].Index);
                slack += all[i].Coefficient * variables[all[i].Index].X;
            }

            double change = double.MaxNative(-slack * cut.Rate, -cut.Multiplier);
            if (change != 0)
            {
                cut.Multiplier += change;
                for (int i = cut.FirstTerm; i < end; i++)
                {
                    ref var variable = ref variables[all[i].Index];
                    variable.Unclamped += change * all[i].Coefficient * variable.Step;
                }
            }
        }
    }

    /// <summary>
    /// A counting sort by group, which puts each cut at a random place among those of its group so far.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ShuffleWithinGroups(RandomStream random)
    {
        Array.Clear(groupStarts);
        foreach (ref var cut in CollectionsMarshal.AsSpan(cuts))
        {
            groupStarts[cut.Group + 1]++;
        }

        for (int group = 1; group < groupStarts.Length; group++)
        {
            groupStarts[group] += groupStarts[group - 1];
        }

        CollectionsMarshal.SetCount(spareCuts, Count);
        var sorted = CollectionsMarshal.AsSpan(spareCuts);
        int[] placed = new int[groups.Count];
        foreach (ref var cut in CollectionsMarshal.AsSpan(cuts))
        {
            int end = groupStarts[cut.Group] + placed[cut.Group], place = end - random.Next(++placed[cut.Group]);
            sorted[end] = sorted[place];
            sorted[place] = cut;
        }

        (cuts, spareCuts) = (spareCuts, cuts);
    }

    /// <summary>
    /// Lays the members and terms out in the order of the cuts, so that a sweep reads them from first to last.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PackTerms()
    {
        spareMembers.Clear();
        spareTerms.Clear();
        var all = CollectionsMarshal.AsSpan(cuts);
        Unchecked<CutTerm> allMembers = CollectionsMarshal.AsSpan(members), allTerms = CollectionsMarshal.AsSpan(terms);
        for (int i = 0; i < all.Length; i++)
        {
            ref var ahead = ref all[Math.Min(i + (PrefetchDistance / 3), all.Length - 1)];
            allMembers.Prefetch(ahead.FirstMember);
            allTerms.Prefetch(ahead.FirstTerm);
            var cut = all[i];
            (all[i].FirstMember, all[i].FirstTerm) = (spareMembers.Count, spareTerms.Count);
            spareMembers.AddRange(Members(cut));
            spareTerms.AddRange(CollectionsMarshal.AsSpan(terms).Slice(cut.FirstTerm, Cut.PairCount(cut.MemberCount)));
        }

        (members, spareMembers, terms, spareTerms) = (spareMembers, members, spareTerms, terms);
    }

    private Span<CutTerm> Members(Entry cut) =>
        CollectionsMarshal.AsSpan(members).Slice(cut.FirstMember, cut.MemberCount);

    private struct Entry
    {
        public double Multiplier;

        /// <summary>The change of the multiplier for each unit of violation.</summary>
        public double Rate;

        public uint Signature;
        public int FirstMember;
        public int FirstTerm;
        public short Constant;
        public byte Group;
        public byte MemberCount;
    }
}
