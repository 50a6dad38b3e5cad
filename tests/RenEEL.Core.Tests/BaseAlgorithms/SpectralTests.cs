namespace RenEEL.Tests;

internal sealed class SpectralTests
{
    [Test]
    public void The_vector_is_the_leading_eigenvector_of_the_modularity_matrix() => Seeds.Check(
        seed =>
        {
            // Masses unlike the strengths make the rows' sums differ from 0, as they do inside a community.
            var edges = TestGraph.Messy(seed, maxNodes: 14).WithRandomWeights(seed);
            var graph = edges.Build();
            double[] masses = [.. edges.RandomLabels(seed).Select(label => label + 1.0)];
            double charge = 2 * graph.TotalWeight / masses.Sum() / masses.Sum();
            using var stop = new StopSignal();
            using var workspace = new Workspace(Objective.Modularity(), stop);

            double[] vector = [.. new LeadingEigenvector(workspace).Find(graph.Csr, masses, charge)];

            var matrix = ModularityMatrix(edges, masses, charge);
            double value = Dot(vector, Times(matrix, vector)) / Dot(vector, vector);
            Times(matrix, vector).ShouldBe([.. vector.Select(entry => value * entry)], tolerance: 1e-5);
            IsAboveAllEigenvalues(matrix, value + 1e-6).ShouldBeTrue();
        },
        count: 100);

    [Test]
    public void Tuning_goes_through_a_loss_that_stops_local_moving()
    {
        // The nodes 4 and 5 belong with the second clique, but neither will leave the other.
        var graph =
            TestGraph.Parse("0-1 0-2 0-3 1-2 1-3 2-3 4-5:3 4-0 5-1 4-6 4-7 5-8 5-9 6-7 6-8 6-9 7-8 7-9 8-9").Build();
        using var stop = new StopSignal();
        using var workspace = new Workspace(Objective.Modularity(0.8), stop);
        int[] labels = [0, 0, 0, 0, 0, 0, 1, 1, 1, 1];
        workspace.Kernels.MoveNodes(graph.Csr, labels).ShouldBe(0);

        workspace.Kernels.Tune(graph.Csr, labels, Moves.AcrossTheSplit);

        labels.ShouldBe([0, 0, 0, 0, 1, 1, 1, 1, 1, 1]);
    }

    [Test]
    public void Tuning_never_loses_and_gains_at_least_the_best_single_move() => Seeds.Check(seed =>
    {
        var graph = TestGraph.Messy(seed).WithRandomWeights(seed);
        int[] labels = graph.RandomLabels(seed), start = [.. labels];
        using var stop = new StopSignal();
        using var workspace = new Workspace(Objective.Modularity(), stop);

        workspace.Kernels.Tune(graph.Build().Csr, labels, Moves.Anywhere);

        double bestSingleMove = (
            from node in Enumerable.Range(0, graph.NodeCount)
            from target in Enumerable.Range(0, graph.NodeCount)
            select Oracle.Modularity(graph, [.. start[..node], target, .. start[(node + 1)..]])).Max();
        Oracle.Modularity(graph, labels).ShouldBeGreaterThan(bestSingleMove - 1e-11);
    }, count: 100);

    [Test]
    public void It_reaches_the_score_of_a_planted_partition()
    {
        var graph = TestGraph.Planted(1200, 12, 6, mixing: 0.3, seed: 1);
        double planted = Oracle.Modularity(graph, [.. Enumerable.Range(0, 1200).Select(node => node % 12)]);

        BaseAlgorithms.Spectral.RunOnce(graph).Score.ShouldBeGreaterThan(planted - 1e-9);
    }

    [Test]
    public void A_large_star_is_one_community() =>
        BaseAlgorithms.Spectral.RunOnce(Shapes.Star(50_000)).Partition.CommunityCount.ShouldBe(1);

    [Test]
    public void Each_of_many_components_is_a_community() =>
        BaseAlgorithms.Spectral.RunOnce(Shapes.SeparateEdges(20_000)).Partition.ShouldBe(Shapes.Blocks(20_000, 2));

    [TestCase(1e-250)]
    [TestCase(1e250)]
    public void The_scale_of_the_weights_does_not_matter(double scale)
    {
        var ring = Shapes.RingOfCliques(6, 5);
        ring = ring with { Edges = [.. ring.Edges.Select(edge => edge with { W = scale })] };

        BaseAlgorithms.Spectral.RunOnce(ring).Partition.ShouldBe(Shapes.Blocks(6, 5));
        BaseAlgorithms.Spectral.RunOnce(ring, Objective.ConstantPotts(Math.Min(0.2 * scale, 1))).Partition.CommunityCount
            .ShouldBe(scale < 1 ? 6 : 1);
    }

    private static double[][] ModularityMatrix(TestGraph graph, double[] masses, double charge)
    {
        double[][] matrix = [.. masses.Select(row => masses.Select(column => -charge * row * column).ToArray())];
        foreach (var (u, v, w) in graph.Edges)
        {
            matrix[u][v] += w;
            matrix[v][u] += w;
        }

        for (int row = 0; row < matrix.Length; row++)
        {
            matrix[row][row] -= matrix[row].Sum();
        }

        return matrix;
    }

    /// <summary>Whether shift × I less the matrix is positive definite, by Gaussian elimination.</summary>
    private static bool IsAboveAllEigenvalues(double[][] matrix, double shift)
    {
        double[][] rows = [.. matrix.Select((row, i) => row.Select((entry, j) => (i == j ? shift : 0) - entry).ToArray())];
        for (int pivot = 0; pivot < rows.Length; pivot++)
        {
            for (int row = pivot + 1; row < rows.Length; row++)
            {
                double factor = rows[row][pivot] / rows[pivot][pivot];
                rows[row] = [.. rows[row].Zip(rows[pivot], (entry, above) => entry - (factor * above))];
            }
        }

        return rows.Select((row, index) => row[index]).All(pivot => pivot > 0);
    }

    private static double[] Times(double[][] matrix, double[] vector) => [.. matrix.Select(row => Dot(row, vector))];

    private static double Dot(double[] left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();
}
