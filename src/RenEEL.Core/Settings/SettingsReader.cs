using System.Globalization;
using System.Numerics;

namespace RenEEL;

/// <summary>Reads options from settings that are text. It uses no reflection, and passes over nothing.</summary>
internal static class SettingsReader
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

    public static RenEELOptions Read(IEnumerable<KeyValuePair<string, string?>> settings)
    {
        ArgumentNullException.ThrowIfNull(settings);
        var options = new RenEELOptions();
        var groups = settings.Where(setting => !string.IsNullOrEmpty(setting.Value))
            .Select(setting => (Path: setting.Key.Split(':', 2), setting.Value))
            .GroupBy(
                setting => setting.Path[0],
                setting => new Part(setting.Path is [_, var key] ? key : null, setting.Value!),
                StringComparer.OrdinalIgnoreCase);
        foreach (var group in groups)
        {
            try
            {
                options = With(options, group.Key, [.. group]);
            }
            catch (ArgumentException error)
            {
                throw new ArgumentException($"The setting {group.Key} is invalid. {error.Message}", error);
            }
        }

        OptionChecks.Check(options);
        return options;
    }

    private static RenEELOptions With(RenEELOptions options, string key, Part[] parts) => key.ToLowerInvariant() switch
    {
        "seed" => options with { Seed = Whole<long>(One(parts)) },
        "objective" => options with { Objective = ReadObjective(parts) },
        "effort" => options with { Effort = BuiltInNames.Find(One(parts), "effort", Enum.GetValues<Effort>()) },
        "timelimit" => options with { TimeLimit = Time(One(parts)) },
        "threads" => options with { Threads = Whole<int>(One(parts)) },
        "initialpartition" => options with { InitialPartition = List(parts, Whole<int>) },
        "moveprice" => options with { MovePrice = Real(One(parts)) },
        "maxcommunitysize" => options with { MaxCommunitySize = Whole<int>(One(parts)) },
        "mincommunitysize" => options with { MinCommunitySize = Whole<int>(One(parts)) },
        "pins" => options with { Pins = List(parts, Whole<int>) },
        "learner" => options with { Learner = BuiltInNames.Learner(One(parts)) },
        "basealgorithms" => options with { BaseAlgorithms = List(parts, BuiltInNames.Algorithm) },
        "reducedbasealgorithms" => options with { ReducedBaseAlgorithms = List(parts, BuiltInNames.Algorithm) },
        "ensemblesize" => options with { EnsembleSize = Whole<int>(One(parts)) },
        "reducedensemblesize" => options with { ReducedEnsembleSize = Whole<int>(One(parts)) },
        "window" => options with { Window = Whole<int>(One(parts)) },
        "keepensembles" => options with { KeepEnsembles = BuiltInNames.Find(One(parts), "truth value", [true, false]) },
        "taskrunner" or "progress" => throw new ArgumentException("It is an object, which only code can give."),
        _ => throw new ArgumentException("No option has that name."),
    };

    private static Objective ReadObjective(Part[] parts) =>
        parts.OrderBy(part => part.Key, StringComparer.OrdinalIgnoreCase).ToArray() switch
        {
            [(null, var text)] => ObjectiveConverter.Parse(text),
            [var name] when "Name".Equals(name.Key, AnyCase) => ObjectiveConverter.Create(name.Value, null),
            [var name, var parameter]
                when "Name".Equals(name.Key, AnyCase) && "Parameter".Equals(parameter.Key, AnyCase) =>
                ObjectiveConverter.Parse(name.Value, parameter.Value),
            _ => throw new ArgumentException("Give either one text, such as cpm:0.05, or a Name and a Parameter."),
        };

    private static string One(Part[] parts) =>
        parts is [(null, var value)] ? value : throw new ArgumentException("It takes one plain value.");

    private static T[] List<T>(Part[] parts, Func<string, T> parse)
    {
        if (parts is [(null, var text)])
        {
            return Array.ConvertAll(text.Split(','), item => parse(item));
        }

        SortedDictionary<int, T> items = [];
        return parts.All(part =>
            int.TryParse(part.Key, CultureInfo.InvariantCulture, out int at) && items.TryAdd(at, parse(part.Value)))
            ? [.. items.Values]
            : throw new ArgumentException("Give either one text with commas between the items, or a list.");
    }

    private static T Whole<T>(string text)
        where T : struct, IBinaryInteger<T>, IMinMaxValue<T> =>
        T.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var value)
            ? value
            : throw new ArgumentException($"'{text}' is no whole number up to {T.MaxValue}.");

    private static double Real(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : throw new ArgumentException($"'{text}' is no number such as 2.5.");

    /// <summary>
    /// .NET reads "5" as five days, "1:30" as an hour and a half, and "24:00:00" as 24 days, which nobody means.
    /// </summary>
    private static TimeSpan Time(string text)
    {
        string[] parts = text.Split(':');
        var culture = CultureInfo.InvariantCulture;
        bool hasHours = ushort.TryParse(parts[0], NumberStyles.None, culture, out ushort hours) && parts.Length == 3;
        return parts.Length >= 3 && TimeSpan.TryParse(hasHours ? $"0:{parts[1]}:{parts[2]}" : text, culture, out var time)
            ? time + TimeSpan.FromHours(hasHours ? hours : 0)
            : throw new ArgumentException($"'{text}' is not hours:minutes:seconds, such as 00:00:05.");
    }

    /// <summary>A value, and the key that it has below its option's name, if any.</summary>
    private readonly record struct Part(string? Key, string Value);
}
