namespace RenEEL.Orleans;

/// <summary>What went wrong, which tells the client what to do about it.</summary>
[GenerateSerializer, Alias("RenEEL.Fault")]
internal enum Fault
{
    /// <summary>The call reached another silo than the one it was for. Call again.</summary>
    Misplaced,

    /// <summary>The silo has gone, or has forgotten the solve. Start afresh if it is still a member.</summary>
    Lost,

    /// <summary>This silo cannot work on this solve. Go on without it.</summary>
    Refused,

    /// <summary>The task would fail anywhere. End the solve.</summary>
    TaskFailed,
}

/// <summary>
/// A silo's failure. It carries only text, since the client may lack the type of a plug-in's exception.
/// </summary>
[GenerateSerializer, Alias("RenEEL.WorkerException")]
internal sealed class WorkerException(Fault fault, string message)
    : Exception(message.Length > LongestMessage ? message[..LongestMessage] + "..." : message)
{
    /// <summary>
    /// It does not travel in pieces, so it has to fit any limit on messages. The silo logs the whole.
    /// </summary>
    private const int LongestMessage = 2000;

    [Id(0)]
    public Fault Fault { get; } = fault;
}
