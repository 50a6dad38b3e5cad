using System.Text;
using RenEEL.Reports;

namespace RenEEL.Cli;

/// <summary>The files that a command writes. A null path means that the file is not wanted.</summary>
internal sealed class Outputs(
    Terminal terminal, string? partitionPath = null, string? tracePath = null, string? reportPath = null)
{
    private readonly HashSet<string> told = [];

    /// <summary>What <c>--output</c> holds.</summary>
    public OutputKind Kind { get; init; }

    /// <summary>Whether it is all of <c>--initial</c> brought up to date, and so may replace that.</summary>
    public bool UpdatesTree { get; init; }

    /// <summary>Where <c>bound</c> writes its proof.</summary>
    public string? Certificate { get; init; }

    /// <summary>The partition that <c>bound</c> judges, which no output may replace.</summary>
    public string? Judged { get; init; }

    public string? Partition => partitionPath;

    public bool HasReport => reportPath is not null;

    /// <summary>Whether the partition is written with its graph, and so with the input's attributes.</summary>
    public bool HoldsGraph =>
        partitionPath is not null && OutputExtension.Inner(partitionPath) is ".graphml" or ".gexf";

    public bool TakesStandardOutput => partitionPath is "-" or "/dev/stdout";

    /// <summary>Whether the partition goes to a file, which can be written again and again.</summary>
    public bool CanSaveEarly => FileOf(partitionPath) is not null;

    /// <summary>Refuses, before any work, a file that cannot be written or whose content would be lost.</summary>
    public void Check(string graphPath, string? initialPath, string? pinPath, bool asJson)
    {
        if (asJson && TakesStandardOutput)
        {
            throw new UsageException("--json and --output cannot both have standard output.");
        }

        // Going on from the output of an earlier run is the one case where an input is meant to be replaced.
        List<(string Role, string? Path)> taken =
            [("the graph", graphPath), ("--pin", pinPath), ("--partition", Judged)];
        taken.Add(("--initial", Kind == OutputKind.Partition || UpdatesTree ? null : initialPath));
        (string, string?)[] wanted =
        [
            ("--output", partitionPath), ("--trace", tracePath), ("--report", reportPath),
            ("--certificate", Certificate),
        ];
        foreach (var (flag, path) in wanted)
        {
            if (path == "-" && flag != "--output")
            {
                throw new UsageException($"{flag} needs the name of a file.");
            }

            if (path is not (null or "-"))
            {
                AtomicFile.CheckWritable(path);
                if (taken.Find(other => IsSame(other.Path, path)).Role is { } role)
                {
                    throw new UsageException($"{flag} would overwrite {path}, which is also {role}.");
                }

                OutputExtension.Check(flag, path, Kind);
            }

            taken.AddRange((flag, path), ("--initial", initialPath));
        }
    }

    /// <summary>Refuses to replace a hierarchy by less than all of its levels.</summary>
    public void RefuseToOverwrite(string hierarchyPath)
    {
        if (!UpdatesTree && IsSame(partitionPath, hierarchyPath))
        {
            throw new UsageException($"--output would overwrite the hierarchy in {hierarchyPath} with its top level. "
                + "To update all levels, use reneel hierarchy with --keep-ids.");
        }
    }

    /// <summary>Writes <c>--output</c>, if it is wanted, in the way that its name calls for.</summary>
    public void Write(Action<Stream> toStream, Action<string> toFile, Action<string>? toParquet = null)
    {
        if (TakesStandardOutput)
        {
            using var bytes = new MemoryStream();
            toStream(bytes);
            terminal.Output.Write(Encoding.UTF8.GetString(bytes.GetBuffer(), 0, (int)bytes.Length));
        }
        else if (partitionPath is not null)
        {
            (OutputExtension.IsParquet(partitionPath) ? toParquet ?? toFile : toFile)(partitionPath);
        }
    }

    public void WritePartition(GraphFile file, Partition partition, IReadOnlyList<string>? communityIds = null)
    {
        if (communityIds is null)
        {
            Write(
                stream => PartitionWriter.Write(stream, PartitionFormat.Csv, file.Graph, partition, file.NodeNames),
                path => NoteOnce(PartitionWriter.WriteWithAttributes(path, file, partition)),
                path => ParquetTables.Write(path, file.Graph, partition, file.NodeNames));
        }
        else
        {
            Write(
                stream => PartitionWriter.WriteWithIds(stream, file, communityIds),
                path => NoteOnce(PartitionWriter.WriteWithIds(path, file, communityIds)),
                path => ParquetTables.WriteWithIds(path, file, communityIds));
        }

        // A long run writes the file many times.
        void NoteOnce(IEnumerable<string> notices) => terminal.Note(notices.Where(told.Add));
    }

    /// <summary>Says where the output went, or how to get it.</summary>
    public string Advice(string content, string example) => partitionPath is null
        ? $"To keep {content}, add --output {example}."
        : $"Wrote {content} to {(partitionPath == "-" ? "standard output" : partitionPath)}.";

    public void WriteTraceAndReport(string graphPath, RenEELOptions options, Found found)
    {
        if (found.Result is not { } result)
        {
            terminal.Note(
                (tracePath ?? reportPath) is null ? [] : ["An interrupted search has no trace and no report."]);
            return;
        }

        // Each has a method of its own, so that the library of figures is loaded only when it is asked for.
        if (tracePath is not null)
        {
            WriteTrace(tracePath, result);
        }

        if (reportPath is not null)
        {
            WriteReport(reportPath, graphPath, found, options, result);
        }
    }

    private static string? FileOf(string? path) => path is null or "-" ? null : AtomicFile.FindTarget(path);

    private static bool IsSame(string? one, string other) => FileOf(one) is { } file && file.Equals(
        FileOf(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private void WriteTrace(string path, RenEELResult result)
    {
        AtomicFile.Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, leaveOpen: true);
            TraceCsv.Write(result.Trace, writer);
        });
        terminal.Error.WriteLine($"Wrote the trace to {path}.");
    }

    private void WriteReport(string path, string graphPath, Found found, RenEELOptions options, RenEELResult result)
    {
        var page = new HtmlReportOptions
        {
            Title = $"Communities of {Path.GetFileName(Inputs.NameOf(graphPath))}",
            NodeNames = found.Card.File.NodeNames,
            CommunityIds = found.Card.IdsByNode?.Distinct().ToArray(),
            Details = [new("Learner", $"{options.Learner}"), new("Seed", $"{options.Seed}")],
            Threads = options.Threads,
            Bound = found.Bound,
            Interactive = true,
        };
        using var html = Waiting.For(terminal, Compose, elapsed => $"Drawing the report, {Text.Time(elapsed)}");
        AtomicFile.Write(path, html.WriteTo);
        terminal.Error.WriteLine($"Wrote the report to {path}.");

        MemoryStream Compose()
        {
            var bytes = new MemoryStream();
            HtmlReport.Write(result, bytes, page, terminal.Interrupt);
            return bytes;
        }
    }
}
