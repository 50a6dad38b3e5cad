namespace RenEEL.Analysis;

/// <summary>A community of a hierarchy that is still growing, with its nodes by number and in rising order.</summary>
internal sealed record Branch(int Id, Branch? Parent, int[] Nodes);
