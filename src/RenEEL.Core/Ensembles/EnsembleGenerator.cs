namespace RenEEL;

/// <summary>
/// Makes members by runs of base algorithms, on one worker or on all. The algorithm and the random stream of a run
/// follow from its index, so the result is the same however the runs are shared out.
/// </summary>
internal sealed class EnsembleGenerator
{
    // Below this many nodes and row entries in all, waking a thread costs more than the runs.
    private const int LeastSharedWork = 4000;

    private readonly List<Member> members = [];
    private readonly Workspace? worker;
    private readonly Solve? solve;

    /// <summary>Makes a generator that runs on one worker.</summary>
    public EnsembleGenerator(Workspace worker) => this.worker = worker;

    /// <summary>Makes a generator that shares its runs among a solve's workers.</summary>
    public EnsembleGenerator(Solve solve) => this.solve = solve;

    public StopSignal Stop => worker?.Stop ?? solve!.Stop;

    /// <summary>
    /// Runs the algorithms in turn, from a random one unless each gets as many runs. The first run is always made, and
    /// the others until the solve stops. A member is rented only as its run begins, so memory follows the runs made.
    /// </summary>
    /// <returns>The members in the order of their runs, in a list that the next call reuses.</returns>
    public List<Member> Generate(
        CsrGraph graph, IReadOnlyList<IBaseAlgorithm> algorithms, int count, RandomStream random, MemberPool source)
    {
        members.Clear();
        int first = random.Next(count % algorithms.Count == 0 ? 1 : algorithms.Count);
        var batch = new Batch(graph, algorithms, count, first, random, source);
        if (worker is null)
        {
            GenerateInParallel(batch);
            return members;
        }

        while (RunNext(batch, worker))
        {
        }

        return members;
    }

    private void GenerateInParallel(Batch batch)
    {
        long work = ((long)batch.Graph.NodeCount + batch.Graph.EntryCount) * batch.Count;
        solve!.Workers.Repeat(work < LeastSharedWork ? 1 : batch.Count, workspace => RunNext(batch, workspace));
    }

    private bool RunNext(in Batch batch, Workspace workspace)
    {
        int index;
        Member member;
        lock (members)
        {
            index = members.Count;
            if (index >= batch.Count || (index > 0 && Stop.IsRequested))
            {
                return false;
            }

            members.Add(member = batch.Source.Rent(batch.Graph.NodeCount));
        }

        var algorithm = batch.Algorithms[(int)((batch.First + (long)index) % batch.Algorithms.Count)];
        member.Score =
            BaseAlgorithmContext.Of(workspace).Run(algorithm, batch.Graph, batch.Random.Derive(index), member.Labels);
        if (batch.Graph == solve?.Graph)
        {
            Preview(member);
        }

        return true;
    }

    /// <summary>Runs on the whole graph are the slow ones, so the caller hears of them one by one.</summary>
    private void Preview(Member member) => solve!.Log.Preview(member.Score, () => Partition.FromLabels(member.Labels));

    private readonly record struct Batch(
        CsrGraph Graph, IReadOnlyList<IBaseAlgorithm> Algorithms, int Count, int First, RandomStream Random,
        MemberPool Source);
}
