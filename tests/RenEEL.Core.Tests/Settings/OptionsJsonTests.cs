using System.Text.Json;
using System.Text.Json.Serialization;
using RenEEL.Analysis;

namespace RenEEL.Tests;

public partial class OptionsJsonTests
{
    private static readonly RenEELOptions Chosen = new()
    {
        Seed = 7,
        Objective = Objective.ConstantPotts(0.05),
        Learner = Learners.Extremal,
        BaseAlgorithms = [BaseAlgorithms.Leiden, BaseAlgorithms.RandomizedGreedy],
        ReducedBaseAlgorithms = [BaseAlgorithms.Spectral],
        TimeLimit = TimeSpan.FromSeconds(3),
        Progress = new InlineProgress(_ => { }),
    };

    [Test]
    public void The_defaults_read_back() =>
        JsonSerializer.Deserialize<RenEELOptions>(JsonSerializer.Serialize(new RenEELOptions())).ShouldBe(new RenEELOptions());

    [Test]
    public void Built_in_choices_read_back([Values] bool isGenerated)
    {
        var json = isGenerated ? OptionsContext.Default.Options : JsonSerializerOptions.Web;

        var read = JsonSerializer.Deserialize<RenEELOptions>(JsonSerializer.Serialize(Chosen, json), json)!;

        read.BaseAlgorithms.ShouldBe(Chosen.BaseAlgorithms);
        read.ReducedBaseAlgorithms.ShouldBe(Chosen.ReducedBaseAlgorithms);
        read.ShouldBe(Chosen with
        {
            BaseAlgorithms = read.BaseAlgorithms,
            ReducedBaseAlgorithms = read.ReducedBaseAlgorithms,
            Progress = null,
        });
    }

    [Test]
    public void Stability_options_read_back()
    {
        var options = new StabilityOptions { Algorithm = BaseAlgorithms.Louvain };

        JsonSerializer.Deserialize<StabilityOptions>(JsonSerializer.Serialize(options)).ShouldBe(options);
    }

    [Test]
    public void What_earlier_releases_wrote_for_the_defaults_opens() =>
        JsonSerializer.Deserialize<RenEELOptions>("""{"Seed":3,"Learner":{},"BaseAlgorithms":null,"Progress":null}""")
            .ShouldBe(new RenEELOptions { Seed = 3 });

    [Test]
    public void A_plug_in_is_written_by_name_and_refused_on_reading()
    {
        string json = JsonSerializer.Serialize(new RenEELOptions { Learner = new FakeLearner(_ => null!) });

        Should.Throw<JsonException>(() => JsonSerializer.Deserialize<RenEELOptions>(json))
            .Message.ShouldContain("No learner is named 'RenEEL.Tests.FakeLearner'");
    }

    [JsonSerializable(typeof(RenEELOptions))]
    private sealed partial class OptionsContext : JsonSerializerContext;
}
