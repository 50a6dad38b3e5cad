using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>The Metropolis rule: the best of a node's other communities, unless it loses more than a random threshold.</summary>
internal readonly struct ThermalMove(double temperature) : IMoveRule
{
    // Both in units of the temperature. The noise lets a node try other communities than its second best.
    private const double Noise = 0.3;
    private const double InactiveMargin = 6;

    public static bool MovesOnlySingletons => false;

    /// <summary>A fixed sample of the exponential distribution, from which thresholds are drawn.</summary>
    public static float[] Exponentials { get; } = DrawExponentials();

    public double Temperature => temperature;

    /// <summary>
    /// The size of the gains that random moves meet, of which a temperature is a share. It is the root of the sum of a
    /// node's squared weights, for the median node of a sample.
    /// </summary>
    public static double TemperatureScale(CsrGraph graph)
    {
        const int Samples = 256;
        Span<double> squares = stackalloc double[Samples];
        int count = 0;
        for (int node = 0; node < graph.NodeCount; node += 1 + (graph.NodeCount / Samples))
        {
            double sum = 0;
            foreach (double weight in graph.Weights(node))
            {
                sum += weight * weight;
            }

            squares[count] = sum;
            count += sum > 0 ? 1 : 0;
        }

        squares[..count].Sort();
        return count == 0 ? 0 : Math.Sqrt(squares[count / 2]);
    }

    /// <summary>Whether a move that changes the gain by this much is likely enough to be worth trying again.</summary>
    public bool IsWithinReach(double rise) => rise >= -InactiveMargin * temperature;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Move Choose<TModel>(
        ref TModel model, scoped ref Links links, int node, int current, scoped ref RandomStream random, out bool staysActive)
        where TModel : IGainModel, allows ref struct
    {
        var best = BestOther(ref model, ref links, current, ref random);
        double rise = best.Gain - model.StayGain;
        staysActive = IsWithinReach(rise);
        best.Margin = -temperature * Exponentials[random.Next(Exponentials.Length)];
        best.Target = rise > best.Margin ? best.Target : current;
        return best;
    }

    /// <summary>The best community but its own for the selected node, give or take the noise. It empties the links.</summary>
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

    private static float[] DrawExponentials()
    {
        int[] ranks = new int[4096];
        var random = new RandomStream(0);
        VisitOrder.Shuffle(ranks, ref random);
        return Array.ConvertAll(ranks, rank => (float)-PortableMath.Log((rank + 0.5) / ranks.Length));
    }
}
