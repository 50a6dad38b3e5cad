namespace RenEEL.IO;

/// <summary>An edge as a file gives it, with its ends by name. Immutable.</summary>
public sealed class NamedEdge
{
    internal NamedEdge(string source, string target, double weight) =>
        (Source, Target, Weight) = (source, target, weight);

    /// <summary>The node at one end, where an arc starts.</summary>
    public string Source { get; }

    /// <summary>The node at the other end.</summary>
    public string Target { get; }

    /// <summary>Its weight, or 1 if none was read.</summary>
    public double Weight { get; }
}
