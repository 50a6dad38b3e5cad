namespace RenEEL.Reports;

/// <summary>The communities of a result by size, their nodes by strength, and the weights between them.</summary>
internal sealed class CommunityNetwork
{
    /// <summary>The most communities that a map or a row of bars can show legibly.</summary>
    public const int MaxShown = 40;

    private readonly Partition partition;
    private readonly int[] rankOfLabel;
    private readonly IReadOnlyList<string>? ids;

    public CommunityNetwork(RenEELResult result, IReadOnlyList<string>? ids = null)
    {
        this.ids = ids;
        (Graph, partition, Keys) = (result.Graph, result.Partition, result.Graph.Qualified(result.GetNodeNames()));
        Ranked = [.. result.GetLargestFirst()];
        Members = Array.ConvertAll(Ranked, community => community.Members.OrderByDescending(Graph.Strength).ToArray());
        rankOfLabel = new int[Ranked.Length];
        for (int rank = 0; rank < Ranked.Length; rank++)
        {
            rankOfLabel[Ranked[rank].Label] = rank;
        }
    }

    public Graph Graph { get; }

    /// <summary>The key of each node as text, or null if the graph has no keys.</summary>
    public IReadOnlyList<string>? Keys { get; }

    /// <summary>Every community, from the largest down. Its place here is its rank.</summary>
    public Community<int>[] Ranked { get; }

    /// <summary>The nodes of each community, by rank, from the strongest down.</summary>
    public int[][] Members { get; }

    public int ShownCount => Math.Min(Ranked.Length, MaxShown);

    public int RankOf(int node) => rankOfLabel[partition[node]];

    public int RankOfLabel(int label) => rankOfLabel[label];

    /// <summary>What a community is called: its id, or else its label.</summary>
    public string IdOf(int rank) =>
        ids is null ? Wording.Label(Ranked[rank].Label) : Wording.Printable(ids[Ranked[rank].Label]);

    /// <summary>The same, cut to fit a figure.</summary>
    public string ShortIdOf(int rank) => Wording.Shorten(IdOf(rank), 10);

    /// <summary>Says which communities the first ranks are, or is empty where they are all.</summary>
    public string Coverage(int count) => count == Ranked.Length
        ? ""
        : $"These are the {Wording.Whole(count)} largest of {Wording.Communities(Ranked.Length)}. They hold "
            + Wording.Percent((double)Ranked.Take(count).Sum(community => community.Size) / Graph.NodeCount)
            + " of the nodes.";

    /// <summary>The positive weight from a node to each other community, the heaviest first.</summary>
    public (int Rank, double Weight)[] Attraction(int node) => Outward([node], floor: 0);

    public double OuterWeight(int rank) => Outward(Members[rank]).Sum(other => other.Weight);

    /// <summary>
    /// The links among the first ranks, the heaviest first, whatever their signs. Each is a net weight.
    /// </summary>
    public Link[] Links(int count) =>
    [
        .. from first in Enumerable.Range(0, count)
           from other in Outward(Members[first])
           where other.Rank < first && other.Weight != 0
           orderby Math.Abs(other.Weight) descending
           select new Link(first, other.Rank, other.Weight),
    ];

    /// <summary>
    /// The links that a map has room for: the heaviest of all, and each community's own heaviest, so that none looks
    /// cut off when it is not.
    /// </summary>
    public static Link[] Heaviest(Link[] links, int communityCount)
    {
        HashSet<int> reached = [];
        return [.. links.Where((link, index) =>
            reached.Add(link.First) | reached.Add(link.Second) | index < Math.Max(45, 2 * communityCount))];
    }

    /// <summary>
    /// The weight from some nodes of one community to each other, by edges above a floor, the most first.
    /// </summary>
    private (int Rank, double Weight)[] Outward(ReadOnlySpan<int> nodes, double floor = double.NegativeInfinity)
    {
        Dictionary<int, double> sums = [];
        foreach (int node in nodes)
        {
            var neighbors = Graph.Neighbors(node);
            var weights = Graph.Weights(node);
            for (int index = 0; index < neighbors.Length; index++)
            {
                if (partition[neighbors[index]] != partition[node] && weights[index] > floor)
                {
                    int rank = RankOf(neighbors[index]);
                    sums[rank] = sums.GetValueOrDefault(rank) + weights[index];
                }
            }
        }

        return [.. sums.OrderByDescending(pair => pair.Value).ThenBy(pair => pair.Key)
            .Select(pair => (pair.Key, pair.Value))];
    }
}
