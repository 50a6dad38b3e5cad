using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RenEEL.Analysis;

/// <summary>The mean co-clustering frequency between sets of nodes, without visiting pairs of nodes.</summary>
/// <remarks>A community with a nodes in one set and b in another joins a·b of their pairs.</remarks>
internal static class MeanFrequencies
{
    public static double[][] Between(
        CoClustering ensemble, IReadOnlyList<int[]> sets, CancellationToken cancellationToken = default)
    {
        var groups = sets.Select(set => set.CountBy(node => ensemble.CoreGroups[node]).ToArray()).ToArray();
        double[][] matrix = [.. sets.Select(_ => new double[sets.Count])];
        int communityLimit = ensemble.Members.Max(member => member.CommunityCount);
        var shares = Enumerable.Range(0, communityLimit).Select(_ => new List<(int Set, int Count)>()).ToArray();

        foreach (var member in ensemble.Members)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ShareOut(member.Labels, groups, shares);
            foreach (var community in shares.AsSpan(0, member.CommunityCount))
            {
                AddPairs(CollectionsMarshal.AsSpan(community), matrix);
                community.Clear();
            }
        }

        for (int row = 0; row < sets.Count; row++)
        {
            for (int column = row; column < sets.Count; column++)
            {
                double pairs = (double)sets[row].Length * sets[column].Length * ensemble.MemberCount;
                matrix[column][row] = matrix[row][column] /= pairs;
            }
        }

        return matrix;
    }

    /// <summary>Lists, for each community, how many of its nodes each set holds, in the order of the sets.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ShareOut(
        ReadOnlySpan<int> labels, KeyValuePair<int, int>[][] groups, List<(int Set, int Count)>[] shares)
    {
        for (int set = 0; set < groups.Length; set++)
        {
            foreach (var (group, count) in groups[set])
            {
                var community = shares[labels[group]];
                if (community.Count == 0 || community[^1].Set != set)
                {
                    community.Add((set, 0));
                }

                CollectionsMarshal.AsSpan(community)[^1].Count += count;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddPairs(ReadOnlySpan<(int Set, int Count)> community, double[][] upperTriangle)
    {
        for (int index = 0; index < community.Length; index++)
        {
            double[] row = upperTriangle[community[index].Set];
            double count = community[index].Count;
            foreach (var other in community[index..])
            {
                row[other.Set] += count * other.Count;
            }
        }
    }
}
