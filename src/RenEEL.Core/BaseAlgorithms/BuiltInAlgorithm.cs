namespace RenEEL;

/// <summary>A base algorithm that works with the library's kernels.</summary>
internal abstract class BuiltInAlgorithm(string name) : IBaseAlgorithm
{
    /// <summary>Whether it works only on undirected graphs, and for the objectives that have a <see cref="NullModel"/>.</summary>
    protected virtual bool NeedsNullModel => false;

    public void Run(BaseAlgorithmContext context, Span<int> labels)
    {
        ArgumentNullException.ThrowIfNull(context);
        context.CheckCall(labels);
        if (Objection(context.Objective, context.Csr.Kind) is { } objection)
        {
            throw new NotSupportedException(objection);
        }

        Run(context.Workspace, context.Csr, labels);
    }

    /// <summary>Says why the algorithm makes no sense for an objective or a kind of graph, or returns null.</summary>
    public string? Objection(Objective objective, GraphKind kind) => !NeedsNullModel ? null
        : kind != GraphKind.Undirected ? $"The base algorithm {this} cannot take a {kind.InWords()} graph."
        : !objective.IsPairwise ? $"The base algorithm {this} cannot maximize {objective}."
        : null;

    public override string ToString() => name;

    protected abstract void Run(Workspace workspace, CsrGraph graph, Span<int> labels);
}
