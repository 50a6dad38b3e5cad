namespace RenEEL.Cli.Tests;

/// <summary>Stands for the error stream, and presses Ctrl-C when a line holds some words.</summary>
internal sealed class Tripwire(string words, CancellationTokenSource source) : StringWriter
{
    public override void WriteLine(string? value)
    {
        if (value?.Contains(words, StringComparison.Ordinal) == true)
        {
            source.Cancel();
        }
    }
}
