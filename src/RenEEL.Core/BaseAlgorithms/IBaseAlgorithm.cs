using System.ComponentModel;

namespace RenEEL;

/// <summary>A quick, randomized way to partition a graph. Learners run it many times, and learn from its variety.</summary>
/// <remarks>
/// One instance is called from several threads at once, so keep no state in it: use
/// <see cref="BaseAlgorithmContext.GetScratch{T}"/>. Errors name an algorithm by its <see cref="object.ToString"/>.
/// </remarks>
[TypeConverter("RenEEL.AlgorithmConverter, RenEEL.Core")] // By name, since it stands beside the options.
public interface IBaseAlgorithm
{
    /// <summary>Partitions the context's graph. For repeatable results, draw only on the context's random source.</summary>
    /// <param name="context">The graph and all else for this run. It is valid until the call returns.</param>
    /// <param name="labels">
    /// Receives a label for every node, from 0 to the number of nodes − 1. Gaps are fine. It starts with no valid label.
    /// </param>
    void Run(BaseAlgorithmContext context, Span<int> labels);
}
