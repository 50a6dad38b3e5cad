using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Merges each community that is below the least size into the one where it loses least, smallest first. Besides its
/// neighbors it tries the lightest community so far, and the last one that no neighbor would take. So those that have
/// nowhere else to go gather, and at most one with no pin stays undersized.
/// </summary>
internal sealed class UndersizedMerging<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    private const int None = -1;

    private readonly Agglomeration communities = new(workspace.Arena);
    private (CommunityLoad CommunityLoad, double Strength)[] totals = [];
    private int[] waitingBuffer = [];
    private int lightest;
    private int unplaced;

    /// <summary>Partitions a graph whose nodes are the communities.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(CsrGraph graph, Span<int> labels, Limits limits)
    {
        communities.Reset(graph);
        var model = gains.Load(graph, communities.Labels);
        var links = new Links(workspace.Parallel.Own, graph.NodeCount, hasUnitWeights: false);
        var waiting = workspace.Arena.Reserve(ref waitingBuffer, graph.NodeCount);
        VisitOrder.Draw(waiting, ref workspace.Random.Stream);
        workspace.Arena.Reserve(ref totals, graph.NodeCount);
        (lightest, unplaced) = (None, None);
        for (int node = 0; node < graph.NodeCount; node++)
        {
            totals[node] = (CommunityLoad.Of(graph, node), graph.Nodes.Strengths[node]);
            Note(node, limits);
        }

        // Each round takes the sizes up to twice the last one's, which is order enough, and far quicker than a heap.
        for (long least = 1; least < limits.LeastSize && !waiting.IsEmpty; least *= 2)
        {
            int kept = 0;
            foreach (int community in waiting)
            {
                if (totals[community].CommunityLoad is var load && load.Size >= least && load.Size < 2 * least
                    && limits.IsUndersized(load))
                {
                    MergeAway(community, ref model, ref links, limits);
                }

                waiting[kept] = community;
                kept += limits.IsUndersized(totals[community].CommunityLoad) ? 1 : 0;
            }

            waiting = waiting[..kept];
        }

        communities.Labels.CopyTo(labels);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MergeAway(int community, scoped ref TModel model, scoped ref Links links, Limits limits)
    {
        communities.Gather(community, ref links);
        model.SelectCommunity(community, links);
        var best = new Move { Target = None, Gain = double.NegativeInfinity };
        for (int link = -2; link < links.Count; link++)
        {
            int other = link >= 0 ? links[link] : link == -1 ? lightest : unplaced;
            if (other != None && other != community
                && model.Gain(other, links.WeightTo(other)) is var gain && gain > best.Gain)
            {
                (best.Target, best.Weight, best.Gain) = (other, links.WeightTo(other), gain);
            }
        }

        links.Clear();
        if (best.Target == None)
        {
            unplaced = totals[community].CommunityLoad.PinCount == 0 ? community : unplaced;
            return;
        }

        var (absorbed, survivor) = communities.Merge(community, best.Target);
        model.Merge(absorbed, survivor, best.Weight);
        totals[survivor].CommunityLoad += totals[absorbed].CommunityLoad;
        totals[survivor].Strength += totals[absorbed].Strength;
        totals[absorbed] = default;
        unplaced = unplaced == best.Target || unplaced == community ? None : unplaced;
        lightest = lightest == absorbed ? survivor : lightest;
        Note(survivor, limits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Note(int community, Limits limits)
    {
        var (load, strength) = totals[community];
        if (!limits.IsUndersized(load) && load.PinCount < Limits.Closed
            && (lightest == None || strength < totals[lightest].Strength))
        {
            lightest = community;
        }
    }
}
