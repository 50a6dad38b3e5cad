namespace RenEEL.IO;

/// <summary>The nodes of a file. While it is read they go by keys, and only at its end do they get numbers.</summary>
internal interface INodeSet
{
    /// <summary>Names a node for a message.</summary>
    string Describe(int key);

    /// <summary>Settles the order of the nodes, and returns their names.</summary>
    NodeNames Close(long edgeRecords);

    /// <summary>Replaces keys by node numbers, once the set is closed.</summary>
    void Number(Span<int> keys);

    /// <summary>The side that the file gives a node, by its number, once the set is closed.</summary>
    BipartiteSide? SideOf(int node) => null;
}
