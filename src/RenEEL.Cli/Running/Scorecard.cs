using System.Text.Json;

namespace RenEEL.Cli;

/// <summary>What the commands say of a partition.</summary>
internal sealed record Scorecard(
    GraphFile File, Objective Objective, Partition Partition, double Modularity, double Score)
{
    /// <summary>The id of each node's community, where those stand in for the labels.</summary>
    public IReadOnlyList<string>? IdsByNode { get; init; }

    /// <summary>What there is to say of the layers, or null for a graph that has none.</summary>
    public LayerSummary? Layers { get; } = File.Graph.Layers is null ? null : new(File.Graph, Partition);

    private bool IsPlainModularity => Objective is { Name: "modularity", Parameter: 1 };

    public static Scorecard Of(GraphFile file, RenEELResult result) =>
        new(file, result.Objective, result.Partition, result.Modularity, result.Score);

    public static Scorecard Evaluate(GraphFile file, Objective objective, Partition partition) => new(
        file, objective, partition, ModularityEvaluator.Evaluate(file.Graph, partition),
        objective.Evaluate(file.Graph, partition));

    public static void WriteSize(Utf8JsonWriter json, Graph graph)
    {
        json.WriteNumber("nodes", graph.Layers?.NodeCount ?? graph.NodeCount);
        json.WriteNumber("edges", graph.EdgeCount);
        if (graph.Layers is { } layers)
        {
            json.WriteNumber("layers", layers.LayerCount);
            json.WriteNumber("states", graph.NodeCount);
            json.WriteNumber("couplings", layers.CouplingCount);
        }
    }

    /// <summary>What the output calls a node's community.</summary>
    public string IdAt(int node) => IdsByNode?[node] ?? $"{Partition[node]}";

    public void WriteProperties(Utf8JsonWriter json)
    {
        WriteSize(json, File.Graph);
        json.WriteNumber("totalWeight", Layers?.EdgeWeight ?? File.Graph.TotalWeight);
        json.WriteNumber("modularity", Modularity);
        json.WriteString("objective", Objective.Name);
        Text.WriteFinite(json, "score", Score);
        json.WriteNumber("communities", Partition.CommunityCount);
        Layers?.WriteProperties(json);
    }

    public override string ToString() =>
        $"{Text.Count(Partition.CommunityCount, "community", "communities")}, modularity {Modularity:F6}"
        + (IsPlainModularity ? "" : $", score {Score:F6} ({ObjectiveOptions.Describe(Objective)})")
        + (Layers?.Kept is { } kept ? $", with {100 * kept:F1}% of the couplings kept" : "");
}
