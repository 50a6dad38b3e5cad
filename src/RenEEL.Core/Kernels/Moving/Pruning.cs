using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Finds the nodes that may gain by moving. One that gains more by staying than all its outer edges weigh cannot, and
/// seeing that takes a quarter of the time of a visit. Once communities have formed, most nodes are held so.
/// </summary>
internal sealed class Pruning<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    /// <summary>Whether it holds for the objective, and pays for the labels that the sizes was loaded with.</summary>
    public bool Suits(Graph graph) => workspace.CommunitySizes.CommunityCount < graph.NodeCount / 4
        && graph.Grouping is null && gains.AreAtMostWeights(graph);

    /// <summary>Sets the flag of each node of a run to 1 if it may gain, and otherwise to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Mark(Graph graph, ReadOnlySpan<int> labels, int first, int end, Unchecked<byte> flags)
    {
        var model = gains.Resume(graph, labels);
        var adjacency = new Adjacency(graph);
        Unchecked<double> strengths = graph.Strengths, loops = graph.Loops;
        for (int node = first; node < end; node++)
        {
            double inner = InnerWeight.At(adjacency, node, labels);
            model.SelectNode(node, labels[node], inner, default);
            flags[node] = (byte)(model.StayGain >= strengths[node] - (2 * loops[node]) - inner ? 0 : 1);
        }
    }
}
