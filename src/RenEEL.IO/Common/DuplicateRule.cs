namespace RenEEL.IO;

/// <summary>What a reader does with a pair of nodes that a file lists again, in either direction.</summary>
public enum DuplicateRule
{
    /// <summary>The weights add up.</summary>
    Sum,

    /// <summary>The first record counts, and the others are dropped.</summary>
    Once,

    /// <summary>The heaviest record counts, and the others are dropped.</summary>
    Max,

    /// <summary>The file is refused.</summary>
    Error,
}
