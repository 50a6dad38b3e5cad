using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Samples a few communities and makes the best merge among them and their neighbors, even at a loss, until nothing
/// can merge. The result is the best state passed.
/// </summary>
/// <remarks>
/// The last merges join the largest communities, and would take a quarter of the time. So it stops once a third of
/// the communities have merged with no new best score. It goes on under a density, whose score may rise again.
/// </remarks>
internal sealed class RandomMerging<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    private const int LeastMergesPastPeak = 4;

    private readonly Agglomeration communities = new(workspace.Arena);
    private int[] live = [];
    private int[] positions = [];
    private int liveCount;

    /// <summary>
    /// Partitions a graph from single nodes, looking at <paramref name="sampleSize"/> communities a merge.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(CsrGraph graph, Span<int> labels, int sampleSize)
    {
        communities.Reset(graph);
        liveCount = graph.NodeCount;
        Labeling.Singletons(workspace.Arena.Reserve(ref live, liveCount));
        Labeling.Singletons(workspace.Arena.Reserve(ref positions, liveCount));
        var model = gains.Load(graph, communities.Labels);
        var links = new Links(workspace.Parallel.Own, graph.NodeCount, hasUnitWeights: false);
        var random = workspace.Random.Stream;
        bool hasOnePeak = workspace.Objective.PrefersConnectedCommunities;
        double total = 0, bestTotal = 0;
        int bestMergeCount = 0;
        for (int step = 0; liveCount > 1 && ((step & StopSignal.PollMask) != 0 || !workspace.Stop.IsRequested); step++)
        {
            double bestGain = double.NegativeInfinity, bestWeight = 0;
            int first = -1, second = -1;
            for (int sample = 0; sample < sampleSize && liveCount > 0; sample++)
            {
                int community = live[random.Next(liveCount)];
                communities.Gather(community, ref links);
                model.SelectCommunity(community, links);
                bool canMerge = false;
                for (int link = 0; link < links.Count; link++)
                {
                    int other = links[link];
                    double weight = links.Take(other), gain = model.Gain(other, weight);
                    canMerge |= gain > double.NegativeInfinity;
                    if (gain > bestGain)
                    {
                        bestGain = gain;
                        bestWeight = weight;
                        first = community;
                        second = other;
                    }
                }

                links.Reset();
                if (!canMerge)
                {
                    // It is a whole component, or a limit holds it. That must not end the run: others may still merge.
                    Retire(community);
                }
            }

            if (first >= 0)
            {
                var (absorbed, survivor) = communities.Merge(first, second);
                model.Merge(absorbed, survivor, bestWeight);
                Retire(absorbed);
                if ((total += bestGain) > bestTotal)
                {
                    bestTotal = total;
                    bestMergeCount = communities.MergeCount;
                }
                else if (hasOnePeak && communities.MergeCount - bestMergeCount > LeastMergesPastPeak + (liveCount / 2))
                {
                    break;
                }
            }
        }

        workspace.Random.Stream = random;
        communities.Cut(bestMergeCount, labels);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Retire(int community)
    {
        int last = live[--liveCount];
        live[positions[last] = positions[community]] = last;
    }
}
