namespace RenEEL.Analysis;

/// <summary>What the random graphs of a <see cref="Significance"/> test keep.</summary>
/// <remarks>The two options go together only where every arc is returned with the same weight.</remarks>
[Flags]
public enum NullModelConstraints
{
    /// <summary>Nodes keep their degrees, and the weights are shuffled among the edges.</summary>
    None = 0,

    /// <summary>
    /// Nodes keep their strengths in place of their degrees. A weight counts as that many repeated edges, so it must be
    /// a whole number of 0 or more. Use it for counts of independent events, such as visits or messages.
    /// </summary>
    KeepStrengths = 1,

    /// <summary>Two opposite arcs move together, so nodes keep their mutual pairs. For directed graphs only.</summary>
    KeepMutual = 2,
}
