using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Simulated annealing of single nodes. It crosses the plateaus where local moving stops, which matters most on meshes
/// and on graphs with weak communities. The score may fall, so callers keep what they had until they have compared.
/// </summary>
/// <remarks>
/// A node whose best move loses far more than the temperature is inactive until a neighbor moves. So a sweep visits only
/// the borders of the communities.
/// </remarks>
internal sealed class Annealing<TModel>(Workspace workspace, IGainSource<TModel> gains, BatchMoving<TModel> batches)
    where TModel : IGainModel, allows ref struct
{
    private const double FinalShare = 0.15;
    private const int WorkPerPoll = 10_000;
    private const int MostSweeps = 1_000_000;

    private byte[] activeBuffer = [];

    /// <summary>Cools from <paramref name="temperature"/>, in units of edge weight, over about that much work.</summary>
    public void Run(CsrGraph graph, Span<int> labels, double temperature, long work)
    {
        bool inBatches = batches.InTurn(graph) is null;
        TModel model;
        if (inBatches)
        {
            batches.Begin(graph, labels);
            batches.Schedule.ActivateAll();
            model = default!;
        }
        else
        {
            workspace.Arena.Reserve(ref activeBuffer, graph.NodeCount + sizeof(ulong)).Fill(1);
            model = gains.Load(graph, labels);
        }

        long spent = 0;
        for (int sweep = 0; spent < work && sweep < MostSweeps && !workspace.Stop.IsRequested; sweep++)
        {
            var rule = new ThermalMove(temperature * (1 - ((1 - FinalShare) * spent / work)));
            long cost = inBatches
                ? batches.Sweep(rule, isLast: false).Work
                : SweepInTurn(graph, labels, ref model, rule);
            if (cost == 0)
            {
                break;
            }

            spent += cost + (graph.NodeCount / 4);
        }

        if (inBatches)
        {
            batches.End(labels);
        }

        workspace.Work += spent;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long SweepInTurn(CsrGraph graph, Span<int> labels, scoped ref TModel model, ThermalMove rule)
    {
        var adjacency = new Adjacency(graph);
        var links = new Links(workspace.Parallel.Own, graph);
        var random = workspace.Random.Stream;
        Unchecked<int> communities = labels;
        Unchecked<byte> active = activeBuffer;
        long cost = 0, nextPoll = WorkPerPoll;
        for (int node = 0; node < labels.Length; node++)
        {
            if (active[node] == 0)
            {
                // Up to eight inactive nodes are skipped at once. A sweep of a sparse graph does little else.
                ulong flags = BinaryPrimitives.ReadUInt64LittleEndian(activeBuffer.AsSpan(node));
                node += (BitOperations.TrailingZeroCount(flags) / 8) - 1;
                continue;
            }

            if (cost >= nextPoll)
            {
                nextPoll = cost + WorkPerPoll;
                if (workspace.Stop.IsRequested)
                {
                    break;
                }
            }

            int current = communities[node], start = adjacency.Offsets[node], end = adjacency.Offsets[node + 1];
            cost += end - start + Level.NodeCost;
            links.Add(adjacency, start, end, communities);
            model.SelectNode(node, current, links.WeightTo(current), links);
            var move = rule.Choose(ref model, ref links, node, current, ref random, out bool staysActive);
            active[node] = (byte)(staysActive ? 1 : 0);
            if (move.Target != current)
            {
                model.MoveNode(move.Target, move.Weight);
                communities[node] = move.Target;
                for (int entry = start; entry < end; entry++)
                {
                    active[adjacency.Targets[entry]] = 1;
                }
            }
        }

        workspace.Random.Stream = random;
        return cost;
    }
}

/// <summary>The best of a node's other communities, if it loses no more there than the temperature lets it.</summary>
internal readonly struct ThermalMove(double temperature) : IMoveRule
{
    // Both in units of the temperature. The noise lets a node try other communities than its second best.
    private const double Noise = 0.3;
    private const double InactiveMargin = 6;

    public static bool MovesOnlySingletons => false;

    /// <summary>
    /// The size of the gains that random moves meet, of which a temperature is a share. It is the root of the sum of a
    /// node's squared weights, for the median node of a sample.
    /// </summary>
    public static double TemperatureScale(CsrGraph graph)
    {
        List<double> squares = [];
        for (int node = 0; node < graph.NodeCount; node += 1 + (graph.NodeCount / 1000))
        {
            double sum = 0;
            foreach (double weight in graph.Weights(node))
            {
                sum += weight * weight;
            }

            if (sum > 0)
            {
                squares.Add(sum);
            }
        }

        squares.Sort();
        return squares.Count == 0 ? 0 : Math.Sqrt(squares[squares.Count / 2]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move Choose<TModel>(
        ref TModel model, scoped ref Links links, int node, int current, scoped ref RandomStream random,
        out bool staysActive)
        where TModel : IGainModel, allows ref struct
    {
        var best = BestOther(ref model, ref links, current, ref random);
        double rise = best.Gain - model.StayGain;
        staysActive = rise >= -InactiveMargin * temperature;
        best.Margin = -temperature * Exponential(ref random);
        best.Target = rise > best.Margin ? best.Target : current;
        return best;
    }

    /// <summary>
    /// The best community but its own for the selected node, give or take the noise. It empties the links.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move BestOther<TModel>(ref TModel model, scoped ref Links links, int current, scoped ref RandomStream random)
        where TModel : IGainModel, allows ref struct
    {
        double bestBid = double.NegativeInfinity;
        var best = new Move { Target = current, Gain = bestBid };
        for (int link = 0; link < links.Count; link++)
        {
            int community = links[link];
            double weight = links.Take(community), gain = model.Gain(community, weight);
            double bid = gain + (Noise * temperature * random.NextDouble());
            if ((bid > bestBid) & (community != current))
            {
                (bestBid, best.Target, best.Weight, best.Gain) = (bid, community, weight, gain);
            }
        }

        links.Reset();
        return best;
    }

    /// <summary>
    /// Close to −ln u for a uniform u. It is read off the bits of u, since a logarithm varies by platform.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Exponential(ref RandomStream random) =>
        (BitConverter.DoubleToInt64Bits(1) - BitConverter.DoubleToInt64Bits(random.NextDouble())) * (0.6931 / (1L << 52));
}
