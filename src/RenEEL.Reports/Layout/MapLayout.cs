using System.Numerics;
using ScottPlot;

namespace RenEEL.Reports;

/// <summary>Fits a few dozen discs into a frame, the heavily linked ones close together and none on another.</summary>
internal sealed class MapLayout
{
    private const int CurveSteps = 24;

    private static readonly double[] Bends = [0.15, -0.15, 0.3, -0.3, 0.45, -0.45];

    private readonly Complex[] points;
    private readonly double[] radii;
    private readonly double width;
    private readonly double height;

    public MapLayout(Link[] links, double[] radii, double width, double height)
    {
        (this.radii, this.width, this.height) = (radii, width, height);
        points = Stretch(StressLayout.Place(radii.Length, links));
        Separate();
    }

    public Coordinates Center(int disc) => ToCoordinates(points[disc]);

    /// <summary>
    /// A line between two discs. It bends around the others, as it would seem to end at one that hid it.
    /// </summary>
    public Coordinates[] Route(int first, int second)
    {
        var (start, chord) = (points[first], points[second] - points[first]);
        return Hidden(Curve(0)) == 0
            ? [Center(first), Center(second)]
            : [.. Bends.Prepend(0).Select(Curve).MinBy(Hidden)!.Select(ToCoordinates)];

        Complex[] Curve(double bend) => [.. Enumerable.Range(0, CurveSteps + 1).Select(step => (double)step / CurveSteps)
            .Select(along => start + (chord * new Complex(along, 2 * bend * along * (1 - along))))];

        int Hidden(Complex[] curve) => curve.Any(point => point != Inside(point, 0))
            ? int.MaxValue
            : curve.Sum(point => Enumerable.Range(0, points.Length)
                .Count(disc => disc != first && disc != second && (point - points[disc]).Magnitude < radii[disc] + 6));
    }

    private static Coordinates ToCoordinates(Complex point) => new(point.Real, point.Imaginary);

    private Complex[] Stretch(Complex[] level)
    {
        double[] xs = Spread(
            [.. level.Select(point => point.Real)], width, Math.Max(radii[0], (width - (1.9 * height)) / 2));
        double[] ys = Spread([.. level.Select(point => point.Imaginary)], height, radii.Average());
        return [.. xs.Zip(ys, (x, y) => new Complex(x, y))];
    }

    // A link is at least 1 long, so a spread far below that is noise on a straight line.
    private static double[] Spread(double[] values, double length, double margin)
    {
        double middle = (values.Min() + values.Max()) / 2, extent = Math.Max(values.Max() - values.Min(), 0.5);
        return [.. values.Select(value => (length / 2) + ((value - middle) / extent * (length - (2 * margin))))];
    }

    private void Separate()
    {
        // The discs get as much room for the lines between them as fills a little over half of the map.
        double clearance = 70;
        while (clearance > 10
            && radii.Sum(radius => Math.PI * Math.Pow(radius + (clearance / 2), 2)) > 0.55 * width * height)
        {
            clearance -= 2;
        }

        Packing.Separate(
            points, [.. radii.Select(radius => radius + (clearance / 2))],
            (point, disc) => Inside(point, radii[disc] + 2));
    }

    private Complex Inside(Complex point, double margin) =>
        new(Math.Clamp(point.Real, margin, width - margin), Math.Clamp(point.Imaginary, margin, height - margin));
}
