using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Finds the leading eigenvector of a modularity matrix, B_ij = A_ij − charge m_i m_j with each row's sum taken off the
/// diagonal, by the Lanczos method. The matrix is never formed: a product costs one pass over the edges.
/// </summary>
/// <remarks>
/// The steps are limited, since only the signs matter and tuning follows. Where the top eigenvalues lie close, as on a
/// long path, the result is a blend of their vectors. The basis is made twice, so that it need not be stored.
/// </remarks>
internal sealed class LeadingEigenvector(Workspace workspace)
{
    private const int MostSteps = 40;

    // The matrix in the Lanczos basis is tridiagonal. Its leading eigenvector holds the coefficients of the result.
    private readonly double[] diagonal = new double[MostSteps];
    private readonly double[] offDiagonal = new double[MostSteps];
    private readonly double[] coefficients = new double[MostSteps];
    private readonly double[] pivots = new double[MostSteps];
    private double[] rowSums = [];
    private double[] previous = [];
    private double[] current = [];
    private double[] result = [];

    /// <summary>Returns the vector, of any length and sign. It is valid until the next call.</summary>
    public ReadOnlySpan<double> Find(CsrGraph graph, ReadOnlySpan<double> masses, double charge)
    {
        int nodeCount = graph.NodeCount;
        var vector = workspace.Arena.Reserve(ref result, nodeCount);
        var matrix = new Matrix(graph, masses, charge, workspace.Arena.Reserve(ref rowSums, nodeCount));
        var start = workspace.Random.Stream;
        int steps = Iterate(matrix, Math.Min(MostSteps, nodeCount), ref workspace.Random.Stream, sum: []);
        SolveTridiagonal(steps);
        vector.Clear();
        Iterate(matrix, steps, ref start, vector);
        workspace.Work += steps * graph.PassCost / 2;
        return vector;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (int index = 0; index < left.Length; index++)
        {
            sum += left[index] * right[index];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddMultiple(Span<double> sum, double factor, ReadOnlySpan<double> vector)
    {
        for (int index = 0; index < sum.Length; index++)
        {
            sum[index] += factor * vector[index];
        }
    }

    /// <summary>Scales a vector to length 1, and returns the length that it had.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Normalize(Span<double> vector)
    {
        double length = Math.Sqrt(Dot(vector, vector)), scale = length > 0 ? 1 / length : 0;
        foreach (ref double value in vector)
        {
            value *= scale;
        }

        return length;
    }

    /// <summary>
    /// Makes the basis from a random vector, and adds each vector times its coefficient to a sum, if given.
    /// </summary>
    private int Iterate(in Matrix matrix, int mostSteps, ref RandomStream random, Span<double> sum)
    {
        var last = workspace.Arena.Reserve(ref previous, matrix.Size);
        var basis = workspace.Arena.Reserve(ref current, matrix.Size);
        last.Clear();
        foreach (ref double value in basis)
        {
            value = random.NextDouble() - 0.5;
        }

        Normalize(basis);
        int steps = 0;
        double length = 0;
        do
        {
            AddMultiple(sum, coefficients[steps], basis);
            var next = last;
            matrix.Multiply(basis, -length, next);
            diagonal[steps] = Dot(next, basis);
            AddMultiple(next, -diagonal[steps], basis);
            length = offDiagonal[steps++] = Normalize(next);
            last = basis;
            basis = next;
        }
        while (steps < mostSteps && length > 1e-10 && (matrix.Size <= StopSignal.PollMask || !workspace.Stop.IsRequested));

        return steps;
    }

    /// <summary>
    /// Closes in on the top eigenvalue from above by bisection, and gets its vector by inverse iteration.
    /// </summary>
    private void SolveTridiagonal(int size)
    {
        double low = -2, high = 2;
        for (int round = 0; round < 40; round++)
        {
            double middle = (low + high) / 2;
            (low, high) = Factor(middle, size) ? (low, middle) : (middle, high);
        }

        Factor(high, size);
        var vector = coefficients.AsSpan(0, size);
        vector.Fill(1);
        for (int round = 0; round < 2; round++)
        {
            for (int row = 1; row < size; row++)
            {
                vector[row] += offDiagonal[row - 1] / pivots[row - 1] * vector[row - 1];
            }

            for (int row = size - 1; row >= 0; row--)
            {
                vector[row] = (vector[row] + (row + 1 < size ? offDiagonal[row] * vector[row + 1] : 0)) / pivots[row];
            }

            Normalize(vector);
        }
    }

    /// <summary>
    /// Eliminates in shift × I − T. Every pivot is positive just if the shift is above all eigenvalues of T.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Factor(double shift, int size)
    {
        double carried = 0;
        for (int row = 0; row < size; row++)
        {
            if ((pivots[row] = shift - diagonal[row] - carried) <= 0)
            {
                return false;
            }

            carried = offDiagonal[row] * offDiagonal[row] / pivots[row];
        }

        return true;
    }

    /// <summary>The matrix, scaled so that its eigenvalues lie between −1 and 1 however large the weights are.</summary>
    private readonly ref struct Matrix
    {
        private readonly Adjacency adjacency;
        private readonly ReadOnlySpan<double> masses;
        private readonly ReadOnlySpan<double> rowSums;
        private readonly double charge;
        private readonly double scale;

        public Matrix(CsrGraph graph, ReadOnlySpan<double> masses, double charge, Span<double> rowSums)
        {
            double totalMass = 0, largest = 1e-300;
            foreach (double mass in masses)
            {
                totalMass += mass;
            }

            for (int node = 0; node < masses.Length; node++)
            {
                double weight = 0, expected = charge * masses[node] * totalMass;
                foreach (double edgeWeight in graph.Weights(node))
                {
                    weight += edgeWeight;
                }

                rowSums[node] = weight - expected;
                largest = Math.Max(largest, Math.Max(weight, expected));
            }

            adjacency = new Adjacency(graph);
            this.masses = masses;
            this.rowSums = rowSums;
            this.charge = charge;
            scale = 0.5 / largest;
        }

        public int Size => masses.Length;

        /// <summary>
        /// Replaces <paramref name="product"/> with the matrix times a vector, plus a multiple of itself.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Multiply(ReadOnlySpan<double> vector, double keep, Span<double> product)
        {
            var rows = adjacency;
            Unchecked<double> values = vector;
            double field = charge * Dot(masses, vector);
            for (int node = 0; node < product.Length; node++)
            {
                double sum = -(field * masses[node]) - (rowSums[node] * values[node]);
                for (int entry = rows.Offsets[node], end = rows.Offsets[node + 1]; entry < end; entry++)
                {
                    sum += (rows.HasUnitWeights ? 1 : rows.Weights[entry]) * values[rows.Targets[entry]];
                }

                product[node] = (scale * sum) + (keep * product[node]);
            }
        }
    }
}
