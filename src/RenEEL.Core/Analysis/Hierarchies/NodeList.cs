namespace RenEEL.Analysis;

/// <summary>What stands for each node of a hierarchy, and the way back to the node's number.</summary>
internal readonly record struct NodeList<TNode>(IReadOnlyList<TNode> Names, Func<TNode, int> NumberOf);
