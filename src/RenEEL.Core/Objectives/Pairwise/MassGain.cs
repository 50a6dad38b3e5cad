using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// The gain under a <see cref="NullModel"/> with one mass. For modularity that is the strength, and a node of strength k
/// gains w − γ k K_c / 2W in community c, to which it has the weight w. In the code, pairCharge is γ / 2W, and charge
/// is k times that. The node's own K_c includes k, so <see cref="Gain"/> is too low there, and never beats staying.
/// </summary>
internal ref struct MassGain : IGainModel
{
    private readonly Unchecked<double> nodeMasses;
    private readonly Unchecked<double> communityMasses;
    private readonly double pairCharge;
    private int current;
    private double mass;
    private double charge;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MassGain(ReadOnlySpan<double> nodeMasses, Span<double> communityMasses, double pairCharge)
    {
        this.nodeMasses = nodeMasses;
        this.communityMasses = communityMasses;
        this.pairCharge = pairCharge;
    }

    public double StayGain { get; private set; }

    public double Tolerance { get; private set; }

    public readonly bool MayStandAlone => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectNode(int node, int community, double weight, scoped Links links)
    {
        current = community;
        mass = nodeMasses[node];
        charge = pairCharge * mass;
        double currentMass = communityMasses[community];
        StayGain = weight - (charge * (currentMass - mass));
        Tolerance = 1e-12 * (Math.Abs(weight) + (charge * currentMass));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SelectCommunity(int community, scoped Links links)
    {
        mass = communityMasses[community];
        charge = pairCharge * mass;
        StayGain = 0;
        Tolerance = 1e-12 * charge * mass;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Gain(int target, double weight) => weight - (charge * communityMasses[target]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Prefetch(int community) => communityMasses.Prefetch(community);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void MoveNode(int target, double weight)
    {
        communityMasses[current] -= mass;
        communityMasses[target] += mass;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Merge(int absorbed, int survivor, double weight)
    {
        communityMasses[survivor] += communityMasses[absorbed];
        communityMasses[absorbed] = 0;
    }
}

/// <summary>Sums the masses of the communities for <see cref="MassGain"/>.</summary>
internal sealed class MassGains(Arena arena, Objective objective) : IGainSource<MassGain>
{
    private double[] copiedMasses = [];
    private double[] nodeMasses = [];
    private double[] communityMasses = [];
    private double pairCharge;

    public bool AreAtMostWeights(Level graph) => true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MassGain Load(Level graph, ReadOnlySpan<int> labels)
    {
        var nullModel = objective.NullModelOf(graph);
        (nodeMasses, pairCharge) = (graph.Nodes.Strengths, nullModel.PairCharge);
        if (nullModel.Source != MassSource.Strength)
        {
            nullModel.CopyMasses(graph, arena, ref copiedMasses);
            nodeMasses = copiedMasses;
        }

        arena.Reserve(ref communityMasses, labels.Length).Clear();
        Unchecked<double> masses = nodeMasses, totals = communityMasses;
        for (int node = 0; node < labels.Length; node++)
        {
            totals[labels[node]] += masses[node];
        }

        return Resume(graph, labels);
    }

    public MassGain Resume(Level graph, ReadOnlySpan<int> labels) => new(nodeMasses, communityMasses, pairCharge);
}
