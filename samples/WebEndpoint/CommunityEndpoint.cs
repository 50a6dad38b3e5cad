using RenEEL;

namespace WebEndpoint;

// begin-snippet: web-endpoint
internal sealed record Edge(string Source, string Target, double Weight = 1);

internal static class CommunityEndpoint
{
    public static async Task<IResult> Solve(Edge[] edges, CancellationToken requestAborted, double seconds = 5)
    {
        if (seconds is not (> 0 and <= 60) || edges.Any(edge => edge is null))
        {
            return Results.Problem("Send a list of edges, and a limit above 0 and up to 60 seconds.", statusCode: 400);
        }

        try
        {
            // With an effort, a small graph is done early. With a time limit alone, the search may use all of it.
            var options = new RenEELOptions { Effort = Effort.Thorough, TimeLimit = TimeSpan.FromSeconds(seconds) };
            var graph = KeyedGraph.FromEdges(edges, edge => edge.Source, edge => edge.Target, edge => edge.Weight);
            var result = await RenEELSolver.SolveAsync(graph, options, requestAborted);
            return Results.Ok(new { result.Modularity, result.StopReason, result.Communities });
        }
        catch (ArgumentException error)
        {
            return Results.Problem(error.Message, statusCode: 400);
        }
    }
}
// end-snippet
