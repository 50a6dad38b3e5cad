namespace RenEEL;

/// <summary>
/// Shares out the tasks between dissolving communities and recombining members, by what one of each has lately gained.
/// The first finds what the second cannot on some graphs, and nothing at all on others.
/// </summary>
internal sealed class DissolvingPolicy
{
    private const double LeastShare = 0.2;
    private const double MostShare = 0.75;
    private const int TasksRemembered = 30;

    private (double MeanGain, int Count) dissolving;
    private (double MeanGain, int Count) recombining;

    /// <summary>The share of a deep round's tasks that dissolve, among those that do not anneal.</summary>
    public double Share => dissolving.MeanGain + recombining.MeanGain is var both and > 0 && dissolving.Count > 0
        ? Math.Clamp(dissolving.MeanGain / both, LeastShare, MostShare)
        : MostShare;

    public void Observe(SearchTask task, TaskResult result)
    {
        if (task.Kind is TaskKind.Dissolve or TaskKind.Recombine)
        {
            ref var record = ref task.Kind == TaskKind.Dissolve ? ref dissolving : ref recombining;
            record.MeanGain += (result.Gain - record.MeanGain) / Math.Min(++record.Count, TasksRemembered);
        }
    }
}
