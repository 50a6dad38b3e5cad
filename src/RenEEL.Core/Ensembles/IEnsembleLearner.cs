using System.ComponentModel;

namespace RenEEL;

/// <summary>A strategy that turns many runs of base algorithms into one good partition.</summary>
/// <remarks>
/// It is called once a solve, on one thread, and solves may overlap. Errors name it by its <see cref="object.ToString"/>.
/// In configuration, one of <see cref="Learners"/> is given by its name, such as <c>extremal</c>.
/// </remarks>
[TypeConverter("RenEEL.LearnerConverter, RenEEL.Core")] // By name, since it knows learners of a later folder.
public interface IEnsembleLearner
{
    /// <summary>Returns the best partition of the original nodes that it can find.</summary>
    /// <param name="context">The network, the parallel generator and all else. It is valid until the call returns.</param>
    Partition Learn(LearnerContext context);
}
