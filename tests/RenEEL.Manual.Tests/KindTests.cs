namespace RenEEL.Manual.Tests;

/// <summary>The code of docs/kinds.md and docs/constraints.md.</summary>
public class KindTests
{
    [Test]
    public void A_signed_and_directed_graph()
    {
        // begin-snippet: kinds-signed
        (string From, string To, double Trust)[] ratings =
            [("Ann", "Bob", 5), ("Bob", "Ann", 3), ("Cy", "Dee", 4), ("Bob", "Cy", -6), ("Dee", "Ann", -2)];
        var graph = KeyedGraph.FromEdges(
            ratings, r => r.From, r => r.To, GraphKind.Directed | GraphKind.Signed, r => r.Trust);

        var camp = RenEELSolver.Solve(graph).CommunityOf("Ann").Members; // Ann, Bob
        // end-snippet

        camp.ShouldBe(["Ann", "Bob"]);
    }

    [Test]
    public void Two_sides_with_the_same_ids()
    {
        // begin-snippet: kinds-bipartite
        (int User, int Item)[] purchases = [(1, 1), (1, 2), (2, 2), (3, 3), (4, 3)];
        var graph = KeyedGraph.FromBipartiteEdges(purchases, p => p.User, p => p.Item);

        var market = RenEELSolver.Solve(graph).CommunityOf(BipartiteKey<int, int>.OfSecond(3));
        var users = market.Members.Where(key => key.Side == BipartiteSide.First).Select(key => key.First); // 3, 4
        // end-snippet

        users.ShouldBe([3, 4]);
    }

    [Test]
    public void Sizes_and_pins()
    {
        // begin-snippet: kinds-limits
        (string A, string B)[] ties =
            [("Ann", "Bob"), ("Bob", "Cy"), ("Cy", "Ann"), ("Cy", "Dee"), ("Dee", "Eve"), ("Eve", "Flo")];
        var graph = KeyedGraph.FromEdges(ties, tie => tie.A, tie => tie.B);
        var leads = new Dictionary<string, string> { ["Ann"] = "design", ["Cy"] = "sales" };

        var result = RenEELSolver.Solve(graph, new RenEELOptions
        {
            MinCommunitySize = 2,
            MaxCommunitySize = 3,
            Pins = graph.ToLabels(leads),
        });
        var sales = result.GetPinnedCommunities(leads)["sales"].Members; // Cy, Dee
        // end-snippet

        sales.ShouldBe(["Cy", "Dee"]);
    }
}
