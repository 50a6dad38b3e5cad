namespace RenEEL;

/// <summary>A learner that comes with the library. Its errors are the library's own, and are not wrapped.</summary>
internal abstract class BuiltInLearner(string name) : IEnsembleLearner
{
    /// <summary>
    /// A configuration binder sets a Name on the default learner, and would say nothing if it had none.
    /// </summary>
    public string Name
    {
        get => name;
        init
        {
            if (!string.Equals(value, name, StringComparison.OrdinalIgnoreCase))
            {
                throw new NotSupportedException($"A learner cannot be bound from a Name. Write it as \"{value}\" alone.");
            }
        }
    }

    /// <summary>
    /// Whether its own first pass takes the place of the instant solve that a time limit guarantees. It must then call
    /// <see cref="StopSignal.EnforceLimit"/> itself.
    /// </summary>
    internal virtual bool MakesOwnFallback => false;

    public Partition Learn(LearnerContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        return Run(context);
    }

    public override string ToString() => name;

    protected abstract Partition Run(LearnerContext context);
}
