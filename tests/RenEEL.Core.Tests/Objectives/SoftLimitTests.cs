namespace RenEEL.Tests;

/// <summary>Some gain models skip moves at a loss. The penalty of a soft size limit can pay for that loss.</summary>
public class SoftLimitTests
{
    /// <summary>The first community is one node too large, and its node 3 has one edge to the second.</summary>
    private static readonly TestGraph Overfull =
        new(6, [(0, 1, 1), (0, 2, 1), (0, 3, 1), (1, 2, 1), (1, 3, 1), (2, 3, 1), (3, 4, 1), (4, 5, 6)]);

    [Test]
    public void A_move_at_a_loss_is_priced_only_while_the_limits_are_soft([Values] bool isLayered, [Values] bool isSoft)
    {
        var graph = isLayered
            ? Graph.FromLayers(Overfull.Build(), [0, 1, 2, 3, 4, 5], new int[6], LayerOrder.Ordinal)
            : Overfull.Build();
        var objective = (isLayered ? Objective.Modularity(0.5) : Objective.ModularityDensity()).For(graph.Kind);
        using var arena = new Arena();
        var penalty = new PenaltyState { Weight = isSoft ? 100 : double.PositiveInfinity };

        var (exact, uphill) = objective.UseGains(arena, new Leaving(arena, objective.Prepare(graph).Csr, penalty));

        (exact > 0).ShouldBe(isSoft);
        double.IsFinite(exact).ShouldBeTrue();
        uphill.ShouldBe(isSoft ? exact : double.NegativeInfinity);
    }

    /// <summary>What node 3 gains by leaving, as the exact model and the uphill model give it.</summary>
    private sealed class Leaving(Arena arena, CsrGraph graph, PenaltyState penalty) : IGainConsumer<(double, double)>
    {
        public (double, double) With<TModel>(IGainSource<TModel> source)
            where TModel : IGainModel, allows ref struct
        {
            var limited = new LimitedGains<TModel>(arena, new Limits(1, 3), source, penalty);
            return (GainOf(limited), GainOf(limited.Uphill));
        }

        private double GainOf<TModel>(IGainSource<TModel> source)
            where TModel : IGainModel, allows ref struct
        {
            int[] labels = [0, 0, 0, 0, 1, 1];
            var model = source.Load(graph, labels);
            var links = new Links(new ThreadScratch(arena), graph);
            links.Add(new Adjacency(graph), 3, labels);
            model.SelectNode(3, 0, links.WeightTo(0), links);
            return model.Gain(1, links.WeightTo(1)) - model.StayGain;
        }
    }
}
