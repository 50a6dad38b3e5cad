using System.Numerics;

namespace RenEEL.Reports;

/// <summary>Points in the plane, as complex numbers.</summary>
internal static class Plane
{
    /// <summary>
    /// Points that each turn by this angle from the last fill a disc evenly, as a sunflower's seeds do.
    /// </summary>
    public const double GoldenAngle = 2.399963;

    // Complex.Magnitude guards against an overflow that a drawing cannot have, and pays a division for it.
    public static double Length(Complex offset) =>
        Math.Sqrt((offset.Real * offset.Real) + (offset.Imaginary * offset.Imaginary));

    public static Complex Direction(Complex offset) =>
        Length(offset) is var length and > 1e-9 ? offset / length : Complex.One;

    /// <summary>Centers points on the origin, and turns their longest axis level.</summary>
    public static Complex[] Level(Complex[] points)
    {
        var mean = points.Aggregate(Complex.Add) / points.Length;
        var moment = points.Select(point => (point - mean) * (point - mean)).Aggregate(Complex.Add);
        var axis = Direction(Complex.Sqrt(moment));
        return Array.ConvertAll(points, point => (point - mean) / axis);
    }

    /// <summary>The corners of the smallest box around some discs.</summary>
    public static (Complex Min, Complex Max) Bounds(IEnumerable<(Complex Center, double Radius)> discs) => (
        new(discs.Min(disc => disc.Center.Real - disc.Radius), discs.Min(disc => disc.Center.Imaginary - disc.Radius)),
        new(discs.Max(disc => disc.Center.Real + disc.Radius), discs.Max(disc => disc.Center.Imaginary + disc.Radius)));
}
