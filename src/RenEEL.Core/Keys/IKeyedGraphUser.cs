namespace RenEEL;

/// <summary>Work that needs the type of the keys of an <see cref="IKeyedGraph"/>.</summary>
internal interface IKeyedGraphUser<out TResult>
{
    TResult Use<TKey>(KeyedGraph<TKey> graph)
        where TKey : notnull;
}
