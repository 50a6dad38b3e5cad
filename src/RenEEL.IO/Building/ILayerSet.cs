namespace RenEEL.IO;

/// <summary>The layers of a file. While it is read they go by keys, and only at its end do they get numbers.</summary>
internal interface ILayerSet
{
    /// <summary>
    /// Returns the key for a cell that is not empty. Keys count from 0, and several may mean one layer.
    /// </summary>
    int KeyOf(ReadOnlySpan<char> cell);

    /// <summary>
    /// Settles the layers. Returns the layer of each key, and the name of each layer, in their order.
    /// </summary>
    (int[] LayerOfKey, string[] Names) Close();
}
