using System.Globalization;

namespace RenEEL.Comparison;

/// <summary>VieClus, for 60 seconds on two MPI ranks. Its partition is scored here.</summary>
internal sealed class VieClus(string program)
{
    public Func<int, Run> On(Network network)
    {
        string file = network.FileOf("rows.graph", GraphText.Metis);
        string output = Path.Combine(network.Folder, "labels.txt");
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--allow-run-as-root"] : [];
        return seed =>
        {
            string[] arguments = [file, "--time_limit=60", $"--seed={seed}", $"--output_filename={output}"];
            double seconds = Child.Run(network.Folder, "mpirun", [.. asRoot, "-n", "2", program, .. arguments]).Seconds;
            int[] labels = [.. File.ReadLines(output).Select(line => int.Parse(line, CultureInfo.InvariantCulture))];
            return new Run(ModularityEvaluator.Evaluate(network.Graph, Partition.FromLabels(labels)), seconds);
        };
    }
}
