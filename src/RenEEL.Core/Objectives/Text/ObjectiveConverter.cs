using System.Globalization;
using static System.FormattableString;

namespace RenEEL;

/// <summary>Reads an objective as people write it: a name in any letter case, and perhaps <c>:parameter</c>.</summary>
internal sealed class ObjectiveConverter() : TextConverter<Objective>(Parse)
{
    public static Objective Parse(string text) =>
        text.Split(':', 2) is [var name, var parameter] ? Parse(name, parameter) : Create(text, null);

    public static Objective Parse(string name, string parameter) =>
        double.TryParse(parameter, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? Create(name, value)
            : throw new ArgumentException($"The parameter of {name} is '{parameter}'. Write a number, such as 0.05.");

    /// <summary>Stricter than <see cref="Objective.FromName"/>: a parameter is never ignored.</summary>
    public static Objective Create(string name, double? parameter)
    {
        var objective = Objective.FromName(name.Trim().ToLowerInvariant(), parameter ?? 1);
        if (parameter is null && objective.Name == "cpm")
        {
            throw new ArgumentException("The objective cpm has no default resolution. Give one, as in cpm:0.05.");
        }

        return parameter is null || parameter == objective.Parameter
            ? objective
            : throw new ArgumentException(
                Invariant($"The objective {objective} takes no parameter, but has {parameter}."));
    }

    /// <summary>The text that <see cref="Parse(string)"/> reads back.</summary>
    public static string Format(Objective objective) =>
        objective is OwnObjective || (objective.Name != "cpm" && objective.Equals(Create(objective.Name, null)))
            ? objective.Name
            : Invariant($"{objective.Name}:{objective.Parameter}");
}
