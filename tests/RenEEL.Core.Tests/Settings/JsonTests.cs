using System.Text.Json;
using System.Text.Json.Serialization;

namespace RenEEL.Tests;

public class JsonTests
{
    private static readonly RenEELResult<string> Result = RenEELSolver.Solve(
        KeyedGraph.FromEdges([("a", "b"), ("c", "d")], edge => edge.Item1, edge => edge.Item2));

    /// <summary>What the first release wrote with each of these options.</summary>
    private static IEnumerable<TestCaseData> ReleasedShapes =>
    [
        new(JsonSerializerOptions.Default, """
            {"Partition":[0,0,1,1],"Objective":{"Name":"density","Parameter":0},"Communities":[
            {"Label":0,"Members":["a","b"],"Size":2,"InnerWeight":1},
            {"Label":1,"Members":["c","d"],"Size":2,"InnerWeight":1}]}
            """),
        new(JsonSerializerOptions.Web, """
            {"partition":[0,0,1,1],"objective":{"name":"density","parameter":0},"communities":[
            {"label":0,"members":["a","b"],"size":2,"innerWeight":1},
            {"label":1,"members":["c","d"],"size":2,"innerWeight":1}]}
            """),
        new(new JsonSerializerOptions { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseUpper }, """
            {"PARTITION":[0,0,1,1],"OBJECTIVE":{"NAME":"density","PARAMETER":0},"COMMUNITIES":[
            {"LABEL":0,"MEMBERS":["a","b"],"SIZE":2,"INNER_WEIGHT":1},
            {"LABEL":1,"MEMBERS":["c","d"],"SIZE":2,"INNER_WEIGHT":1}]}
            """),
        new(new JsonSerializerOptions { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault }, """
            {"Partition":[0,0,1,1],"Objective":{"Name":"density"},"Communities":[
            {"Members":["a","b"],"Size":2,"InnerWeight":1},
            {"Label":1,"Members":["c","d"],"Size":2,"InnerWeight":1}]}
            """),
        new(
            new JsonSerializerOptions
            {
                NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString,
            },
            """
            {"Partition":["0","0","1","1"],"Objective":{"Name":"density","Parameter":"0"},"Communities":[
            {"Label":"0","Members":["a","b"],"Size":"2","InnerWeight":"1"},
            {"Label":"1","Members":["c","d"],"Size":"2","InnerWeight":"1"}]}
            """),
    ];

    [TestCaseSource(nameof(ReleasedShapes))]
    public void The_released_shapes_are_written_and_read(JsonSerializerOptions options, string lines)
    {
        string json = lines.ReplaceLineEndings("");
        var saved = new Saved(Result.Partition, Objective.ModularityDensity(), Result.Communities);

        JsonSerializer.Serialize(saved, options).ShouldBe(json);
        ShouldMatch(JsonSerializer.Deserialize<Saved>(json, options)!, saved);
    }

    [Test]
    public void A_whole_result_keeps_its_properties() =>
        JsonSerializer.SerializeToElement(Result).EnumerateObject().Select(property => property.Name).ShouldBe(
        [
            "Communities", "Partition", "Modularity", "Score", "Objective", "Graph", "StopReason", "Elapsed", "Trace",
            "Ensembles",
        ]);

    [Test]
    public void A_generated_serializer_makes_the_round_trip()
    {
        var result = Result;

        string json = JsonSerializer.Serialize(
            new Saved(result.Partition, result.Objective, result.Communities), SavedContext.Default.Saved);
        Saved saved = JsonSerializer.Deserialize(json, SavedContext.Default.Saved)!;

        ShouldMatch(saved, new Saved(result.Partition, result.Objective, result.Communities));
    }

    [Test]
    public void Numbered_results_make_the_round_trip() => Seeds.Check(seed =>
    {
        var result = RenEELSolver.Solve(TestGraph.Messy(seed, maxNodes: 20).Build(), new() { Effort = Effort.Instant });

        RoundTrip(result.Partition).ShouldBe(result.Partition);
        RoundTrip(result.Communities).Select(Describe).ShouldBe(result.Communities.Select(Describe));
    });

    [TestCaseSource(typeof(Configurations), nameof(Configurations.Objectives))]
    public void An_objective_makes_the_round_trip_and_is_read_from_text(string text, Objective objective)
    {
        var terse = new JsonSerializerOptions { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault };

        RoundTrip(objective).ShouldBe(objective);
        RoundTrip(objective, terse).ShouldBe(objective);
        JsonSerializer.Deserialize<Objective>(JsonSerializer.Serialize<object>(objective)).ShouldBe(objective);
        JsonSerializer.Deserialize<Objective>($"\"{text}\"").ShouldBe(objective);
    }

    [Test]
    public void Labels_with_gaps_are_renumbered() =>
        JsonSerializer.Deserialize<Partition>("[7, 2147483647, 7]")!.ShouldBe([0, 1, 0]);

    [TestCase(typeof(Partition), "[0, -1]", "Node 1 has the label -1.")]
    [TestCase(typeof(Partition), "[0.5]", "Node 0 has the label 0.5.")]
    [TestCase(typeof(Partition), "[null]", "Node 0 has the label null.")]
    [TestCase(typeof(Partition), """["1"]""", "Node 0 has the label \"1\".")]
    [TestCase(typeof(Partition), "[[0, 1]]", "Node 0 has the label [0, 1].")]
    [TestCase(typeof(Partition), "{}", "an array of labels")]
    [TestCase(typeof(Objective), "{}", "no Name")]
    [TestCase(typeof(Objective), "1", "an object or a string")]
    [TestCase(typeof(Objective), """{"Name": "surprise", "Parameter": 1}""", "No objective is named 'surprise'")]
    [TestCase(typeof(Objective), """{"Name": "cpm"}""", "no default resolution")]
    [TestCase(typeof(Objective), """{"Name": "cpm", "Parameter": -1}""", "from 0 to 1e12")]
    [TestCase(typeof(Objective), """{"Name": "cpm", "Parameter": null}""", "Write a number")]
    [TestCase(typeof(Objective), """{"Name": "modularity", "Resolution": 2}""", "no 'Resolution'")]
    public void Bad_json_is_refused_with_its_cause(Type type, string json, string cause) =>
        Should.Throw<JsonException>(() => JsonSerializer.Deserialize(json, type)).Message.ShouldContain(cause);

    [TestCase("""{"Label": 0}""", "members")]
    [TestCase("""{"Members": []}""", "members")]
    [TestCase("""{"Members": [null]}""", "members")]
    [TestCase("""{"Members": ["a"], "Label": -1}""", "label")]
    [TestCase("""{"Members": ["a"], "InnerWeight": 1e999}""", "innerWeight")]
    public void An_impossible_community_is_refused(string json, string parameter) =>
        Should.Throw<ArgumentException>(() => JsonSerializer.Deserialize<Community<string>>(json))
            .ParamName.ShouldBe(parameter);

    private static T RoundTrip<T>(T value, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options)!;

    private static string Describe<T>(Community<T> community) => $"{community}: {string.Join(' ', community.Members)}";

    private static void ShouldMatch(Saved read, Saved written)
    {
        (read.Partition, read.Objective).ShouldBe((written.Partition, written.Objective));
        read.Communities.Select(Describe).ShouldBe(written.Communities.Select(Describe));
    }
}

internal sealed record Saved(Partition Partition, Objective Objective, IReadOnlyList<Community<string>> Communities);

[JsonSerializable(typeof(Saved))]
internal sealed partial class SavedContext : JsonSerializerContext;
