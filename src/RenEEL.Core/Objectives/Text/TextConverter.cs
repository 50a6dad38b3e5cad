using System.ComponentModel;
using System.Globalization;

namespace RenEEL;

/// <summary>Lets a configuration binder read a setting from text.</summary>
internal abstract class TextConverter<T>(Func<string, T> parse) : TypeConverter
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string);

    /// <summary>Serializers that honor type converters would otherwise write text in place of the object.</summary>
    public override bool CanConvertTo(ITypeDescriptorContext? context, Type? destinationType) => false;

    public override object? ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? parse(text) : throw GetConvertFromException(value);
}
