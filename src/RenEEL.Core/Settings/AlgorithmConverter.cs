namespace RenEEL;

/// <summary>Lets a configuration binder read a built-in base algorithm from its name.</summary>
/// <remarks>
/// A binder drops a list's item whose converter throws. So an unknown name becomes a stand-in, and the option that is
/// given it throws instead.
/// </remarks>
internal sealed class AlgorithmConverter() : TextConverter<IBaseAlgorithm>(Parse)
{
    /// <exception cref="ArgumentException">It was bound from an unknown name.</exception>
    public static IBaseAlgorithm Known(IBaseAlgorithm algorithm) =>
        algorithm is Unknown unknown ? throw unknown.Error : algorithm;

    /// <inheritdoc cref="Known(IBaseAlgorithm)"/>
    public static IReadOnlyList<IBaseAlgorithm>? Known(IReadOnlyList<IBaseAlgorithm>? algorithms) =>
        algorithms?.OfType<Unknown>().FirstOrDefault() is { } unknown ? throw unknown.Error : algorithms;

    private static IBaseAlgorithm Parse(string name)
    {
        try
        {
            return BuiltInNames.Algorithm(name);
        }
        catch (ArgumentException error)
        {
            return new Unknown(error);
        }
    }

    private sealed record Unknown(ArgumentException Error) : IBaseAlgorithm
    {
        public void Run(BaseAlgorithmContext context, Span<int> labels) => throw Error;
    }
}
