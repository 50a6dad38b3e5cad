using System.Numerics;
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

    public static string Of(CsrGraph graph, RenEELOptions options) => string.Join(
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

    private static string Digest(CsrGraph graph)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Append(hash, graph.Offsets.AsSpan(0, graph.NodeCount + 1));
        Append(hash, graph.Targets.AsSpan(0, graph.EntryCount));
        Append(hash, graph.Rows.AllWeights(graph.NodeCount));
        new NodeAttributes().Fill(graph.Nodes, new Hashing(hash, graph.NodeCount));
        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);
    }

    /// <summary>In slices, because a span of bytes cannot cover the largest arrays.</summary>
    private static void Append<T>(IncrementalHash hash, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        const int Slice = 1 << 20;
        for (int start = 0; start < values.Length; start += Slice)
        {
            hash.AppendData(MemoryMarshal.AsBytes(values.Slice(start, Math.Min(Slice, values.Length - start))));
        }
    }

    private readonly struct Hashing(IncrementalHash hash, int nodeCount) : IAttributeOperation
    {
        public void Apply<T>(T[] source, ref T[] target)
            where T : unmanaged, IAdditionOperators<T, T, T> => Append<T>(hash, source.AsSpan(0, nodeCount));

        /// <summary>Field by field, since the padding of an entry holds anything.</summary>
        public void Apply(LayerMasses source, LayerMasses target)
        {
            var entries = source.Entries.Take(source.Starts[nodeCount]);
            Append<int>(hash, [.. source.Starts.AsSpan(0, nodeCount + 1), .. entries.Select(entry => entry.Slot)]);
            Append<double>(hash, [.. entries.Select(entry => entry.Mass), .. source.Slots.Totals]);
        }
    }
}
