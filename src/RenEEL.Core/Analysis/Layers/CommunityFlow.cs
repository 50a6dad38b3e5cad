namespace RenEEL.Analysis;

/// <summary>The nodes that go from a community of one time slice to a community of the next.</summary>
/// <param name="From">The label of their community in the earlier slice.</param>
/// <param name="To">The label of their community in the later slice, which may be the same.</param>
/// <param name="NodeCount">How many they are.</param>
public readonly record struct CommunityFlow(int From, int To, int NodeCount);
