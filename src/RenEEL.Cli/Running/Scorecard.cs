using System.Text.Json;

namespace RenEEL.Cli;

/// <summary>What the commands say of a partition.</summary>
internal sealed record Scorecard(
    GraphFile File, Objective Objective, Partition Partition, double Modularity, double Score)
{
    /// <summary>The id of each node's community, where those stand in for the labels.</summary>
    public IReadOnlyList<string>? IdsByNode { get; init; }

    private bool IsPlainModularity => Objective is { Name: "modularity", Parameter: 1 };

    public static Scorecard Of(GraphFile file, RenEELResult result) =>
        new(file, result.Objective, result.Partition, result.Modularity, result.Score);

    public static Scorecard Evaluate(GraphFile file, Objective objective, Partition partition) => new(
        file, objective, partition, ModularityEvaluator.Evaluate(file.Graph, partition),
        objective.Evaluate(file.Graph, partition));

    /// <summary>What the output calls a node's community.</summary>
    public string IdAt(int node) => IdsByNode?[node] ?? $"{Partition[node]}";

    public void WriteProperties(Utf8JsonWriter json)
    {
        json.WriteNumber("nodes", File.Graph.NodeCount);
        json.WriteNumber("edges", File.Graph.EdgeCount);
        json.WriteNumber("totalWeight", File.Graph.TotalWeight);
        json.WriteNumber("modularity", Modularity);
        json.WriteString("objective", Objective.Name);
        Text.WriteFinite(json, "score", Score);
        json.WriteNumber("communities", Partition.CommunityCount);
    }

    public override string ToString() =>
        $"{Text.Count(Partition.CommunityCount, "community", "communities")}, modularity {Modularity:F6}"
        + (IsPlainModularity ? "" : $", score {Score:F6} ({ObjectiveOptions.Describe(Objective)})");
}
