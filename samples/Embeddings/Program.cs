// Clusters embeddings: it joins each vector to its nearest neighbors, and finds the communities of that graph.
// Each line of the file is a name, a tab, and numbers with spaces between them. The vectors in toy.tsv are made up.
using System.Globalization;
using System.Numerics.Tensors;
using RenEEL;

int neighborCount = 10;
if (args.Length is < 1 or > 2 || (args.Length == 2 && (!int.TryParse(args[1], out neighborCount) || neighborCount < 1)))
{
    Console.Error.WriteLine("Usage: Embeddings VECTORS.tsv [NEIGHBORS]");
    return 2;
}

Item[] items = [.. File.ReadLines(args[0]).Where(line => line.Length > 0).Select(Item.Parse)];

// This compares all pairs, which suits up to some tens of thousands of vectors. Beyond that, ask a vector index.
var neighbors = new (int Node, float Similarity)[items.Length][];
Parallel.For(0, items.Length, node => neighbors[node] =
[
    .. items.Select((other, index) => (Node: index, Similarity: TensorPrimitives.Dot(items[node].Vector, other.Vector)))
        .Where(other => other.Node != node && other.Similarity > 0)
        .OrderByDescending(other => other.Similarity)
        .Take(neighborCount),
]);

// Repeated edges are summed, so two vectors that choose each other are joined twice as strongly.
var builder = new GraphBuilder(items.Length);
foreach (var (node, nearest) in neighbors.Index())
{
    Array.ForEach(nearest, other => builder.AddEdge(node, other.Node, other.Similarity));
}

foreach (var cluster in RenEELSolver.Solve(builder.Build()).GetLargestFirst())
{
    // A cluster is named after the member that is nearest to its mean.
    Item[] members = [.. cluster.Members.Select(node => items[node])];
    float[] sum = new float[members[0].Vector.Length];
    Array.ForEach(members, member => TensorPrimitives.Add(sum, member.Vector, sum));
    string name = members.MaxBy(member => TensorPrimitives.Dot(sum, member.Vector))!.Name;
    Console.WriteLine($"{name} ({cluster.Size}): {string.Join(", ", members.Take(10).Select(member => member.Name))}");
}

return 0;

/// <summary>A name and its vector. That has the length 1, so a dot product is the cosine similarity.</summary>
internal sealed record Item(string Name, float[] Vector)
{
    public static Item Parse(string line)
    {
        if (line.Split('\t') is not [var name, var numbers])
        {
            throw new FormatException($"Expected a name, a tab and numbers, and found '{line}'.");
        }

        float[] vector = Array.ConvertAll(
            numbers.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            number => float.Parse(number, CultureInfo.InvariantCulture));
        TensorPrimitives.Divide(vector, TensorPrimitives.Norm(vector), vector);
        return new Item(name, vector);
    }
}
