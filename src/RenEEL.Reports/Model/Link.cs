namespace RenEEL.Reports;

/// <summary>
/// An edge between two nodes, or all the edges between two communities, by their places in some list.
/// </summary>
internal readonly record struct Link(int First, int Second, double Weight);
