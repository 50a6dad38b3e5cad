using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RenEEL;

/// <summary>
/// Simulated annealing of single nodes. It crosses the plateaus where local moving stops. The score may fall, so callers
/// keep what they had until they have compared.
/// </summary>
/// <remarks>
/// A move is made if it gains more than a random threshold, which is below 0. Most visits would fail that test. So each
/// node keeps an upper bound on what its best move gains, the threshold is drawn first, and only a node whose bound
/// passes it is visited. Vector instructions test four nodes at once, and a sweep costs little more than its moves.
/// </remarks>
internal sealed class Annealing<TModel>(Workspace workspace, IGainSource<TModel> gains, BatchMoving<TModel> batches)
    where TModel : IGainModel, allows ref struct
{
    private const double FinalShare = 0.15;
    private const int WorkPerPoll = 10_000;
    private const int BlockSize = 64;

    /// <summary>The bounds follow the neighbors' moves, but not the totals of communities, so they are renewed this often.</summary>
    private const int SweepsPerRenewal = 20;

    /// <summary>
    /// A node that is tied between two communities would move in every sweep, and such moves would be most of the work.
    /// So after one, its bound is set this many temperatures lower, and it waits for about seven sweeps.
    /// </summary>
    private const double TieDelay = 2;

    /// <summary>The bound of a node that the next sweep visits.</summary>
    private const float Unknown = float.PositiveInfinity;

    /// <summary>The bound of a node that is not visited until one of its neighbors moves.</summary>
    private const float Inactive = float.NegativeInfinity;

    private float[] bounds = [];

    /// <summary>Bounds are in units of the starting temperature, so that weights of any size fit a float.</summary>
    private double unit;
    private double gain;

    /// <summary>Cools from <paramref name="temperature"/>, in units of edge weight, over about that much work.</summary>
    /// <returns>The change of score.</returns>
    public double Run(CsrGraph graph, Span<int> labels, double temperature, long work)
    {
        bool inBatches = batches.InTurn(graph) is null;
        TModel model = default!;
        if (inBatches)
        {
            batches.Begin(graph, labels);
            batches.Schedule.ActivateAll();
        }
        else
        {
            workspace.Arena.Reserve(ref bounds, labels.Length + BlockSize).Fill(Inactive);
            bounds.AsSpan(0, labels.Length).Fill(Unknown);
            model = gains.Load(graph, labels);
        }

        long spent = 0;
        (gain, unit) = (0, 1 / temperature);
        for (int sweep = 1; spent < work && !workspace.Stop.IsRequested; sweep++)
        {
            var rule = new ThermalMove(temperature * (1 - ((1 - FinalShare) * spent / work)));
            if (inBatches)
            {
                var result = batches.Sweep(rule, isLast: false);
                (gain, spent) = (gain + result.Gain, spent + result.Work);
            }
            else
            {
                spent += SweepInTurn(graph, labels, ref model, rule, renews: sweep % SweepsPerRenewal == 0);
            }

            spent += (graph.NodeCount / 8) + 16;
        }

        if (inBatches)
        {
            batches.End(labels);
        }

        workspace.Work += spent;
        return gain / graph.TotalWeight;
    }

    /// <summary>A bit for each node of a block whose bound passes its threshold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Candidates(ref float bounds, ref float exponentials, float temperature)
    {
        ulong bits = 0;
        for (int start = 0; start < BlockSize; start += Vector128<float>.Count)
        {
            var thresholds = Vector128.LoadUnsafe(ref exponentials, (nuint)start) * -temperature;
            bits |= (ulong)Vector128.GreaterThan(Vector128.LoadUnsafe(ref bounds, (nuint)start), thresholds)
                .ExtractMostSignificantBits() << start;
        }

        return bits;
    }

    /// <summary>Returns its work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long SweepInTurn(CsrGraph graph, Span<int> labels, scoped ref TModel model, ThermalMove rule, bool renews)
    {
        var adjacency = new Adjacency(graph);
        var links = new Links(workspace.Parallel.Own, graph);
        var random = workspace.Random.Stream;
        Unchecked<int> communities = labels;
        Unchecked<float> bound = bounds, exponentials = ThermalMove.Exponentials;
        double temperature = rule.Temperature;

        // Under other objectives, or soft limits, an edge's weight does not bound the change of a gain.
        bool hasBounds = gains.AreAtMostWeights(graph) && !graph.Kind.Has(GraphKind.Signed);
        for (int node = 0; renews && hasBounds && node < labels.Length; node++)
        {
            bound[node] = bound[node] > Inactive ? Unknown : Inactive;
        }

        long work = 0, nextPoll = WorkPerPoll;
        for (int first = 0; first < labels.Length; first += BlockSize)
        {
            int drawn = random.Next(ThermalMove.Exponentials.Length - BlockSize);
            ulong candidates = Candidates(ref bound[first], ref exponentials[drawn], (float)(temperature * unit));
            for (ulong bits = candidates; bits != 0; bits &= bits - 1)
            {
                int position = BitOperations.TrailingZeroCount(bits), node = first + position;
                int current = communities[node], start = adjacency.Offsets[node], end = adjacency.Offsets[node + 1];
                work += end - start + Level.NodeCost;
                links.Add(adjacency, start, end, communities);
                model.SelectNode(node, current, links.WeightTo(current), links);
                var move = rule.BestOther(ref model, ref links, current, ref random);
                double rise = move.Gain - model.StayGain;
                if (!(rise > -temperature * exponentials[drawn + position]))
                {
                    bound[node] = hasBounds ? (float)(rise * unit) : rule.IsWithinReach(rise) ? Unknown : Inactive;
                    continue;
                }

                model.MoveNode(move.Target, move.Weight);
                communities[node] = move.Target;
                bool isTied = Math.Abs(rise) < temperature / 2;
                bound[node] = isTied ? (float)(-TieDelay * temperature * unit) : hasBounds ? (float)(-rise * unit) : Unknown;
                (gain, work) = (gain + rise, work + ((end - start) / 2));
                for (int entry = start; entry < end; entry++)
                {
                    // A neighbor that is left behind loses the edge, and may follow it. One that is joined gains by staying.
                    int neighbor = adjacency.Targets[entry], community = communities[neighbor];
                    float weight = (float)(adjacency.HasUnitWeights ? unit : adjacency.Weights[entry] * unit);
                    float change = weight * (1 + (community == current ? 1 : 0) - (community == move.Target ? 2 : 0));
                    bound[neighbor] = hasBounds && bound[neighbor] > Inactive ? bound[neighbor] + change : Unknown;
                }
            }

            if (work >= nextPoll)
            {
                nextPoll = work + WorkPerPoll;
                if (workspace.Stop.IsRequested)
                {
                    break;
                }
            }
        }

        workspace.Random.Stream = random;
        return work;
    }
}
