namespace RenEEL.Orleans;

/// <summary>
/// One task on a silo: its message as it arrives, then its answer. The answer is kept until the client has it, so a
/// reply that is lost costs no second run. One thread at a time.
/// </summary>
internal sealed class HostedTask
{
    private readonly byte[] message;
    private readonly Cargo cargo;

    public HostedTask(long length)
    {
        try
        {
            message = new byte[length];
            cargo = new Cargo(message);
        }
        catch (Exception error) when (error is OverflowException or OutOfMemoryException)
        {
            throw new WorkerException(
                Fault.Refused, Invariant($"The silo has no room for a task of {length:N0} bytes."));
        }
    }

    /// <summary>Null until the whole message has come.</summary>
    public Task<byte[]>? Answer { get; private set; }

    /// <summary>Takes a piece, and starts the task once it has all of them. Returns whether it has.</summary>
    public bool Append(Piece piece, Func<byte[], Task<byte[]>> start)
    {
        cargo.Append(piece);
        if (cargo.IsWhole && Answer is null)
        {
            Answer = start(message);
            Answer.Ignore();
        }

        return cargo.IsWhole;
    }
}
