using System.Diagnostics;
using RenEEL.Analysis;

namespace RenEEL.Comparison;

/// <summary>A whole hierarchy against one solve, both at fast effort.</summary>
internal static class HierarchyTable
{
    private const int LeafSize = 10;

    public static void Print(Study study)
    {
        var fast = new RenEELOptions { Effort = Effort.Fast, Threads = study.Threads };
        Table.Header("Network", "Levels", "Leaves", "Largest leaf", "Hierarchy", "One solve", "Ratio");
        foreach (var network in study.Networks)
        {
            var tree = Hierarchy.Build(network.Graph, LeafSize, fast);
            var runs = study.InTurns([Build, study.Warm(network, fast)]);
            var leaves = tree.Communities.Where(community => community.Children.Count == 0).ToList();
            Table.Row(
                network.Name, $"{tree.LevelCount}", $"{leaves.Count:N0}", $"{leaves.Max(leaf => leaf.Members.Count)}",
                Time(runs[0].MedianSeconds()), Time(runs[1].MedianSeconds()),
                Ratio(runs[0].MedianSeconds() / runs[1].MedianSeconds()));

            Run Build(int seed)
            {
                var clock = Stopwatch.StartNew();
                Hierarchy.Build(network.Graph, LeafSize, fast with { Seed = seed });
                return new Run(double.NaN, clock.Elapsed.TotalSeconds);
            }
        }
    }
}
