using System.Diagnostics;
using System.Diagnostics.Metrics;
using RenEEL.Analysis;

namespace RenEEL.Tests;

/// <summary>A listener hears every solve of the process.</summary>
[NonParallelizable]
public class TelemetryTests
{
    private static readonly KeyedGraph<string> Graph = Shapes.RingOfCliques(4, 6).Keyed();
    private static readonly RenEELOptions Fast = new() { Effort = Effort.Fast };

    [Test]
    public void A_solve_is_one_activity_under_the_callers()
    {
        using var parent = new Activity("request").Start();

        var activity = Activities(() => RenEELSolver.SolveAsync(Graph, Fast).Wait()).Single();

        (activity.OperationName, activity.Parent).ShouldBe(("reneel.solve", parent));
        activity.TagObjects.ToDictionary().ShouldBe(
            new Dictionary<string, object?>
            {
                ["reneel.nodes"] = 24,
                ["reneel.edges"] = 64L,
                ["reneel.communities"] = 4,
                ["reneel.score"] = 0.6875,
                ["reneel.objective"] = "modularity",
                ["reneel.learner"] = "recursive",
                ["reneel.effort"] = "fast",
                ["reneel.stop_reason"] = "completed",
            },
            ignoreOrder: true);
    }

    [Test]
    public void A_hierarchy_shows_its_top_level_and_not_each_split() =>
        Activities(() => Hierarchy.Build(Graph, leafSize: 2, Fast)).Single().GetTagItem("reneel.nodes").ShouldBe(24);

    [Test]
    public void An_error_gives_its_type_and_never_its_message()
    {
        var tooLarge = Fast with { Pins = new int[24], MaxCommunitySize = 5 };

        var activity = Activities(
            () => Should.Throw<ArgumentException>(() => RenEELSolver.Solve(Graph, tooLarge))
                .Message.ShouldContain("n0")).Single();

        (activity.Status, activity.StatusDescription, activity.Events.Any())
            .ShouldBe((ActivityStatusCode.Error, null, false));
        activity.GetTagItem("error.type").ShouldBe("System.ArgumentException");
    }

    [Test]
    public void A_canceled_solve_is_no_error()
    {
        var activity = Activities(
            () => Should.Throw<OperationCanceledException>(() => RenEELSolver.Solve(Graph, Fast, new(canceled: true))))
                .Single();

        (activity.Status, activity.GetTagItem("reneel.stop_reason")).ShouldBe((ActivityStatusCode.Unset, "canceled"));
    }

    [Test]
    public void The_meter_works_with_no_tracing_and_is_off_with_no_listener()
    {
        Dictionary<string, (double Value, object? Reason)> measured = [];
        using (var listener = new MeterListener())
        {
            listener.InstrumentPublished = (instrument, _) =>
            {
                if (instrument.Meter.Name == "RenEEL")
                {
                    listener.EnableMeasurementEvents(instrument);
                }
            };
            listener.SetMeasurementEventCallback<double>((instrument, value, tags, _) => Add(instrument, value, tags));
            listener.SetMeasurementEventCallback<long>((instrument, value, tags, _) => Add(instrument, value, tags));
            listener.Start();
            RenEELSolver.Solve(Graph, Fast);
        }

        measured["reneel.solve.nodes"].ShouldBe((24, "completed"));
        (measured["reneel.solve.edges"].Value, measured["reneel.solve.score"].Value).ShouldBe((64, 0.6875));
        measured["reneel.solve.duration"].Value.ShouldBePositive();
        Telemetry.IsOn.ShouldBeFalse();

        void Add(Instrument instrument, double value, ReadOnlySpan<KeyValuePair<string, object?>> tags) =>
            measured.Add(instrument.Name, (value, tags.ToArray().Single(tag => tag.Key == "reneel.stop_reason").Value));
    }

    private static List<Activity> Activities(Action work)
    {
        List<Activity> stopped = [];
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "RenEEL",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = stopped.Add,
        };
        ActivitySource.AddActivityListener(listener);
        work();
        return stopped;
    }
}
