namespace RenEEL.Comparison;

/// <summary>Our own tool, in a new process for each run. The time of the search is the one that it reports.</summary>
internal sealed class Tool(string program, int threads)
{
    /// <summary>GNU time gives the peak. A direct child's would start from the peak of this process.</summary>
    private const string GnuTime = "/usr/bin/time";

    public Func<int, Run> On(Network network, Effort effort) => On(network, "--effort", $"{effort}".ToLowerInvariant());

    public Func<int, Run> On(Network network, TimeSpan limit) => On(network, "--time-limit", $"{limit.TotalSeconds}");

    private Func<int, Run> On(Network network, params string[] flags)
    {
        string[] command = [program, "solve", network.Source, "--json", "--threads", $"{threads}", .. flags];
        return seed =>
        {
            var child = Child.Run(network.Folder, GnuTime, ["--format=peak KiB %M", .. command, "--seed", $"{seed}"]);
            return new Run(Property("modularity"), Property("solveSeconds"))
            {
                ProcessSeconds = child.Seconds,
                BytesPerEdge = 1024 * child.Number(@"peak KiB (\d+)") / Property("edges"),
            };

            double Property(string name) => child.Number($"\"{name}\":([-+.eE0-9]+)");
        };
    }
}
