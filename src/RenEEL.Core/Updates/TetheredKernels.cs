namespace RenEEL.Analysis;

/// <summary>
/// Compiles a workspace's kernels once more, for gains that include the charge of a <see cref="Tether"/>.
/// </summary>
internal sealed class TetheredKernels(Workspace workspace, Tether tether) : IGainConsumer<GainKernels>
{
    public static GainKernels For(Workspace workspace, Tether tether) =>
        workspace.Objective.UseGains(workspace.Arena, new TetheredKernels(workspace, tether));

    public GainKernels With<TModel>(IGainSource<TModel> source)
        where TModel : IGainModel, allows ref struct => GainKernels.Over(workspace, new Gains<TModel>(tether, source));

    private sealed class Gains<TModel>(Tether tether, IGainSource<TModel> inner) : IGainSource<TetheredGain<TModel>>
        where TModel : IGainModel, allows ref struct
    {
        public TetheredGain<TModel> Load(Graph graph, ReadOnlySpan<int> labels) =>
            new(inner.Load(graph, labels), graph, tether, tether.CountAway(graph, labels));
    }
}
