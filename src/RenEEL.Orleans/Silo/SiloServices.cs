using Microsoft.Extensions.Logging;

namespace RenEEL.Orleans;

/// <summary>What the solves on one silo share.</summary>
internal sealed record SiloServices(
    ComputeThreads Threads, SiloMemory Memory, AlgorithmCatalog Algorithms, ObjectiveCatalog Objectives,
    ILogger Logger);
