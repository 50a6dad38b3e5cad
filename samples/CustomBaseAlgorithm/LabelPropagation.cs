using RenEEL;

namespace CustomBaseAlgorithm;

// begin-snippet: custom-algorithm
/// <summary>Each node in turn takes the label with the most weight around it, until none changes.</summary>
internal sealed class LabelPropagation : IBaseAlgorithm
{
    public void Run(BaseAlgorithmContext context, Span<int> labels)
    {
        var graph = context.Graph;
        var votes = context.GetScratch<Dictionary<int, double>>();
        int[] order = [.. Enumerable.Range(0, graph.NodeCount)];
        order.CopyTo(labels);
        for (bool changed = true; changed && !context.CancellationToken.IsCancellationRequested;)
        {
            changed = false;
            context.Random.Shuffle(order);
            foreach (int node in order)
            {
                // In a reduced network, the loop is the weight inside a core group, and it votes for staying.
                votes.Clear();
                votes[labels[node]] = 2 * graph.LoopWeight(node);
                for (int edge = 0; edge < graph.Neighbors(node).Length; edge++)
                {
                    int label = labels[graph.Neighbors(node)[edge]];
                    votes[label] = votes.GetValueOrDefault(label) + graph.Weights(node)[edge];
                }

                // A node stays put on a tie, so each move adds weight inside communities and the loop ends.
                var (best, most) = votes.MaxBy(vote => (vote.Value, context.Random.Next()));
                if (most > votes[labels[node]])
                {
                    (labels[node], changed) = (best, true);
                }
            }
        }
    }
}
// end-snippet
