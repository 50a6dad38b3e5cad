using System.Numerics;

namespace RenEEL.Reports;

/// <summary>
/// Gives each community a disc of its own, and each node a place in it. The weakest node takes a radius of 1.
/// </summary>
/// <remarks>
/// One layout of all the nodes would mix the colors of a small world into a ball. Here the same packing is used twice:
/// for the nodes of each community, and then for the communities.
/// </remarks>
internal sealed class NetworkLayout
{
    private const double Aspect = 1.3;

    public NetworkLayout(CommunityNetwork network, Excerpt excerpt, CancellationToken cancellationToken)
    {
        int count = excerpt.Members.Length;
        int[] ranks = Array.ConvertAll(excerpt.Nodes, network.RankOf);
        double[] rooms = Rooms(Array.ConvertAll(excerpt.Nodes, network.Graph.Strength));
        var inner = excerpt.Edges.Where(edge => ranks[edge.First] == ranks[edge.Second])
            .ToLookup(edge => ranks[edge.First]);
        List<Complex> offsets = [];
        List<double> radii = [];
        for (int rank = 0; rank < count; rank++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int start = offsets.Count;
            double[] own = rooms[start..(start + excerpt.Members[rank].Length)];
            Link[] edges =
                [.. inner[rank].Select(edge => new Link(edge.First - start, edge.Second - start, edge.Weight))];
            var points = Packing.Fill(own, edges, aspect: 1, pull: 0);
            offsets.AddRange(points);
            radii.Add(points.Zip(own, (point, room) => Plane.Length(point) + room).Max());
        }

        // The communities that were left out share one last disc, which is never the largest.
        int rest = network.Ranked.Skip(count).Sum(community => community.Size);
        if (rest > 0)
        {
            radii.Add(radii[0] * Math.Clamp(Math.Sqrt((double)rest / network.Ranked[0].Size), 0.5, 1));
        }

        Links = network.Links(count);

        // The bands that stand for the edges of a large network run behind the discs, and need gaps to be seen in.
        double spacing = excerpt.HasAllNodes ? 1.08 : 1.2;
        var centers = Packing.Fill([.. radii.Select(radius => (spacing * radius) + 0.3)], Links, Aspect, pull: 0.1);
        Discs = [.. centers.Zip(radii)];
        var turns = Turns(excerpt.Edges, ranks, offsets, centers);
        Dots = [.. offsets.Select((offset, place) =>
            (centers[ranks[place]] + turns[ranks[place]](offset), (0.66 * rooms[place]) - 0.2))];
    }

    /// <summary>The communities by rank, and then a disc for the rest, if any were left out.</summary>
    public (Complex Center, double Radius)[] Discs { get; }

    /// <summary>The nodes, by their places in the excerpt.</summary>
    public (Complex Center, double Radius)[] Dots { get; }

    /// <summary>The links between the communities that have a disc, the heaviest first.</summary>
    public Link[] Links { get; }

    /// <summary>Stronger nodes take more room. Where all are much alike, none stands out.</summary>
    private static double[] Rooms(double[] strengths)
    {
        double least = strengths.Min(), range = Math.Max(strengths.Max() - least, 4 * Math.Abs(least));
        double growth = Math.Clamp(0.25 * Math.Log(strengths.Length), 0.5, 2);
        return Array.ConvertAll(
            strengths, strength => 1 + (range > 0 ? growth * Math.Sqrt((strength - least) / range) : 0));
    }

    /// <summary>
    /// Turns each community, and flips it if that fits better, so that its nodes face their outer neighbors.
    /// </summary>
    private static Func<Complex, Complex>[] Turns(Link[] edges, int[] ranks, List<Complex> offsets, Complex[] centers)
    {
        var (plain, flipped) = (new Complex[centers.Length], new Complex[centers.Length]);
        foreach (var (first, second, _) in edges.Where(edge => ranks[edge.First] != ranks[edge.Second]))
        {
            Face(first, second);
            Face(second, first);
        }

        return [.. plain.Zip(flipped, Turn)];

        void Face(int place, int other)
        {
            var toward = Plane.Direction(centers[ranks[other]] - centers[ranks[place]]);
            plain[ranks[place]] += toward * Complex.Conjugate(offsets[place]);
            flipped[ranks[place]] += toward * offsets[place];
        }

        static Func<Complex, Complex> Turn(Complex plain, Complex flipped) => plain.Magnitude >= flipped.Magnitude
            ? offset => offset * Plane.Direction(plain)
            : offset => Complex.Conjugate(offset) * Plane.Direction(flipped);
    }
}
