using System.Text.Json;

namespace RenEEL.Tests;

public class ResultJsonTests
{
    private static readonly TestGraph Planted = TestGraph.Planted(60, 4, 4, 0.3, seed: 1);

    [Test]
    public void A_whole_result_has_the_properties_of_version_1_0([Values] bool isKeyed)
    {
        var options = new RenEELOptions { Learner = Learners.Extremal, KeepEnsembles = true };
        object result = RenEELSolver.Solve(isKeyed ? Planted.Keyed() : Planted.Build(), options);

        Paths(JsonSerializer.SerializeToElement(result), "").Distinct().ShouldBe(
            [
                "Partition", "Modularity", "Score", "StopReason", "Elapsed",
                .. Under("Communities", "Label Members Size InnerWeight"),
                .. Under("Objective", "Name Parameter"),
                .. Under("Graph", "NodeCount EdgeCount TotalWeight"),
                .. Under(
                    "Trace", "Iteration BestScore WorstScore CandidateScore ReducedNodeCount EnsembleSize Elapsed"),
                .. Under("Ensembles", "Iteration CoreGroups Members"),
            ],
            ignoreOrder: true);

        static IEnumerable<string> Under(string parent, string names) =>
            names.Split(' ').Select(name => $"{parent}.{name}").Append(parent);
    }

    [Test]
    public void A_graph_of_another_kind_says_so() =>
        JsonSerializer.Serialize(Planted.As(GraphKind.Directed).Build()).ShouldContain("\"Kind\":1");

    [Test]
    public void An_own_objective_is_written_by_name_and_cannot_be_read_back()
    {
        string json = JsonSerializer.Serialize(Objective.FromTerm("mine", _ => 0));

        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<Objective>(json))
            .Message.ShouldMatch("'mine'.*FromTerm");
    }

    private static IEnumerable<string> Paths(JsonElement element, string prefix) => element.ValueKind switch
    {
        JsonValueKind.Array => element.EnumerateArray().SelectMany(item => Paths(item, prefix)),
        JsonValueKind.Object => element.EnumerateObject()
            .SelectMany(property => Paths(property.Value, $"{prefix}{property.Name}.").Append(prefix + property.Name)),
        _ => [],
    };
}
