namespace RenEEL;

/// <summary>
/// An <see cref="IGraph"/> that holds a checked <see cref="RenEEL.Graph"/>, so that it needs no copy.
/// </summary>
internal interface IGraphOwner
{
    Graph Graph { get; }
}
