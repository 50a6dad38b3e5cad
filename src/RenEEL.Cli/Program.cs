using System.Globalization;
using System.Text;
using RenEEL.Cli;

WarmUp.Start(args);

// Numbers in arguments and in the output are the same in every country.
CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
Console.OutputEncoding = new UTF8Encoding(false);
using var signals = new Signals();
var terminal = new Terminal(Console.OpenStandardInput, Console.Out, Console.Error)
{
    IsLive = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
    Interrupt = signals.Token,
};
int exitCode = Tool.Run(args, terminal);
return exitCode == ExitCode.Interrupted ? signals.ExitCode : exitCode;
