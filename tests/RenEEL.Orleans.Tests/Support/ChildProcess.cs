using System.Collections.Concurrent;
using System.Diagnostics;

namespace RenEEL.Orleans.Tests;

/// <summary>A program from the tests' own folder. Disposing of it kills it.</summary>
internal sealed class ChildProcess : IDisposable
{
    private readonly Process process = new();
    private readonly ConcurrentQueue<string> lines = [];

    public ChildProcess(string program, params object[] arguments)
        : this(heapLimit: null, program, arguments)
    {
    }

    public ChildProcess(long? heapLimit, string program, params object[] arguments)
    {
        process.StartInfo = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [Path.Combine(AppContext.BaseDirectory, program + ".dll"), .. arguments.Select(argument => $"{argument}")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (heapLimit is not null)
        {
            process.StartInfo.Environment["DOTNET_GCHeapHardLimit"] = $"{heapLimit:X}";
        }

        if (typeof(StartupHook).Assembly is var hook && hook.GetName().Name != program)
        {
            process.StartInfo.Environment["DOTNET_STARTUP_HOOKS"] = hook.Location;
        }

        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.Start();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', lines);

    public void Send(string line) => process.StandardInput.WriteLine(line);

    public async Task PrintsAsync(string text)
    {
        await Until(
            () => process.HasExited || Output.Contains(text, StringComparison.Ordinal), $"a process prints '{text}'");
        Output.ShouldContain(text);
    }

    public async Task<int> ExitAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    /// <summary>Ends the process with no chance to say goodbye.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
