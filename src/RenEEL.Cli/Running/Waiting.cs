using System.Diagnostics;
using Spectre.Console;

namespace RenEEL.Cli;

/// <summary>
/// Does long work on another thread, so that this one can show its progress and answer Ctrl-C at once.
/// </summary>
internal static class Waiting
{
    private const int TickMilliseconds = 200;

    /// <summary>Work that is done by then shows nothing, and never loads the library that draws the display.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(0.5);

    /// <summary>Returns the result of the work, or throws what it threw.</summary>
    /// <param name="terminal">Where to show progress, if anywhere.</param>
    /// <param name="work">The work. After Ctrl-C it is left behind.</param>
    /// <param name="describe">Gives the line to show, from the time so far.</param>
    /// <param name="tick">Called a few times a second, with the time so far.</param>
    /// <exception cref="OperationCanceledException">The user interrupted.</exception>
    public static T For<T>(
        Terminal terminal, Func<T> work, Func<TimeSpan, string> describe, Action<TimeSpan>? tick = null)
    {
        var clock = Stopwatch.StartNew();
        var housekeeping = new Housekeeping();
        var task =
            Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (IsRunning())
        {
            if (terminal.IsLive && clock.Elapsed > Patience)
            {
                Display(terminal.Error, IsRunning, () => describe(clock.Elapsed));
            }
        }

        return task.GetAwaiter().GetResult();

        bool IsRunning()
        {
            bool running = Task.WaitAny([task], TickMilliseconds, terminal.Interrupt) < 0;
            if (running)
            {
                tick?.Invoke(clock.Elapsed);
                housekeeping.CollectIfDue(clock.Elapsed);
            }

            return running;
        }
    }

    private static void Display(TextWriter error, Func<bool> isRunning, Func<string> describe)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(error),
            Interactive = InteractionSupport.Yes,
        });
        console.Status().AutoRefresh(false).Start(Markup.Escape(describe()), status =>
        {
            do
            {
                status.Status(Markup.Escape(describe())).Refresh();
            }
            while (isRunning());
        });
    }
}
