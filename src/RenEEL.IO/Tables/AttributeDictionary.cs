namespace RenEEL.IO;

/// <summary>Reads networkx's attributes of an edge, such as <c>{'weight': 2.5, 'colour': 'red'}</c>.</summary>
internal static class AttributeDictionary
{
    /// <summary>Offers each key as the weight's, and returns the value of the best, or nothing.</summary>
    public static ReadOnlySpan<char> WeightIn(ReadOnlySpan<char> text, EdgeAttributes attributes)
    {
        ReadOnlySpan<char> weight = [];
        while (text.IndexOfAny('\'', '"') is >= 0 and var open
            && text[(open + 1)..].IndexOf(text[open]) is >= 0 and var length)
        {
            var key = text.Slice(open + 1, length);
            text = text[(open + length + 2)..];
            if (text is [':', .. var rest] && rest.IndexOfAny(',', '}') is >= 0 and var end)
            {
                // NumPy prints a number as np.float64(2.5).
                var value = rest[..end].Trim();
                value = value.StartsWith("np.") && value is [.., ')'] ? value[(value.IndexOf('(') + 1)..^1] : value;
                weight = attributes.Offer(key.ToString(), value) ? value.Trim("'\"") : weight;
            }
        }

        return weight;
    }
}
