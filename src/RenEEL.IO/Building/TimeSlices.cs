namespace RenEEL.IO;

/// <summary>
/// The slices that a column of times is cut into. They start at the earliest event, which may be in any row, and are
/// numbered from 1. An empty slice is no layer, but keeps its number.
/// </summary>
internal sealed class TimeSlices(TextInput input, GraphReadOptions options) : ILayerSet
{
    /// <summary>As Unix seconds this is the year 5138, and as milliseconds 1973.</summary>
    private const decimal MostSeconds = 1e11m;

    private const decimal MostSlices = 1e18m;

    private readonly SliceLength length = SliceLength.Parse(options.Slice!)!;
    private readonly OrderedCells cells = new(input, options);

    /// <summary>The time of each key. Events that follow each other at one time share theirs.</summary>
    private readonly List<decimal> times = [];

    public int KeyOf(ReadOnlySpan<char> cell)
    {
        decimal time = cells.ValueOf(cell);
        if (cells.AreDates && !length.HasUnit)
        {
            throw input.Error($"The times are dates, so {Option.Slice} needs a unit, as in {SliceLength.Examples}.");
        }

        if (!cells.AreDates && length.HasUnit && Math.Abs(time) >= MostSeconds)
        {
            throw input.Error($"The time {Wording.Quote(cell)} is too large for Unix seconds. Give {Option.Slice} as a "
                + "number in the unit of the times, such as 3600000 for an hour of milliseconds.");
        }

        if (times.Count == 0 || times[^1] != time)
        {
            times.Add(time);
        }

        return times.Count - 1;
    }

    public (int[] LayerOfKey, string[] Names) Close()
    {
        if (times.Count == 0)
        {
            return ([], []);
        }

        decimal start = times.Min(), end = times.Max();
        CheckTimes(start, end);
        OrderedDictionary<long, int> mentioned = [];
        int[] layers = new int[times.Count];
        for (int key = 0; key < layers.Length; key++)
        {
            mentioned.TryAdd((long)((times[key] - start) / length.Value), 0, out layers[key]);
        }

        long[] slices = [.. mentioned.Keys.Order()];
        int[] layerOfMention = [.. mentioned.Keys.Select(slice => Array.BinarySearch(slices, slice))];
        foreach (ref int layer in layers.AsSpan())
        {
            layer = layerOfMention[layer];
        }

        Garbage.Drop(times);
        Notice(start, end, slices);
        return (layers, Array.ConvertAll(slices, slice => Invariant($"{slice + 1}")));
    }

    private void CheckTimes(decimal start, decimal end)
    {
        if ((end - start) / MostSlices > length.Value)
        {
            throw input.Error(0, $"{Option.Slice} is so short that the slices cannot be numbered. Make it longer.");
        }

        if (!cells.AreDates && length.HasUnit && times.TrueForAll(Times.LooksLikeDate))
        {
            throw input.Error(
                0, Invariant($"Times such as {start} look like dates, and would be misread as Unix seconds. ")
                + $"Write dates as 2024-01-31. If they are seconds, give {Option.Slice} as a number of seconds.");
        }
    }

    private void Notice(decimal start, decimal end, long[] slices)
    {
        long count = slices[^1] + 1, empty = count - slices.Length;
        input.Notice(count == 1
            ? $"All times, from {Text(start)} to {Text(end)}, fall into one slice. "
                + $"For more, make {Option.Slice} shorter."
            : $"The times from {Text(start)} to {Text(end)} were cut into {Wording.Count(count, "slice")}"
                + (empty == 0 ? "." : Invariant($", of which {empty:N0} {(empty == 1 ? "has" : "have")} no events.")));

        string Text(decimal time) => cells.AreDates ? Times.Text(time) : Invariant($"{time}");
    }
}
