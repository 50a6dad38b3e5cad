namespace RenEEL;

/// <summary>One run of the paper's scheme, with the runs of each ensemble shared among the workers.</summary>
internal sealed class ExtremalLearner() : BuiltInLearner("extremal")
{
    /// <summary>Makes an observer that logs each iteration of a scheme, and may offer its best member too.</summary>
    public static Action<double> Observer(Solve solve, ExtremalScheme scheme, bool offers) => candidateScore =>
    {
        var (ensemble, network) = (scheme.Ensemble, scheme.Network);
        if (offers)
        {
            solve.Offer(ensemble.Best.Score, () => Lift(scheme, ensemble.Best));
        }

        solve.Log.Record(
            ensemble.Best.Score,
            ensemble.Worst.Score,
            candidateScore,
            network.Graph.NodeCount,
            ensemble.Count,
            () => ensemble.Members.ToArray().Select(member => Lift(scheme, member)));
    };

    protected override Partition Run(LearnerContext context)
    {
        var solve = context.Solve;
        var settings = SchemeSettings.Paper(solve.Options);
        using var arena = new Arena();
        var scheme = ExtremalScheme.Parallel(solve, arena);
        var random = solve.NextStream();
        scheme.Seed(solve.Graph, settings, random, solve.Initial is { } initial ? [initial] : []);
        scheme.Learn(settings, random, Observer(solve, scheme, offers: true));
        solve.Log.EndEnsemble();
        return Lift(scheme, scheme.Ensemble.Best);
    }

    private static Partition Lift(ExtremalScheme scheme, Member member) => scheme.Network.Map.Lift(member.Labels);
}
