using static System.FormattableString;

namespace RenEEL.IO.Tests;

/// <summary>Writes lists of edges with no header, in the shapes that look most like something else.</summary>
public class ListShapeTests
{
    public enum Shape
    {
        BinaryTree,
        RandomTree,
        Star,
        Path,
        Grid,
        TwoMode,
        TwoModeWithOneEdgeEach,
    }

    [Test]
    public void A_weighted_list_reads_back_as_it_was_written([Values] Shape shape)
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            int size = Pick(random, 6, 12, 30, 90, 300), first = Pick(random, 0, 1, 1, 101);
            int heaviest = Pick(random, 1, 3, 5, 10, 99);
            bool reversed = random.Next(2) == 0;
            var edges = EdgesOf(shape, size, random).Select(edge => (
                Source: first + (reversed ? edge.Target : edge.Source),
                Target: first + (reversed ? edge.Source : edge.Target),
                Weight: 1 + random.Next(heaviest))).Order().ToArray();
            if (random.Next(3) == 0)
            {
                random.Shuffle(edges);
            }

            char gap = Pick(random, ' ', '\t', ',');
            string text =
                string.Concat(edges.Select(edge => Invariant($"{edge.Source},{edge.Target},{edge.Weight}\n")));
            var expected = edges.Select(edge =>
                Invariant($"{Math.Min(edge.Source, edge.Target)}-{Math.Max(edge.Source, edge.Target)}")
                    + (edge.Weight == 1 ? "" : Invariant($":{edge.Weight}")));
            Read(text.Replace(',', gap)).Show().Split(' ').Order().ShouldBe(expected.Order(), $"seed {seed}");
        }
    }

    /// <summary>The nodes are numbered like small weights. The first column starts at a row number or a time.</summary>
    [TestCase(0, 12)]
    [TestCase(1, 34)]
    [TestCase(20, 12)]
    [TestCase(20, 90)]
    [TestCase(1_500_000_000, 12)]
    [TestCase(1_500_000_000, 5000)]
    public void Edges_after_a_row_number_or_a_time_are_found(int start, int nodes)
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var rows = Enumerable.Range(0, 300).Select(row =>
            {
                int one = random.Next(nodes), other = (one + random.Next(1, nodes)) % nodes;
                (one, other) = seed % 2 == 0 && one > other ? (other, one) : (one, other);
                return Invariant($"{start + (start <= 1 ? row : row / 3 * 20)} {one + 1} {other + 1}\n");
            });
            Read(string.Concat(rows)).EndColumns().ShouldBe(("2", "3"), $"seed {seed}");
        }
    }

    [TestCase("1 1 2 1 2\n1 2 3 2 6\n2 3 3 3 4\n3 1 4 1 5\n", "1-2:2 1-3:6 2-3:4 3-4:5")]
    [TestCase("1 1 2 1\n2 2 3 2\n3 1 3 2\n3 1 4 1\n", "1-2 2-3 3-3 3-4")]
    public void Layers_between_the_ends_are_no_ends(string text, string expected) =>
        Read(text).Show().ShouldBe(expected);

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    private static IEnumerable<(int Source, int Target)> EdgesOf(Shape shape, int size, Random random)
    {
        var later = Enumerable.Range(1, size - 1);
        int side = (int)Math.Sqrt(size) + 1, items = Pick(random, 3, 8, 40);
        return shape switch
        {
            Shape.BinaryTree => later.Select(node => (node, (node - 1) / 2)),
            Shape.RandomTree => later.Select(node => (node, random.Next(node))),
            Shape.Star => later.Select(node => (node, 0)),
            Shape.Path => later.Select(node => (node, node - 1)),
            Shape.Grid => Enumerable.Range(0, side * side)
                .SelectMany(node => new[] { (node, node % side < side - 1 ? node + 1 : -1), (node, node + side) })
                .Where(edge => edge.Item2 >= 0 && edge.Item2 < side * side),
            Shape.TwoMode =>
                Enumerable.Range(0, 3 * size).Select(row => (row / 3, size + random.Next(items))).Distinct(),
            _ => Enumerable.Range(0, size).Select(node => (node, size + random.Next(items))),
        };
    }
}
