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
    Room? Room => null;

    /// <summary>Whether no weight is negative, and no gain is above the weight to its community.</summary>
    bool AreAtMostWeights(Graph graph) => false;

    /// <summary>Sums the totals afresh. Each label is below the number of nodes. The last model becomes invalid.</summary>
    TModel Load(Graph graph, ReadOnlySpan<int> labels);

    /// <summary>
    /// Like <see cref="Load"/>, for just the graph and labels that the last model was left with. It may be free.
    /// </summary>
    TModel Resume(Graph graph, ReadOnlySpan<int> labels) => Load(graph, labels);
}

/// <summary>Builds something for an objective's gain model, whose type only the objective knows.</summary>
internal interface IGainConsumer<out TResult>
{
    TResult With<TModel>(IGainSource<TModel> source)
        where TModel : IGainModel, allows ref struct;
}
