using Microsoft.Extensions.Hosting;

namespace RenEEL.Orleans.Tests;

[TestFixture]
internal sealed class OptionTests
{
    private static IEnumerable<TestCaseData> BadSiloOptions() =>
    [
        new(new RenEELSiloOptions { Threads = 0 }, "Threads is 0. It must be from 1 to 4096."),
        new(
            new RenEELSiloOptions { AbandonAfter = TimeSpan.FromSeconds(1) },
            "AbandonAfter is 00:00:01. It must be from 5 seconds"),
        new(new RenEELSiloOptions { BaseAlgorithms = [new Probe(), new Probe()] }, "Two base algorithms are named 'probe'"),
        new(new RenEELSiloOptions { BaseAlgorithms = [new Probe("leiden")] }, "Two base algorithms are named 'leiden'"),
        new(new RenEELSiloOptions { BaseAlgorithms = [null!] }, "A base algorithm is null"),
        new(new RenEELSiloOptions { Objectives = [null!] }, "An objective is null"),
        new(
            new RenEELSiloOptions
            {
                Objectives = [Objective.FromTerm("mine", _ => 1), Objective.FromTerm("mine", _ => 2)],
            },
            "Two objectives are named 'mine'"),
    ];

    [TestCaseSource(nameof(BadSiloOptions))]
    public void A_silo_refuses_bad_options_before_it_starts(RenEELSiloOptions options, string message) =>
        Should.Throw<ArgumentException>(() => LoopbackSilo.CreateBuilder().UseOrleans(silo => silo.AddRenEEL(options)))
            .Message.ShouldContain(message);

    [Test]
    public void Every_built_in_algorithm_is_known_by_name() =>
        new AlgorithmCatalog([]).Find(["greedy", "leiden", "louvain", "cnm", "spectral"]).ShouldBe(
        [
            BaseAlgorithms.RandomizedGreedy,
            BaseAlgorithms.Leiden,
            BaseAlgorithms.Louvain,
            BaseAlgorithms.ClausetNewmanMoore,
            BaseAlgorithms.Spectral,
        ]);
}
