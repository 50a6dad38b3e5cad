using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace RenEEL.Orleans.Tests;

/// <summary>Keeps what a runner logs.</summary>
internal sealed class RunnerLog : ILogger
{
    private readonly ConcurrentQueue<(string? Event, string Text)> entries = [];

    /// <summary>The messages of one of the methods of <see cref="Orleans.Log"/>.</summary>
    public List<string> Of(string name) => [.. entries.Where(entry => entry.Event == name).Select(entry => entry.Text)];

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => true;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter) =>
        entries.Enqueue((eventId.Name, formatter(state, exception)));
}
