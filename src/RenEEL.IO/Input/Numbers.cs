using System.Globalization;

namespace RenEEL.IO;

/// <summary>Parses numbers the same way in every culture.</summary>
internal static class Numbers
{
    /// <summary>Any number of this many digits fits in 64 bits.</summary>
    public const int MaxDigits = 18;

    /// <summary>Parses bare digits.</summary>
    public static bool TryWhole(ReadOnlySpan<char> text, out long value)
    {
        value = 0;
        foreach (char character in text)
        {
            if (!char.IsAsciiDigit(character))
            {
                return false;
            }

            value = (10 * value) + (character - '0');
        }

        return text.Length is > 0 and <= MaxDigits;
    }

    /// <summary>Parses digits that print back as they are, which 007 does not.</summary>
    public static bool TryCanonical(ReadOnlySpan<char> text, out long value) =>
        TryWhole(text, out value) && (text[0] != '0' || text.Length == 1);

    public static bool TryReal(ReadOnlySpan<char> text, out double value)
    {
        if (TryWhole(text, out long whole))
        {
            value = whole;
            return true;
        }

        // Some locales and all typeset tables have a minus sign that is no hyphen.
        text = text is ['\u2212', .. var size] ? $"-{size}" : text;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
    }

    /// <summary>Parses a count in a header, and refuses one beyond its limit before anything is made of it.</summary>
    public static long Count(TextInput input, ReadOnlySpan<char> text, string noun, long limit)
    {
        if (TryWhole(text, out long count) && count <= limit)
        {
            return count;
        }

        throw input.Error(text.IsEmpty || text.ContainsAnyExceptInRange('0', '9')
            ? $"Expected the number of {noun}, and found {Wording.Quote(text)}."
            : Invariant($"The file claims {Wording.Quote(text)} {noun}. The limit is {limit:N0}."));
    }

    /// <summary>Parses the number of a node, from 1, and returns it from 0.</summary>
    public static int Node(TextInput input, ReadOnlySpan<char> text, int nodeCount) =>
        TryWhole(text, out long node) && node >= 1 && node <= nodeCount
            ? (int)node - 1
            : throw input.Error(Invariant(
                $"Expected a node from 1 to {nodeCount}, and found {(text.IsEmpty ? "none" : Wording.Quote(text))}."));
}
