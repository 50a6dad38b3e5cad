using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;

namespace RenEEL.Comparison;

/// <summary>Another program that has run to its end: what it printed, and how long it took.</summary>
internal sealed record Child(string Output, double Seconds)
{
    /// <summary>This program.</summary>
    public static string Self => Path.Combine(AppContext.BaseDirectory, AppDomain.CurrentDomain.FriendlyName);

    /// <exception cref="IOException">It failed.</exception>
    public static Child Run(string folder, string program, params string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        double seconds = clock.Elapsed.TotalSeconds;
        output += errors.Result;
        return process.ExitCode == 0 ? new Child(output, seconds) : throw new IOException(
            $"{program} {string.Join(' ', arguments)} ended with the code {process.ExitCode}:\n{output}");
    }

    /// <summary>The numbers that the first group of a pattern matches in the output. There is at least one.</summary>
    public double[] Numbers(string pattern) => Regex.Matches(Output, pattern) is { Count: > 0 } matches
        ? [.. matches.Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture))]
        : throw new IOException($"A program printed nothing like /{pattern}/:\n{Output}");

    public double Number(string pattern) => Numbers(pattern)[0];
}
