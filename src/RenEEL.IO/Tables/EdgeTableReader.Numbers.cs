using System.Runtime.CompilerServices;

namespace RenEEL.IO;

internal sealed partial class EdgeTableReader
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryNode(ReadOnlySpan<char> text, ref int index, out long node)
    {
        int start = index;
        node = 0;
        for (uint digit; (digit = (uint)(text[index] - '0')) <= 9; index++)
        {
            node = (10 * node) + digit;
        }

        return (uint)(index - start - 1) < Numbers.MaxDigits && (text[start] != '0' || index == start + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryGap(ReadOnlySpan<char> text, ref int index, char delimiter)
    {
        int start = index;
        index = delimiter == ' ' ? SkipBlanks(text, index) : text[index] == delimiter ? index + 1 : index;
        return index > start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SkipBlanks(ReadOnlySpan<char> text, int index)
    {
        while (text[index] is ' ' or '\t')
        {
            index++;
        }

        return index;
    }

    /// <summary>
    /// The fast path: takes lines of two whole numbers, and perhaps further numbers, straight from the input's window.
    /// It stops before any other line, and leaves that one to the general path.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadLinesOfNumbers()
    {
        // Every scan stops at a line end, so whole lines need no other check for the end of the text. The character
        // after the last of them shows whether a CR has an LF.
        var text = input.Buffered;
        int done = 0, lastEnd = text.IsEmpty ? -1 : text[..^1].LastIndexOfAny('\n', '\r');
        int mostCells = Math.Min(width, unread.FirstEmpty);
        char delimiter = sample.Splitter.HasTabsOnly ? '\t' : sample.Delimiter;
        for (int index = 0; index <= lastEnd; done = ++index)
        {
            index = delimiter == ' ' ? SkipBlanks(text, index) : index;
            if (!TryNode(text, ref index, out long source) || !TryGap(text, ref index, delimiter)
                || !TryNode(text, ref index, out long target))
            {
                break;
            }

            int cells = 2, weightStart = 0, weightEnd = 0;
            for (int cell = 2; TryGap(text, ref index, delimiter); cell++)
            {
                int start = index;
                while (text[index] is (>= '0' and <= '9') or '.' or '-' or '+' or 'e' or 'E')
                {
                    index++;
                }

                cells = index > start ? cell + 1 : cells;
                if (index > start && cell == columns.Weight)
                {
                    (weightStart, weightEnd) = (start, index);
                }
            }

            index += text[index] == '\r' && text[index + 1] == '\n' ? 1 : 0;
            if (text[index] is not ('\n' or '\r') || cells > mostCells || (cells < width && width > 3))
            {
                break;
            }

            input.Line++;
            if (weightEnd == 0)
            {
                edges.Add(sources.KeyOf(source), targets.KeyOf(target));
            }
            else
            {
                AddWeighted(sources.KeyOf(source), targets.KeyOf(target), text[weightStart..weightEnd]);
            }
        }

        input.Advance(done);
    }
}
