using System.CommandLine;

namespace RenEEL.Cli;

/// <summary>The flags that choose a score.</summary>
internal sealed class ObjectiveOptions
{
    private const string Resolution = "--resolution";
    private const string Chi = "--chi";

    private static readonly string[] Names = ["modularity", "cpm", "density", "excess-density", "generalized-density"];

    private readonly Choice<string> objective =
        new("--objective", "The score: {}. [default: modularity]", [.. Names.Zip(Names)]);
    private readonly Number<double> resolution =
        new(Resolution, "gamma", "For modularity and cpm. More gives smaller communities. [default: 1]");
    private readonly Number<double> chi =
        new(Chi, "chi", "For generalized-density. More gives denser communities. [default: 1]");

    public IEnumerable<Option> All => [objective, resolution, chi];

    /// <summary>The flag that names the objective, for a command that sets the parameter itself.</summary>
    public Option Kind => objective;

    public static string Describe(Objective objective) =>
        ParameterOf(objective.Name) is { } flag
            ? $"{objective.Name}, {flag[2..]} {objective.Parameter}"
            : objective.Name;

    public Objective Value(ParseResult parsed)
    {
        string name = objective.One(parsed) ?? Names[0];
        double parameter = 1;
        foreach (var option in new[] { resolution, chi })
        {
            if (option.Value(parsed) is { } value)
            {
                parameter = option.Name == ParameterOf(name)
                    ? value
                    : throw new UsageException($"The objective {name} takes no {option.Name}.");
            }
        }

        return Objective.FromName(name, parameter);
    }

    private static string? ParameterOf(string objective) => objective switch
    {
        "modularity" or "cpm" => Resolution,
        "generalized-density" => Chi,
        _ => null,
    };
}
