using System.Numerics;

namespace RenEEL.Reports;

/// <summary>Puts discs side by side, with none on another.</summary>
internal static class Packing
{
    private const int GatheringRounds = 80;
    private const int MaxRounds = 300;

    /// <summary>
    /// Fills an oval around the origin. Linked discs lie near each other, and those with no link outside.
    /// </summary>
    /// <param name="radii">The room that each disc takes.</param>
    /// <param name="links">The links between the discs. Only positive ones draw them together.</param>
    /// <param name="aspect">The oval's width over its height.</param>
    /// <param name="pull">How strongly the discs are drawn to the middle. 0 leaves gaps between them.</param>
    public static Complex[] Fill(double[] radii, Link[] links, double aspect, double pull)
    {
        var points = Array.ConvertAll(
            Spread(radii, Array.FindAll(links, link => link.Weight >= 0)),
            point => new Complex(point.Real * Math.Sqrt(aspect), point.Imaginary / Math.Sqrt(aspect)));
        double largest = radii.Max();
        for (int round = 0; round < GatheringRounds && pull > 0; round++)
        {
            for (int disc = 0; disc < points.Length; disc++)
            {
                var inward = -Plane.Direction(new Complex(points[disc].Real / aspect, points[disc].Imaginary * aspect));

                // A small disc starts far out, so it takes longer steps for its size.
                double step = pull * Math.Sqrt(radii[disc] * largest);
                points[disc] += inward * (step * (1 - ((double)round / GatheringRounds)));
            }

            Push(points, radii);
        }

        Separate(points, radii, (point, _) => point);
        return Frame(points, radii, aspect);
    }

    /// <summary>Lets the discs push each other off, until none reaches into another by more than a trifle.</summary>
    /// <param name="points">The centers, which are moved.</param>
    /// <param name="radii">The room that each disc takes.</param>
    /// <param name="confine">Given a center and its disc, returns the nearest center that is allowed.</param>
    public static void Separate(Complex[] points, double[] radii, Func<Complex, int, Complex> confine)
    {
        bool crowded = true;
        for (int round = 0; round < MaxRounds && crowded; round++)
        {
            crowded = Push(points, radii);
            for (int disc = 0; disc < points.Length; disc++)
            {
                points[disc] = confine(points[disc], disc);
            }
        }
    }

    /// <summary>Turns the discs to where they fit the smallest frame, and centers them.</summary>
    private static Complex[] Frame(Complex[] points, double[] radii, double aspect)
    {
        const int Turns = 18;
        return (from step in Enumerable.Range(0, Turns)
                let turn = Complex.FromPolarCoordinates(1, Math.PI * step / Turns)
                let box = Plane.Bounds(points.Select((point, disc) => (point * turn, radii[disc])))
                orderby Math.Max((box.Max - box.Min).Real, aspect * (box.Max - box.Min).Imaginary)
                select Array.ConvertAll(points, point => (point * turn) - ((box.Min + box.Max) / 2))).First();
    }

    /// <summary>
    /// Keeps only the order of a stress layout's points, outward and around, and spaces them by their areas. Stress
    /// alone heaps up the middle of a small world, and the leaves of a hub.
    /// </summary>
    private static Complex[] Spread(double[] radii, Link[] links)
    {
        const double Density = 0.62;
        int[] linked = [.. links.SelectMany(link => new[] { link.First, link.Second }).Distinct().Order()];
        double[] angles = [.. radii.Select((_, disc) => Plane.GoldenAngle * disc)];
        double[] depths = [.. radii.Select(_ => double.PositiveInfinity)];
        if (linked.Length > 0)
        {
            var placed = StressLayout.Place(linked.Length, links.Select(link => link with
            {
                First = Array.BinarySearch(linked, link.First),
                Second = Array.BinarySearch(linked, link.Second),
            }));
            double whole = linked.Sum(Area), swept = 0;
            foreach (var (disc, point) in linked.Zip(placed).OrderBy(pair => pair.Second.Phase))
            {
                angles[disc] = Math.Tau * (((swept + (Area(disc) / 2)) / whole) - 0.5);
                depths[disc] = Plane.Length(point);
                swept += Area(disc);
            }
        }

        var points = new Complex[radii.Length];
        double covered = 0;
        foreach (int disc in Enumerable.Range(0, radii.Length).OrderBy(disc => depths[disc]))
        {
            double distance = Math.Sqrt((covered + (Area(disc) / 4)) / Density);
            points[disc] = Complex.FromPolarCoordinates(distance, angles[disc]);
            covered += Area(disc);
        }

        return points;

        double Area(int disc) => radii[disc] * radii[disc];
    }

    /// <summary>
    /// One round, which sweeps from left to right and so meets only discs that are near. The smaller gives way.
    /// </summary>
    private static bool Push(Complex[] points, double[] radii)
    {
        double[] lefts = [.. points.Select((point, disc) => point.Real - radii[disc])];
        int[] order = [.. Enumerable.Range(0, points.Length)];
        Array.Sort(lefts, order);
        double[] heights = Array.ConvertAll(order, disc => points[disc].Imaginary);
        bool crowded = false;
        for (int place = 0; place < order.Length; place++)
        {
            int disc = order[place];
            double right = lefts[place] + (2 * radii[disc]);
            for (int next = place + 1; next < order.Length && lefts[next] < right; next++)
            {
                int other = order[next];
                double reach = radii[disc] + radii[other];
                if (Math.Abs(heights[place] - heights[next]) < reach
                    && reach - Plane.Length(points[disc] - points[other]) is var overlap and > 0)
                {
                    var push = overlap / reach * Plane.Direction(points[disc] - points[other]);
                    points[disc] += push * radii[other];
                    points[other] -= push * radii[disc];
                    crowded |= overlap > 0.1 * Math.Min(radii[disc], radii[other]);
                }
            }
        }

        return crowded;
    }
}
