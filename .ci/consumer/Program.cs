using RenEEL;
using RenEEL.IO;

// Two triangles and a bridge, whose modularity is 5/14.
var builder = new GraphBuilder();
foreach (var (source, target) in new[] { (0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3), (2, 3) })
{
    builder.AddEdge(source, target);
}

IGraph graph = builder.Build();
var result = RenEELSolver.Solve(graph, new RenEELOptions { Seed = 7 });
double again = ModularityEvaluator.Evaluate(graph, result.Partition);
Console.WriteLine($"{string.Join(' ', result.Partition)}: {result.Modularity:F6} {again:F6}");

var named = await RenEELSolver.SolveAsync(KeyedGraph.From(graph, "abcxyz"));
Console.WriteLine($"x is in {string.Concat(named.CommunityOf('x').Members)}");

ParquetTables.Write("communities.parquet", graph, result.Partition);
var saved = PartitionReader.Read("communities.parquet", new GraphReadOptions { Parquet = ParquetTables.Reader });
Console.WriteLine($"From Parquet: {string.Join(' ', saved.ToPartition(PartitionWriter.WrittenNames(graph)))}");
