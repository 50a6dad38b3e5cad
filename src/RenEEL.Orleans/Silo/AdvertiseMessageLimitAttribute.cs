using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Orleans.Configuration;
using Orleans.Metadata;

namespace RenEEL.Orleans;

/// <summary>
/// Puts the silo's <c>MaxMessageBodySize</c> into its manifest, which Orleans hands to every other silo.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class AdvertiseMessageLimitAttribute : Attribute, IGrainPropertiesProviderAttribute
{
    private const string Key = "reneel.message-limit";

    /// <summary>Returns null for a silo that has no worker grain, or one that speaks an earlier protocol.</summary>
    public static int? Read(GrainManifest manifest) =>
        manifest.Grains.TryGetValue(GrainType.Create(WorkerGrain.TypeName), out var grain)
        && int.TryParse(grain.Properties.GetValueOrDefault(Key), CultureInfo.InvariantCulture, out int limit)
            ? limit
            : null;

    public void Populate(
        IServiceProvider services, Type grainClass, GrainType grainType, Dictionary<string, string> properties) =>
        properties[Key] = services.GetRequiredService<IOptions<SiloMessagingOptions>>().Value.MaxMessageBodySize
            .ToString(CultureInfo.InvariantCulture);
}
