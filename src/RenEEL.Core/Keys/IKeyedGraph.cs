namespace RenEEL;

/// <summary>A <see cref="KeyedGraph{TKey}"/>, for code that does not know the type of its keys.</summary>
internal interface IKeyedGraph : IGraphOwner
{
    /// <summary>The key of each node, as text.</summary>
    IReadOnlyList<string> Names { get; }

    TResult HandTo<TResult>(IKeyedGraphUser<TResult> user);
}
