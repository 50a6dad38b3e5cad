namespace RenEEL.Tests;

public class NullModelTests
{
    [Test]
    public void A_score_is_that_of_single_nodes_plus_the_gains_of_its_pairs([Values] bool isModularity) => Seeds.Check(seed =>
    {
        var source = EveryKind.Messy(seed, maxNodes: 12);
        var objective = (isModularity ? Objective.Modularity(1.5) : Objective.ConstantPotts(0.2)).For(source.Kind);
        var graph = source.Build().Csr;
        var model = objective.NullModelOf(graph);
        int[] nodes = [.. Enumerable.Range(0, graph.NodeCount)], labels = source.RandomLabels(seed);

        double gains = (
            from u in nodes
            from v in nodes
            where u < v && labels[u] == labels[v]
            let weight = graph.Neighbors(u).IndexOf(v) is var at and >= 0 ? graph.Weights(u)[at] : 0
            select weight - model.ExpectedWeight(model.MassesOf(graph.Nodes, u), model.MassesOf(graph.Nodes, v))).Sum();

        (graph.TotalWeight == 0 ? 0 : gains / graph.TotalWeight)
            .ShouldBe(Oracle.Score(objective, source, labels) - Oracle.Score(objective, source, nodes), 1e-11);
    });
}
