using System.Text.Json.Serialization;
using RenEEL;

namespace NativeAot;

/// <summary>What is worth keeping of a result.</summary>
internal sealed record Saved(Partition Partition, Objective Objective, IReadOnlyList<Community<string>> Communities);

/// <summary>A serializer that the compiler writes, since a native program cannot make one as it runs.</summary>
[JsonSerializable(typeof(Saved))]
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
internal sealed partial class SavedContext : JsonSerializerContext;
