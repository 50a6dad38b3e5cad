namespace RenEEL;

/// <summary>
/// Merges each community that is below the least size into the one where it loses least, smallest first. Besides its
/// neighbors it tries the lightest community so far, and the last one that no neighbor would take. So those that have
/// nowhere else to go gather, and at most one with no pin is left short.
/// </summary>
internal sealed class ShortMerging<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    private const int None = -1;

    private readonly Agglomeration communities = new(workspace.Arena);
    private readonly PriorityQueue<int, (int Size, ulong Lot)> waiting = new();
    private (Bulk Bulk, double Strength)[] totals = [];

    /// <summary>Partitions a graph whose nodes are the communities.</summary>
    public void Run(Graph graph, Span<int> labels, Limits limits)
    {
        communities.Reset(graph);
        var model = gains.Load(graph, communities.Labels);
        var links = workspace.Links.For(graph.NodeCount);
        int lightest = Start(graph, limits), stranded = None;
        while (waiting.TryDequeue(out int community, out var rank))
        {
            if (totals[community].Bulk.Size != rank.Size)
            {
                continue;
            }

            communities.Gather(community, ref links);
            model.TakeCommunity(community, links);
            var best = new Move { Target = None, Gain = double.NegativeInfinity };
            for (int link = -2; link < links.Count; link++)
            {
                int other = link >= 0 ? links[link] : link == -1 ? lightest : stranded;
                if (other != None && other != community && model.Gain(other, links.WeightTo(other)) is var gain && gain > best.Gain)
                {
                    (best.Target, best.Weight, best.Gain) = (other, links.WeightTo(other), gain);
                }
            }

            links.Clear();
            if (best.Target == None)
            {
                stranded = totals[community].Bulk.PinCount == 0 ? community : stranded;
                continue;
            }

            var (absorbed, survivor) = communities.Merge(community, best.Target);
            model.Merge(absorbed, survivor, best.Weight);
            totals[survivor] = (totals[survivor].Bulk + totals[absorbed].Bulk, totals[survivor].Strength + totals[absorbed].Strength);
            totals[absorbed] = default;
            stranded = stranded == best.Target || stranded == community ? None : stranded;
            lightest = lightest == absorbed ? survivor : lightest;
            Note(survivor, limits, ref lightest);
        }

        communities.Labels.CopyTo(labels);
    }

    /// <summary>Queues the short communities, and returns the lightest of the others.</summary>
    private int Start(Graph graph, Limits limits)
    {
        workspace.Arena.Reserve(ref totals, graph.NodeCount);
        int lightest = None;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            totals[node] = (Bulk.Of(graph, node), graph.Strengths[node]);
            Note(node, limits, ref lightest);
        }

        return lightest;
    }

    private void Note(int community, Limits limits, ref int lightest)
    {
        var (bulk, strength) = totals[community];
        if (limits.IsShort(bulk))
        {
            waiting.Enqueue(community, (bulk.Size, workspace.Random.Stream.NextBits()));
        }
        else if (bulk.PinCount < Limits.Sealed && (lightest == None || strength < totals[lightest].Strength))
        {
            lightest = community;
        }
    }
}
