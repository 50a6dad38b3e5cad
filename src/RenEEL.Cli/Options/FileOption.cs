using System.CommandLine;

namespace RenEEL.Cli;

/// <summary>An option whose value is the name of a file. It does not take the next flag for one.</summary>
internal sealed class FileOption : Option<string>
{
    public FileOption(string name, string description, params string[] aliases)
        : base(name, aliases)
    {
        (HelpName, Description) = ("file", description);
        Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" or ['-', '-', ..] }])
            {
                result.AddError($"{name} needs the name of a file.");
            }
        });
    }
}
