using System.Reflection;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using static System.FormattableString;

namespace RenEEL.Distribution;

/// <summary>
/// Names all that a task's result depends on besides the task, so that two ends that differ find out.
/// </summary>
internal static class Fingerprint
{
    /// <summary>
    /// The version is for the reader of an error. It cannot tell two builds of different code apart, as the module's id
    /// does: the compiler derives that from all that it compiled.
    /// </summary>
    private static readonly string Release = ReleaseOf(typeof(Fingerprint).Assembly);

    public static string Of(Graph graph, RenEELOptions options) => string.Join(
        ", ",
        Release,
        Invariant($"{options.Objective.Name} {options.Objective.Parameter}")
            + (options.Objective.Limits is var (least, largest) ? Invariant($" in sizes {least} to {largest}") : ""),
        $"{Names(options.BaseAlgorithms)} then {Names(options.ReducedBaseAlgorithms ?? options.BaseAlgorithms)}",
        $"graph {Digest(graph)}");

    private static string ReleaseOf(Assembly core) =>
        $"RenEEL {core.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion}"
        + $" build {core.ManifestModule.ModuleVersionId:N}";

    private static string Names(IReadOnlyList<IBaseAlgorithm>? algorithms) =>
        algorithms is null ? "default" : string.Join('+', algorithms);

    private static string Digest(Graph graph)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Append(graph.Offsets, graph.NodeCount + 1);
        Append(graph.Targets, graph.EntryCount);
        Append(graph.EdgeWeights, graph.HasUnitWeights ? 0 : graph.EntryCount);
        Append(graph.Loops, graph.NodeCount);
        Append(graph.Sizes, graph.NodeCount);
        Append(graph.Traits ?? [], graph.Traits is null ? 0 : graph.NodeCount);
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);

        // In stretches, because a span of bytes cannot cover the largest arrays.
        void Append<T>(T[] array, int length)
            where T : unmanaged
        {
            const int Stretch = 1 << 20;
            for (int start = 0; start < length; start += Stretch)
            {
                hash.AppendData(MemoryMarshal.AsBytes(array.AsSpan(start, Math.Min(Stretch, length - start))));
            }
        }
    }
}
