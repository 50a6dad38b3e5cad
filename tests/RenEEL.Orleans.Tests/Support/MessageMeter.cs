using System.Collections.Concurrent;

namespace RenEEL.Orleans.Tests;

/// <summary>Notes the lengths of each task of one solve that a runner has answered, and of the answer.</summary>
internal sealed class MessageMeter(ITaskRunner runner) : ITaskRunner, ITaskSession
{
    private ITaskSession session = null!;

    public ConcurrentQueue<(int Task, int Answer)> Lengths { get; } = [];

    public async Task<ITaskSession> OpenAsync(
        Graph graph, RenEELOptions options, CancellationToken cancellationToken)
    {
        session = await runner.OpenAsync(graph, options, cancellationToken);
        return this;
    }

    public async Task<byte[]> RunAsync(byte[] task, CancellationToken cancellationToken)
    {
        byte[] answer = await session.RunAsync(task, cancellationToken);
        Lengths.Enqueue((task.Length, answer.Length));
        return answer;
    }

    public ValueTask DisposeAsync() => session.DisposeAsync();
}
