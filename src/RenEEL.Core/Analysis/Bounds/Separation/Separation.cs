namespace RenEEL.Analysis;

/// <summary>
/// Looks for the cuts that x violates. The work is shared out among a fixed number of chunks, each with its own scratch
/// and random stream, so the cuts found do not depend on the threads.
/// </summary>
internal sealed class Separation
{
    private const int MostChunks = 16;

    /// <summary>Fewer would not pay for waking a thread.</summary>
    private const int LeastNodesInChunk = 32;

    /// <summary>
    /// The share of the cuts from which a round searches. At 0.2 and above, the pool grew faster than it helped.
    /// </summary>
    private const double SearchedShare = 0.08;

    /// <summary>A small pool gets more than its share. With 200, the gap was a sixth larger.</summary>
    private const double LeastSearches = 1000;

    /// <summary>
    /// Searches get longer while fewer than this share of them find a cut. At 0.25 the gap was a tenth larger.
    /// </summary>
    private const double WantedSuccessRate = 0.6;

    private const int LeastMoves = 3;
    private const int MostMoves = 20;

    /// <summary>A violation counts if it is above this, divided by the moves.</summary>
    private const float ViolationScale = 0.05f;

    private readonly SolutionRows x;
    private readonly CutPool pool;
    private readonly (TriangleSeparator Triangles, TabuSeparator Tabu, FoundCuts Found)[] chunks;

    /// <summary>
    /// The moves of a tabu search. They grow as violated cuts become rare, and smaller violations then count.
    /// </summary>
    private int moves = LeastMoves;

    public Separation(Subproblem problem, SolutionRows x, CutPool pool)
    {
        (this.x, this.pool) = (x, pool);
        var ends = problem.Edges.Where(edge => edge.Gain > 0)
            .SelectMany(edge => ((int From, int To)[])[(edge.U, edge.V), (edge.V, edge.U)])
            .ToLookup(arc => arc.From, arc => arc.To);
        int[][] neighbors = [.. Enumerable.Range(0, x.NodeCount).Select(node => ends[node].ToArray())];
        chunks =
        [
            .. Enumerable.Range(0, Math.Clamp(x.NodeCount / LeastNodesInChunk, 1, MostChunks))
                .Select(_ => (new TriangleSeparator(x, neighbors), new TabuSeparator(x), new FoundCuts())),
        ];
    }

    /// <summary>Returns the cuts of each chunk, which are valid until the next call.</summary>
    /// <param name="mostTriangles">The most triangles for each node.</param>
    /// <param name="random">The round's stream.</param>
    /// <param name="parallel">The threads.</param>
    /// <param name="stop">Ends the search with the cuts so far.</param>
    public FoundCuts[] Run(int mostTriangles, RandomStream random, ParallelLoop parallel, StopSignal stop)
    {
        var tallies = new (int Searches, int Successes)[chunks.Length];
        parallel.For(
            chunks.Length, (chunk, _) => tallies[chunk] = RunChunk(chunk, mostTriangles, random.Derive(chunk), stop));
        var (searches, successes) = (tallies.Sum(tally => tally.Searches), tallies.Sum(tally => tally.Successes));
        moves = Math.Clamp(moves + Math.Sign((WantedSuccessRate * searches) - successes), LeastMoves, MostMoves);
        return Array.ConvertAll(chunks, chunk => chunk.Found);
    }

    private (int Searches, int Successes) RunChunk(int chunk, int mostTriangles, RandomStream random, StopSignal stop)
    {
        var (triangles, tabu, found) = chunks[chunk];
        found.Clear();
        float leastViolation = ViolationScale / moves;
        var (first, end) = ShareOf(x.NodeCount);
        for (int node = first; node < end && !stop.IsRequested; node++)
        {
            triangles.Separate(node, mostTriangles, leastViolation, found);
        }

        var (searches, successes) = (0, 0);
        double share = Math.Max(SearchedShare, LeastSearches / pool.Count);
        (first, end) = ShareOf(pool.Count);
        for (int cut = first; cut < end && ((cut & StopSignal.PollMask) != 0 || !stop.IsRequested); cut++)
        {
            if (random.NextDouble() < share && pool.MultiplierOf(cut) > 0)
            {
                searches++;
                successes += tabu.Separate(pool[cut], moves, leastViolation, ref random, found) ? 1 : 0;
            }
        }

        return (searches, successes);

        (int, int) ShareOf(long count) =>
            ((int)(count * chunk / chunks.Length), (int)(count * (chunk + 1) / chunks.Length));
    }
}
