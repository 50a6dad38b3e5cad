using System.Numerics;

namespace RenEEL.Reports;

/// <summary>
/// Places points so that their distances follow the lengths of the paths between them. It uses no chance.
/// </summary>
/// <remarks>
/// Stress majorization (Gansner, Koren and North 2004). A point heeds only its neighbors and a few pivots, which stand
/// in for all the others, so that time is linear. A link is from 1 to 2 long, the heaviest being the shortest.
/// </remarks>
internal static class StressLayout
{
    private const int MaxPivots = 48;
    private const int Rounds = 80;

    public static Complex[] Place(int count, IEnumerable<Link> links)
    {
        var neighbors = Neighbors(count, [.. links.Where(link => link.Weight > 0)]);
        int pivotCount = Math.Min(count, MaxPivots);
        int[] pivots = [.. Enumerable.Range(0, pivotCount).Select(pivot => (int)((long)pivot * count / pivotCount))];
        double[][] distances = Distances(neighbors, pivots);
        var points = Start(distances, pivots);

        // A near pivot stands in for fewer points than a far one.
        double crowd = (double)count / pivotCount;
        (int Other, double Distance, double Weight)[][] terms = [.. neighbors.Select((near, point) =>
            pivots.Select((pivot, row) => (pivot, Distance: distances[row][point])).Where(term => term.pivot != point)
                .Select(term => Term(term.pivot, term.Distance, Math.Min(crowd, term.Distance)))
                .Concat(near.Select(link => Term(link.Other, link.Length, 1))).ToArray())];
        for (int round = 0; round < Rounds && count > 1; round++)
        {
            for (int point = 0; point < count; point++)
            {
                var (sum, total) = (Complex.Zero, 0.0);
                foreach (var (other, distance, weight) in terms[point])
                {
                    sum += weight * (points[other] + (distance * Plane.Direction(points[point] - points[other])));
                    total += weight;
                }

                points[point] = sum / total;
            }
        }

        return Plane.Level(points);

        static (int, double, double) Term(int other, double distance, double votes) =>
            (other, distance, votes / (distance * distance));
    }

    private static List<(int Other, double Length)>[] Neighbors(int count, Link[] links)
    {
        List<(int, double)>[] neighbors = [.. Enumerable.Range(0, count).Select(_ => new List<(int, double)>())];
        double heaviest = links.Select(link => link.Weight).DefaultIfEmpty().Max();
        foreach (var (first, second, weight) in links)
        {
            double length = 2 - Math.Sqrt(weight / heaviest);
            neighbors[first].Add((second, length));
            neighbors[second].Add((first, length));
        }

        return neighbors;
    }

    private static double[][] Distances(List<(int Other, double Length)>[] neighbors, int[] pivots)
    {
        double[][] distances = Array.ConvertAll(pivots, pivot =>
        {
            double[] row = [.. neighbors.Select(_ => double.PositiveInfinity)];
            PriorityQueue<int, double> queue = new([(pivot, 0)]);
            while (queue.TryDequeue(out int point, out double distance))
            {
                if (distance < row[point])
                {
                    row[point] = distance;
                    queue.EnqueueRange(neighbors[point].Where(link => distance + link.Length < row[link.Other])
                        .Select(link => (link.Other, distance + link.Length)));
                }
            }

            return row;
        });

        // Points with no path between them keep a middling distance, or they would squeeze the others into a corner.
        double apart = 1.2 * distances.SelectMany(row => row).Where(distance => distance is > 0 and < double.MaxValue)
            .DefaultIfEmpty(1).Average();
        return Array.ConvertAll(
            distances, row => Array.ConvertAll(row, distance => double.IsFinite(distance) ? distance : apart));
    }

    /// <summary>
    /// Two pairs of pivots that lie far apart give two axes, so that a long chain starts unfolded. A small spiral on
    /// top leaves no symmetry to get stuck in.
    /// </summary>
    private static Complex[] Start(double[][] distances, int[] pivots)
    {
        double[] west = Farthest(point => distances[0][point]), east = Farthest(point => west[point]);
        double[] north = Farthest(point => Math.Min(west[point], east[point]));
        double[] south = Farthest(point => Math.Min(north[point], Math.Min(west[point], east[point])));
        return [.. Enumerable.Range(0, west.Length).Select(point =>
            (new Complex(west[point] - east[point], north[point] - south[point]) / 2)
            + Complex.FromPolarCoordinates(0.5 * Math.Sqrt((point + 0.5) / west.Length), Plane.GoldenAngle * point))];

        double[] Farthest(Func<int, double> distance) =>
            distances[pivots.Index().MaxBy(pivot => distance(pivot.Item)).Index];
    }
}
