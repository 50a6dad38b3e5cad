using System.CommandLine;
using System.CommandLine.Help;

namespace RenEEL.Cli;

/// <summary>Parses the arguments, runs a command, and turns bad input into a short message and an exit code.</summary>
internal static class Tool
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Finds, scores and compares the communities of networks.")
        {
            new SolveCommand(terminal),
            new HierarchyCommand(terminal),
            new ScanCommand(terminal),
            new SignificanceCommand(terminal),
            new BoundCommand(terminal),
            new ScoreCommand(terminal),
            new CompareCommand(terminal),
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);

        // An argument that starts with @ is a name like any other.
        var parsed =
            root.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is not HelpWithExamples && parsed.Errors.Count > 0)
            {
                if (parsed.CommandResult.Command == root && IsFile(args[0]))
                {
                    var words = args.Select(word => word.Contains(' ') ? $"\"{word}\"" : word);
                    throw new UsageException(
                        $"A command must come first. Did you mean 'reneel solve {string.Join(' ', words)}'?");
                }

                string command = parsed.CommandResult.Command == root ? "" : $"{parsed.CommandResult.Command.Name} ";
                string errors = string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct());
                throw new UsageException($"{errors} See 'reneel {command}--help'.");
            }

            int exitCode = parsed.Invoke(new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                Output = args is [] ? terminal.Error : terminal.Output,
                Error = terminal.Error,
            });
            return args is [] ? ExitCode.BadInput : exitCode;
        }
        catch (OperationCanceledException) when (terminal.Interrupt.IsCancellationRequested)
        {
            terminal.Error.WriteLine("Interrupted.");
            return ExitCode.Interrupted;
        }
        catch (Exception error) when (Explain(error) is { } message)
        {
            terminal.Error.WriteLine($"reneel: {message}");
            return ExitCode.BadInput;
        }
    }

    private static bool IsFile(string word) =>
        word == "-" || File.Exists(word) || (!word.StartsWith('-') && Path.HasExtension(word));

    /// <summary>Words the failures that the user can mend. Any other is a bug, and keeps its stack trace.</summary>
    private static string? Explain(Exception error) => error switch
    {
        UsageException or IOException or UnauthorizedAccessException => Flags.Reword(error.Message),
        ArgumentException refusal => Flags.Reword(refusal),
        InsufficientMemoryException => error.Message,
        OutOfMemoryException => "There is not enough memory for this graph. Fewer --threads need less.",
        AggregateException { InnerException: { } inner } => Explain(inner),
        _ => null,
    };
}
