namespace RenEEL;

/// <summary>Greedy agglomeration (Clauset, Newman and Moore 2004). Only the order of ties is random.</summary>
internal sealed class ClausetNewmanMoore() : BuiltInAlgorithm("cnm")
{
    /// <summary>The method rests on the gain of a union being the sum of its parts' gains, which no density has.</summary>
    protected override bool NeedsNullModel => true;

    protected override void Run(Workspace workspace, CsrGraph graph, Span<int> labels) =>
        BestPairMerging.Of(workspace).Run(graph, labels);
}
