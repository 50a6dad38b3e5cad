using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// The gain under an objective that rewards inner weight, and charges each pair of nodes in a community in proportion
/// to the product of their masses. For modularity a mass is a strength, and joining community c gains
/// w − γ k K_c / 2W.
/// </summary>
internal ref struct MassGain : IGainModel
{
    private readonly Unchecked<double> nodeMasses;
    private readonly Unchecked<double> communityMasses;
    private readonly double pairCharge;
    private int home;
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
        home = community;
        mass = nodeMasses[node];
        charge = pairCharge * mass;
        double homeMass = communityMasses[community];
        StayGain = weight - (charge * (homeMass - mass));
        Tolerance = 1e-12 * (Math.Abs(weight) + (charge * homeMass));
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
        communityMasses[home] -= mass;
        communityMasses[target] += mass;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Merge(int absorbed, int survivor, double weight)
    {
        communityMasses[survivor] += communityMasses[absorbed];
        communityMasses[absorbed] = 0;
    }
}

/// <summary>Sums the masses of the communities, for an objective that has a <see cref="NullModel"/>.</summary>
internal sealed class MassGains(Arena arena, Objective objective) : IGainSource<MassGain>
{
    private readonly NullModel nullModel = new(arena, objective);
    private double[] nodeMasses = [];
    private double[] communityMasses = [];
    private double pairCharge;

    public bool AreAtMostWeights(Graph graph) => true;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MassGain Load(Graph graph, ReadOnlySpan<int> labels)
    {
        (nodeMasses, pairCharge) = (nullModel.LendMasses(graph), nullModel.PairCharge(graph));
        arena.Reserve(ref communityMasses, labels.Length).Clear();
        Unchecked<double> masses = nodeMasses, totals = communityMasses;
        for (int node = 0; node < labels.Length; node++)
        {
            totals[labels[node]] += masses[node];
        }

        return Resume(graph, labels);
    }

    public MassGain Resume(Graph graph, ReadOnlySpan<int> labels) => new(nodeMasses, communityMasses, pairCharge);
}
