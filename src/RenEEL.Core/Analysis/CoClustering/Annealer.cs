namespace RenEEL.Analysis;

/// <summary>
/// One stage of the paper's ordering: Metropolis swaps of two groups inside the group that holds both, at every level
/// of a nesting down to single items, while the temperature falls until the order stands still.
/// </summary>
internal sealed class Annealer
{
    private const double Cooling = 0.93;
    private const int MaxSettlingPasses = 20;

    // Parting two neighbors that are together in one member of a hundred costs 0.07, so nothing stirs below this.
    private const double Frozen = 0.01;

    private readonly Ring ring;
    private readonly Level[] levels;
    private RandomStream random;

    /// <summary>The nesting lists its outermost groups first, and each group must be in one piece on the ring.</summary>
    public Annealer(Ring ring, Partition[] nesting, RandomStream random)
    {
        int count = ring.Items.Length;
        Partition[] all = [Partition.FromLabels(new int[count]), .. nesting, Partition.Singletons(count)];
        levels = [.. all.DistinctBy(groups => groups.CommunityCount).Select(groups => new Level(groups, ring))];
        this.ring = ring;
        this.random = random;
    }

    public void Run(CancellationToken cancellationToken)
    {
        // A sweep that accepts everything shuffles the order, and its largest step is a temperature that keeps it so.
        double temperature = Sweep(double.PositiveInfinity);
        while (temperature > Frozen && !levels.Skip(1).All(level => level.IsStill))
        {
            cancellationToken.ThrowIfCancellationRequested();
            Sweep(temperature);
            temperature *= Cooling;
        }

        // Chance may have missed a last swap of neighbors. The limit is there because rounding could go on for ever.
        for (int pass = 0; pass < MaxSettlingPasses && Settle(); pass++)
        {
            cancellationToken.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Makes each swap of neighboring groups that lowers H, and returns whether there was any.</summary>
    private bool Settle()
    {
        bool changed = false;
        for (int depth = 1; depth < levels.Length; depth++)
        {
            for (int place = 0; place < ring.Items.Length; place = levels[depth].BlockAt(place).End)
            {
                var left = levels[depth].BlockAt(place);
                if (left.End < levels[depth - 1].BlockAt(place).End)
                {
                    bool gains = ring.Propose(left, levels[depth].BlockAt(left.End)) < -Frozen;
                    ring.Decide(gains);
                    changed |= gains;
                }
            }
        }

        return changed;
    }

    /// <summary>
    /// Gives each level that still stirs the same amount of work, and returns the largest |ΔH| that was accepted.
    /// </summary>
    private double Sweep(double temperature)
    {
        double largest = 0;
        for (int depth = 1; depth < levels.Length; depth++)
        {
            for (int work = Math.Max(2 * ring.Items.Length, 400); work > 0 && !levels[depth].IsStill; work--)
            {
                int place = random.Next(ring.Items.Length), partner = DrawPartner(place, levels[depth - 1].BlockAt(place));
                var left = levels[depth].BlockAt(Math.Min(place, partner));
                var right = levels[depth].BlockAt(Math.Max(place, partner));
                if (left == right)
                {
                    continue;
                }

                double change = ring.Propose(left, right);
                bool accept = change <= 0 || random.NextDouble() < PortableMath.Exp(-change / temperature);
                work -= ring.Moved.Length - 1;
                largest = accept ? Math.Max(largest, Math.Abs(change)) : largest;
                levels[depth].IdleProposals = accept && Math.Abs(change) > Frozen ? 0 : levels[depth].IdleProposals + 1;
                ring.Decide(accept);
            }
        }

        return largest;
    }

    /// <summary>Draws every scale of distance equally often, because a cool order accepts only near swaps.</summary>
    private int DrawPartner(int place, (int Start, int End) block)
    {
        int length = block.End - block.Start;
        int distance = (int)(1 / PortableMath.Power(1.0 / length, random.NextDouble()));
        return block.Start + ((place - block.Start + (random.Next(2) == 0 ? distance : length - distance)) % length);
    }

    /// <summary>One level of the nesting, which knows the places that each of its groups fills.</summary>
    private sealed class Level(Partition groups, Ring ring)
    {
        private readonly int[] sizes = Overlaps.CommunitySizes(groups);
        private readonly int[] starts = new int[groups.CommunityCount];

        /// <summary>The number of swaps that were proposed since one last changed H.</summary>
        public int IdleProposals { get; set; }

        /// <summary>
        /// Large groups come to rest long before single items do, and work on them would then be wasted.
        /// </summary>
        public bool IsStill => IdleProposals > 200 + (4 * sizes.Length);

        public (int Start, int End) BlockAt(int place)
        {
            int group = GroupAt(place);
            ref int start = ref starts[group];
            if (!StartsAt(start, group))
            {
                // The group has moved since it was last asked for.
                start = place;
                while (!StartsAt(start, group))
                {
                    start--;
                }
            }

            return (start, start + sizes[group]);
        }

        private bool StartsAt(int place, int group) =>
            GroupAt(place) == group && (place == 0 || GroupAt(place - 1) != group);

        private int GroupAt(int place) => groups.Labels[ring.Items[place]];
    }
}
