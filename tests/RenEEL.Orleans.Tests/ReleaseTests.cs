using System.Reflection;
using System.Runtime.Loader;
using System.Text;

namespace RenEEL.Orleans.Tests;

/// <summary>Gives a task to a worker from a copy of RenEEL.Core that has the same assembly version.</summary>
[TestFixture]
internal sealed class ReleaseTests
{
    private static readonly Assembly Core = typeof(TaskWorker).Assembly;

    [Test]
    public void A_worker_of_the_same_build_takes_the_tasks() =>
        Solve(File.ReadAllBytes(Core.Location)).ShouldMatchLocal(new RenEELOptions());

    [Test]
    public void A_worker_of_another_prerelease_refuses_them_and_names_both()
    {
        string version = Core.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;
        string other = "9-rc.2".PadRight(version.Length, '0')[..version.Length];

        // An attribute's string follows its length.
        string refusal = Refusal(Patch(
            [(byte)version.Length, .. Encoding.UTF8.GetBytes(version)],
            [(byte)other.Length, .. Encoding.UTF8.GetBytes(other)]));

        refusal.ShouldContain($"is for \"RenEEL {version}");
        refusal.ShouldContain($"this end has \"RenEEL {other}");
    }

    [Test]
    public void A_worker_built_from_other_code_under_the_same_version_refuses_them() =>
        Refusal(Patch(Core.ManifestModule.ModuleVersionId.ToByteArray(), Guid.NewGuid().ToByteArray()))
            .ShouldContain("The message is for");

    private static byte[] Patch(byte[] found, byte[] replacement)
    {
        byte[] image = File.ReadAllBytes(Core.Location);
        image.AsSpan().IndexOf(found).ShouldBePositive();
        for (int at; (at = image.AsSpan().IndexOf(found)) >= 0;)
        {
            replacement.CopyTo(image, at);
        }

        return image;
    }

    private static string Refusal(byte[] image) => Should.Throw<TaskRunnerException>(() => Solve(image)).Message;

    private static RenEELResult Solve(byte[] image) =>
        RenEELSolver.Solve(Network, new RenEELOptions { TaskRunner = new OtherCore(image) });

    private sealed class OtherCore(byte[] image) : ITaskRunner, ITaskSession
    {
        private Func<byte[], CancellationToken, byte[]> run = null!;

        private delegate object FromCsr(
            ReadOnlySpan<int> offsets, ReadOnlySpan<int> neighbors, ReadOnlySpan<double> weights);

        public Task<ITaskSession> OpenAsync(Graph graph, RenEELOptions options, CancellationToken cancellationToken)
        {
            var core = new AssemblyLoadContext(name: null).LoadFromStream(new MemoryStream(image));
            Type Twin<T>() => core.GetType(typeof(T).FullName!)!;

            var rows = Enumerable.Range(0, graph.NodeCount)
                .Select(node => ((IGraph)graph).GetNeighbors(node).ToList()).ToList();
            int end = 0;
            object copy = Twin<Graph>().GetMethod(nameof(Graph.FromCsr))!.CreateDelegate<FromCsr>()(
                [0, .. rows.Select(row => end += row.Count)],
                [.. rows.SelectMany(row => row).Select(neighbor => neighbor.Node)],
                [.. rows.SelectMany(row => row).Select(neighbor => neighbor.Weight)]);
            object worker = Activator.CreateInstance(
                Twin<TaskWorker>(), copy, Activator.CreateInstance(Twin<RenEELOptions>()))!;
            run = Twin<TaskWorker>().GetMethod(nameof(TaskWorker.Run))!
                .CreateDelegate<Func<byte[], CancellationToken, byte[]>>(worker);
            return Task.FromResult<ITaskSession>(this);
        }

        public Task<byte[]> RunAsync(byte[] task, CancellationToken cancellationToken) =>
            Task.FromResult(run(task, cancellationToken));

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
