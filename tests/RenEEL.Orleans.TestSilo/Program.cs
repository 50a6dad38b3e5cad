using Microsoft.Extensions.Hosting;
using Orleans.Configuration;
using RenEEL.Orleans;
using RenEEL.Orleans.Tests;

// A silo for tests to kill. Arguments: its port, its gateway's port, the primary's port, and perhaps its threads.
int[] numbers = [.. args.Select(int.Parse)];
var probe = new Probe();
using var host = LoopbackSilo.Build(numbers[0], numbers[1], numbers[2], silo =>
{
    silo.AddRenEEL(new RenEELSiloOptions { Threads = numbers.Length > 3 ? numbers[3] : 1, BaseAlgorithms = [probe] });

    // Only the primary is quick to declare a death, so that a busy machine cannot cost it its own life.
    if (numbers[0] == numbers[2])
    {
        silo.Configure<ClusterMembershipOptions>(membership =>
        {
            membership.NumVotesForDeathDeclaration = 1;
            membership.ProbeTimeout = TimeSpan.FromSeconds(2);
            membership.ExtendProbeTimeoutDuringDegradation = false;
        });
    }
});
_ = host.StartAsync().ContinueWith(
    start => Console.WriteLine(start.IsCompletedSuccessfully ? "The silo is ready." : $"failed: {start.Exception}"),
    TaskScheduler.Default);

// The input ends when the tests do, however they end, so no silo is left behind.
while (Console.ReadLine() is not null)
{
    probe.OnRun = context =>
    {
        Console.WriteLine("stalled");
        context.CancellationToken.WaitHandle.WaitOne();
    };
    Console.WriteLine("armed");
}

Environment.Exit(0);
