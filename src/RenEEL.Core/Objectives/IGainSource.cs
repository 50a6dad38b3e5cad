namespace RenEEL;

/// <summary>Owns one worker's community totals, and lends them to a kernel as a gain model.</summary>
internal interface IGainSource<TModel>
    where TModel : IGainModel, allows ref struct
{
    /// <summary>
    /// The same, for kernels that never move at a loss. Its models may answer −∞ for any gain below staying.
    /// </summary>
    IGainSource<TModel> Uphill => this;

    /// <summary>Null where there are no limits.</summary>
    PenaltyState? Penalty => null;

    /// <summary>Whether no gain is above the weight to its community, since no expected weight is negative.</summary>
    bool AreAtMostWeights(Level graph) => false;

    /// <summary>Sums the totals afresh. Each label is below the number of nodes. The last model becomes invalid.</summary>
    TModel Load(Level graph, ReadOnlySpan<int> labels);

    /// <summary>
    /// Returns another model over the totals as they stand. It changes nothing, so many threads may call it at once.
    /// </summary>
    TModel Resume(Level graph, ReadOnlySpan<int> labels);
}

/// <summary>Builds something for an objective's gain model, whose type only the objective knows.</summary>
internal interface IGainConsumer<out TResult>
{
    TResult With<TModel>(IGainSource<TModel> source)
        where TModel : IGainModel, allows ref struct;
}
