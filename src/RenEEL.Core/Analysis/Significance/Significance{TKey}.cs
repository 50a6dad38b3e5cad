namespace RenEEL.Analysis;

/// <summary>The significance of a <see cref="KeyedGraph{TKey}"/>, with its communities by key. Immutable.</summary>
/// <typeparam name="TKey">The type of the keys.</typeparam>
public sealed class Significance<TKey> : Significance
    where TKey : notnull
{
    internal Significance(Significance test)
        : base(test.Result, [.. test.NullScores], test.StopReason, test.ReducedEffort)
    {
    }

    /// <summary>The solve of the graph itself, whose score is tested.</summary>
    public new RenEELResult<TKey> Result => (RenEELResult<TKey>)base.Result;
}
