using System.CommandLine;

namespace RenEEL.Comparison;

/// <summary>The flags that describe a study.</summary>
internal sealed class Flags(Command command)
{
    private readonly Option<DirectoryInfo> folder = Add<DirectoryInfo>(
        command, "--networks", "A folder of graph files, with or without a targets.tsv.").AcceptExistingOnly();

    private readonly Option<string[]> only = Add<string[]>(
        command, "--only", $"Only these: names in the folder, paths of files, or the generated {Generated.Names}.", []);

    private readonly Option<int> seeds = Add(command, "--seeds", "The number of seeds, from 1.", 5);
    private readonly Option<int> threads = Add(command, "--threads", "Our threads.", 2);
    private readonly Option<double> seconds =
        Add(command, "--seconds", "The time for each table of a limit, pool, bounds and, if given, baseline.", 6.0);
    private readonly Option<Effort[]> efforts = Add<Effort[]>(
        command, "--efforts", "For large, baseline, kinds-cost, slices and awkward.", [Effort.Instant, Effort.Fast]);

    private readonly Option<double> from = Add(command, "--from", "The lowest resolution for scan.", 0.5);
    private readonly Option<double> to = Add(command, "--to", "The highest.", 2.0);

    private readonly Option<string> until =
        Add<string>(command, "--until", "End a network's runs once one reaches this column of targets.tsv.");

    private readonly Option<double> within = Add(command, "--within", "How far below --until a limit may end.", 0.0);

    private readonly Option<bool> extremal =
        Add<bool>(command, "--extremal", "Use the paper's scheme for threads, stop and pool.");

    private readonly Option<int[]> gateways =
        Add<int[]>(command, "--gateways", "For cluster: the ports of silos on this machine.", []);

    private readonly Option<FileInfo> chart =
        Add<FileInfo>(command, "--chart", "For families: a .svg or .png of score against time, on two networks.");

    private readonly Option<string> python =
        Add(command, "--python", "A Python with igraph, NetworKit and leidenalg.", "python3");

    private readonly Option<FileInfo> judge = Program(command, "--judge", "A Python script that checks each score.");
    private readonly Option<FileInfo> tool = Program(command, "--tool", "The published reneel, to run cold.");
    private readonly Option<FileInfo> baseline = Program(command, "--baseline", "Another reneel, to compare it with.");
    private readonly Option<FileInfo> gve = Program(command, "--gve", "GVE-Leiden, built for the threads to compare.");
    private readonly Option<FileInfo> vieClus = Program(command, "--vieclus", "VieClus, built with MPI.");
    private readonly Option<FileInfo> authors = Program(command, "--authors", "The C program of the paper's authors.");

    public Study Read(ParseResult parsed) => new()
    {
        Networks = NetworkFinder.Find(parsed.GetValue(folder)?.FullName ?? ".", parsed.GetRequiredValue(only)),
        Cases = Case.Find(parsed.GetValue(folder)?.FullName ?? ".", parsed.GetRequiredValue(only)),
        Seeds = Positive(parsed, seeds),
        Threads = Positive(parsed, threads),
        Limit = TimeSpan.FromSeconds(Positive(parsed, seconds)),
        IsLimitGiven = parsed.GetResult(seconds) is { Implicit: false },
        Efforts = parsed.GetRequiredValue(efforts),
        AreEffortsGiven = parsed.GetResult(efforts) is { Implicit: false },
        Resolutions = (Positive(parsed, from), Positive(parsed, to)),
        Until = parsed.GetValue(until),
        Within = parsed.GetValue(within),
        Learner = parsed.GetValue(extremal) ? Learners.Extremal : Learners.Recursive,
        Gateways = parsed.GetRequiredValue(gateways),
        ChartPath = ChartPath(parsed.GetValue(chart)),
        Igraph = new Igraph(parsed.GetRequiredValue(python)),
        NetworKit = new NetworKit(parsed.GetRequiredValue(python), parsed.GetValue(threads)),
        Leidenalg = new Leidenalg(parsed.GetRequiredValue(python)),
        Judge = parsed.GetValue(judge) is { } script
            ? new Judge(parsed.GetRequiredValue(python), script.FullName)
            : null,
        Tool = ToolOf(parsed, tool),
        Baseline = ToolOf(parsed, baseline),
        Gve = parsed.GetValue(gve) is { } gveFile ? new Gve(gveFile.FullName) : null,
        VieClus = parsed.GetValue(vieClus) is { } vieClusFile ? new VieClus(vieClusFile.FullName) : null,
        Authors = parsed.GetValue(authors) is { } authorsFile ? new Authors(authorsFile.FullName) : null,
    };

    private Tool? ToolOf(ParseResult parsed, Option<FileInfo> option) =>
        parsed.GetValue(option) is { } file ? new Tool(file.FullName, parsed.GetValue(threads)) : null;

    /// <summary>Checked first, so that a long study does not end with nowhere to save its chart.</summary>
    private static string? ChartPath(FileInfo? file) =>
        file is null or { Extension: ".svg" or ".png", Directory.Exists: true }
            ? file?.FullName
            : throw new ArgumentException($"--chart is {file}. It must end in .svg or .png, and its folder must exist.");

    private static T Positive<T>(ParseResult parsed, Option<T> option)
        where T : struct, IComparable<T> => parsed.GetValue(option) is var value && value.CompareTo(default) > 0
            ? value
            : throw new ArgumentException($"{option.Name} is {value}. It must be above 0.");

    private static Option<FileInfo> Program(Command command, string name, string description) =>
        Add<FileInfo>(command, name, description).AcceptExistingOnly();

    private static Option<T> Add<T>(Command command, string name, string description, T? fallback = default)
    {
        var option = new Option<T>(name)
        {
            Description = description,
            AllowMultipleArgumentsPerToken = typeof(T).IsArray,
            DefaultValueFactory = fallback is null ? null : _ => fallback,
        };
        command.Add(option);
        return option;
    }
}
