namespace RenEEL.Analysis;

/// <summary>Finds the highest of some lines at each resolution of a range.</summary>
internal static class Envelope
{
    /// <summary>
    /// Returns the steps in rising order. Each beats its neighbors by more than rounding, so none is empty.
    /// </summary>
    public static ResolutionStep[] Of(IEnumerable<ScoreLine> lines, double from, double to)
    {
        // The steepest line can lead only at the start, and each flatter one only after those before it.
        List<(ScoreLine Line, double From)> steps = [];
        foreach (var line in lines.OrderByDescending(line => line.Expected))
        {
            if (steps.Count > 0 && !line.Beats(steps[^1].Line, to))
            {
                continue;
            }

            while (steps.Count > 0 && !steps[^1].Line.Beats(line, steps[^1].From))
            {
                steps.RemoveAt(steps.Count - 1);
            }

            steps.Add((line, steps.Count == 0 ? from : line.Crossing(steps[^1].Line)));
        }

        return [.. steps.Select((step, index) =>
            new ResolutionStep(step.Line, step.From, index + 1 < steps.Count ? steps[index + 1].From : to))];
    }
}
