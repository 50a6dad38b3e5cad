// Reads a graph file and writes its communities, as a native program that needs no .NET runtime:
//
//     dotnet publish samples/NativeAot -o artifacts/native
//     artifacts/native/NativeAot samples/data/karate.txt communities.csv
//
// Settings after the files, such as Objective=cpm:0.05, ask for a second solve to compare with the first.

using System.Text.Json;
using NativeAot;
using RenEEL;
using RenEEL.Analysis;
using RenEEL.IO;

if (args is not [var input, var output, .. var settings] || !settings.All(setting => setting.Contains('=')))
{
    Console.Error.WriteLine("Usage: NativeAot GRAPH OUTPUT [OPTION=VALUE...]");
    return 2;
}

try
{
    var file = GraphReader.Read(input);
    var result = RenEELSolver.Solve(KeyedGraph.From(file.Graph, file.NodeNames));
    PartitionWriter.Write(output, file.Graph, result.Partition, file.NodeNames);
    Console.WriteLine(result);

    if (settings.Length > 0)
    {
        var pairs = settings.Select(setting => setting.Split('=', 2))
            .Select(pair => new KeyValuePair<string, string?>(pair[0], pair[1]));
        var other = RenEELSolver.Solve(result.KeyedGraph, RenEELOptions.FromSettings(pairs));
        Console.WriteLine($"With the settings, {other}. {PartitionComparison.Of(result, other)}");
    }

    // The rest works from JSON, as a program would that got the result from a cache or a queue.
    string json = JsonSerializer.Serialize(
        new Saved(result.Partition, result.Objective, result.Communities), SavedContext.Default.Saved);
    var saved = JsonSerializer.Deserialize(json, SavedContext.Default.Saved)!;
    Console.WriteLine($"From JSON: {saved.Objective} {saved.Objective.Evaluate(file.Graph, saved.Partition):F6}");
    foreach (var community in saved.Communities.OrderByDescending(community => community.Size).Take(10))
    {
        Console.WriteLine($"{community}, such as {string.Join(", ", community.Members.Take(5))}");
    }

    return 0;
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
