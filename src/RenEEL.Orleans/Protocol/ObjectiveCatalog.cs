namespace RenEEL.Orleans;

/// <summary>The built-in objectives and some of an app's own, by name. No name has two meanings.</summary>
internal sealed class ObjectiveCatalog
{
    private readonly SortedDictionary<string, Objective> own = new(StringComparer.Ordinal);

    public ObjectiveCatalog(IEnumerable<Objective> objectives)
    {
        ArgumentNullException.ThrowIfNull(objectives);
        foreach (var objective in objectives)
        {
            if (objective is null)
            {
                throw new ArgumentException("An objective is null.", nameof(objectives));
            }

            // A built-in one needs no entry, and must not stand for its kind at another parameter.
            if (BuiltIn(objective.Name, objective.Parameter) is null
                && !own.TryAdd(objective.Name, objective) && !own[objective.Name].Equals(objective))
            {
                throw new ArgumentException(
                    $"Two objectives are named '{objective.Name}', and silos know them only by name.",
                    nameof(objectives));
            }
        }
    }

    public Objective Find(string name, double parameter) =>
        own.GetValueOrDefault(name) ?? BuiltIn(name, parameter) ?? throw new ArgumentException(
            $"No objective is named '{name}'. Besides the built-in ones, the silo has "
                + (own.Count == 0 ? "none" : string.Join(", ", own.Keys))
                + ". Add it to RenEELSiloOptions.Objectives.");

    private static Objective? BuiltIn(string name, double parameter)
    {
        try
        {
            return Objective.FromName(name, parameter);
        }
        catch (ArgumentException error) when (error is not ArgumentOutOfRangeException)
        {
            return null;
        }
    }
}
