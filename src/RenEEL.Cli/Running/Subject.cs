namespace RenEEL.Cli;

/// <summary>
/// What a command searches: the graph, and the options with the warm start and the pins that were read.
/// </summary>
internal sealed record Subject(GraphFile File, RenEELOptions Options, Start? Start, Pins? Pins)
{
    /// <summary>The graph for the solver. With pins it has keys, by which an error names their nodes.</summary>
    public IGraph Graph => field ??= Pins is null ? File.Graph : NodeKey.Named(File);
}
