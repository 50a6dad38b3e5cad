namespace RenEEL;

/// <summary>
/// Shares out the work between dissolving communities and recombining members, by what each has lately gained. The first
/// finds what the second cannot on some graphs, and nothing at all on others.
/// </summary>
internal sealed class DissolvingPolicy
{
    private const double LeastShare = 0.05;
    private const double MostShare = 0.6;
    private const double Memory = 0.97;

    private (double Gain, double Work) dissolving;
    private (double Gain, double Work) recombining;

    /// <summary>The share of the tasks that dissolve, among those that do not anneal.</summary>
    public double Share => Rate(dissolving) + Rate(recombining) is var both and > 0 && dissolving.Work > 0
        ? Math.Clamp(Rate(dissolving) / both, LeastShare, MostShare)
        : (LeastShare + MostShare) / 2;

    public void Observe(SearchTask task, TaskResult result)
    {
        if (task.Kind is TaskKind.Dissolve or TaskKind.Recombine)
        {
            ref var record = ref task.Kind == TaskKind.Dissolve ? ref dissolving : ref recombining;
            record = ((Memory * record.Gain) + result.Gain, (Memory * record.Work) + result.Work);
        }
    }

    private static double Rate((double Gain, double Work) record) => record.Work > 0 ? record.Gain / record.Work : 0;
}
