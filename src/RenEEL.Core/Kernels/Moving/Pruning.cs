using System.Runtime.CompilerServices;

namespace RenEEL;

/// <summary>
/// Finds the nodes that may gain by moving. One that gains more by staying than all its outer edges weigh cannot, and
/// testing that takes a quarter of the time of a visit. Once communities have formed, this rules out most nodes.
/// </summary>
internal sealed class Pruning<TModel>(Workspace workspace, IGainSource<TModel> gains)
    where TModel : IGainModel, allows ref struct
{
    /// <summary>Whether the test is valid for the objective, and the communities are large enough for it to pay.</summary>
    public bool Suits(CsrGraph graph) =>
        workspace.CommunitySizes.CommunityCount < graph.NodeCount / 4 && gains.AreAtMostWeights(graph);

    /// <summary>Sets the flag of each node of a range to 1 if it may gain, and otherwise to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Mark(CsrGraph graph, ReadOnlySpan<int> labels, int first, int end, Unchecked<byte> flags)
    {
        var model = gains.Resume(graph, labels);
        var adjacency = new Adjacency(graph);
        Unchecked<double> strengths = graph.Nodes.Strengths, loops = graph.Nodes.Loops;
        for (int node = first; node < end; node++)
        {
            double inner = InnerWeight.At(adjacency, node, labels);
            model.SelectNode(node, labels[node], inner, default);
            flags[node] = (byte)(model.StayGain >= strengths[node] - (2 * loops[node]) - inner ? 0 : 1);
        }
    }
}
