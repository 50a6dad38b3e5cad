namespace RenEEL.Cli;

/// <summary>What a command writes to <c>--output</c>, which decides the formats that it can have.</summary>
internal enum OutputKind
{
    Partition,
    Hierarchy,
    Steps,
}
