namespace RenEEL.Analysis;

/// <summary>Draws from the hypergeometric distribution, in a time that does not grow with the numbers.</summary>
internal static class Hypergeometric
{
    /// <summary>Up to here, taking the items one by one costs less than the logarithms of one rejection step.</summary>
    private const int FewDraws = 32;

    /// <summary>From here on, Stirling's series as it is cut below gives ln n! to within 1e-9.</summary>
    private const int LeastForStirling = 16;

    /// <summary>How many marked items are among those drawn without replacement. The total is below 2⁵³.</summary>
    public static long Draw(long total, long marked, long draws, ref RandomStream random)
    {
        if (2 * marked > total)
        {
            return draws - Draw(total, total - marked, draws, ref random);
        }

        if (2 * draws > total)
        {
            return marked - Draw(total, marked, total - draws, ref random);
        }

        // The distribution is the same when these two change roles.
        (draws, marked) = (Math.Min(draws, marked), Math.Max(draws, marked));
        if (draws > FewDraws)
        {
            return ByRatioOfUniforms(total, marked, draws, ref random);
        }

        long found = 0;
        for (int drawn = 0; drawn < draws; drawn++)
        {
            found += random.NextDouble() * (total - drawn) < marked - found ? 1 : 0;
        }

        return found;
    }

    /// <summary>Rejection sampling by the ratio of uniforms, with the envelope of Stadlober (1990).</summary>
    private static long ByRatioOfUniforms(long total, long marked, long draws, ref RandomStream random)
    {
        double share = (double)marked / total, variance = draws * share * (1 - share) * (total - draws) / (total - 1);
        double width = Math.Sqrt(8 / Math.E * (variance + 0.5)) + 3 - Math.Sqrt(12 / Math.E);
        long mode = (long)((Int128)(draws + 1) * (marked + 1) / (total + 2));

        // Positions count from the mode, since a double near 2⁵³ has no fraction left.
        double center = ((double)(((Int128)draws * marked) - ((Int128)mode * total)) / total) + 0.5;
        while (true)
        {
            double height = 1 - random.NextDouble();
            double offset = Math.Floor(center + (width * (random.NextDouble() - 0.5) / height));
            if (offset < -mode || offset > draws - mode)
            {
                continue;
            }

            // The probability is inverse to the factorials of the four cells of the 2 × 2 table.
            long step = (long)offset;
            double logDrop = LogFactorialChange(mode, step) + LogFactorialChange(draws - mode, -step)
                + LogFactorialChange(marked - mode, -step) + LogFactorialChange(total - marked - draws + mode, step);
            if (2 * LogRatio(1, height) >= logDrop)
            {
                return mode + step;
            }
        }
    }

    /// <summary>ln (n + step)! − ln n!. Subtracting the two themselves would leave no digits for a huge n.</summary>
    private static double LogFactorialChange(long n, long step)
    {
        double from = n, to = n + step, factors = 1;
        while (from < LeastForStirling)
        {
            factors *= ++from;
        }

        while (to < LeastForStirling)
        {
            factors /= ++to;
        }

        return LogRatio(factors, 1) + ((to + 0.5) * LogRatio(to, from)) + ((to - from) * (LogRatio(from, 1) - 1))
            + Correction(to) - Correction(from);

        static double Correction(double x) => (1 - (1 / (30 * x * x))) / (12 * x);
    }

    /// <summary>
    /// ln (x / y), with all its digits even where x and y are nearly equal. It sums the series of 2 artanh z, since
    /// the C library's logarithm differs between systems and a seed must not.
    /// </summary>
    private static double LogRatio(double x, double y)
    {
        const double Ln2 = 0.6931471805599453;
        int twos = Math.ILogB(x / y * Math.Sqrt(2));
        y = Math.ScaleB(y, twos);
        double z = (x - y) / (x + y), sum = 0;
        for (int odd = 21; odd > 0; odd -= 2)
        {
            sum = (sum * z * z) + (1.0 / odd);
        }

        return (twos * Ln2) + (2 * z * sum);
    }
}
