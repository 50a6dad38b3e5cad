using System.Text;
using Microsoft.Extensions.Configuration;

namespace RenEEL.Tests;

internal static class Configurations
{
    /// <summary>The configuration that an appsettings.json with these properties gives.</summary>
    public static IConfiguration Of(string properties) =>
        new ConfigurationBuilder().AddJsonStream(new MemoryStream(Encoding.UTF8.GetBytes($"{{{properties}}}"))).Build();

    public static IEnumerable<TestCaseData> Objectives =>
    [
        new("modularity", Objective.Modularity()),
        new("Modularity:2.5", Objective.Modularity(2.5)),
        new("cpm:0.05", Objective.ConstantPotts(0.05)),
        new(" CPM : 5e-2 ", Objective.ConstantPotts(0.05)),
        new("DENSITY", Objective.ModularityDensity()),
        new("Excess-Density", Objective.ExcessModularityDensity()),
        new("generalized-density", Objective.GeneralizedModularityDensity()),
        new("generalized-density:0", Objective.GeneralizedModularityDensity(0)),
    ];

    public static IEnumerable<TestCaseData> BadObjectives =>
    [
        new("surprise", "No objective is named 'surprise'. Use modularity, cpm"),
        new("cpm", "no default resolution"),
        new("cpm:", "Write a number"),
        new("cpm:0,05", "'0,05'"),
        new("cpm:1:2", "'1:2'"),
        new("cpm:-1", "from 0 to 1e12"),
        new("modularity:NaN", "from 0 to 1e12"),
        new("density:2", "takes no parameter"),
    ];

    /// <summary>All the choices that a class lists, so that a new one cannot be left without a name.</summary>
    public static IEnumerable<object> Listed(Type choices) =>
        choices.GetProperties().Select(property => property.GetValue(null)!);
}
