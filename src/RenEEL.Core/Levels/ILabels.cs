using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>A way to look up a node's label. Implementations are structs, so that the lookup is inlined.</summary>
internal interface ILabels
{
    int this[int node] { get; }
}

internal readonly ref struct PlainLabels(Unchecked<int> labels) : ILabels
{
    private readonly Unchecked<int> labels = labels;

    public int this[int node]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => labels[node];
    }
}
