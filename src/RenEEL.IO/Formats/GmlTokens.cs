using System.Net;
using System.Text;

namespace RenEEL.IO;

/// <summary>Walks the key-value pairs of GML, whose values are words, quoted strings and lists in brackets.</summary>
internal sealed class GmlTokens
{
    private readonly TextInput input;
    private readonly StringBuilder text = new();
    private readonly Stack<long> openLines = [];

    public GmlTokens(TextInput input)
    {
        this.input = input;
        input.Line = 1;
    }

    /// <summary>Whether the last value stood in quotes, and so is text even if it has only digits.</summary>
    public bool WasQuoted { get; private set; }

    /// <summary>Reads the next pair of the current list, or leaves that list and returns false.</summary>
    /// <param name="key">The key.</param>
    /// <param name="value">The value, or null for a list, which has then been entered.</param>
    public bool NextPair(out string key, out string? value)
    {
        (key, value) = ("", null);
        int first = SkipSpace();
        if (first is < 0 or ']')
        {
            input.Read();
            bool wasOpen = openLines.TryPop(out long line);
            return wasOpen == (first == ']') ? false
                : wasOpen ? throw input.Error(line, "The '[' here is never closed.")
                : throw input.Error("This ']' closes nothing.");
        }

        key = ReadValue();
        if (first == '"' || key is not [(>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_', ..])
        {
            throw input.Error($"Expected a GML key, and found {Wording.Quote(first == '[' ? "[" : key)}.");
        }

        switch (SkipSpace())
        {
            case < 0 or ']':
                throw input.Error($"The key {Wording.Quote(key)} has no value.");
            case '[' when openLines.Count == Limits.Depth:
                throw input.Error(Invariant($"Lists are nested deeper than the limit of {Limits.Depth:N0}."));
            case '[':
                input.Read();
                openLines.Push(input.Line);
                return true;
            default:
                value = ReadValue();
                return true;
        }
    }

    /// <summary>Passes over the rest of the current list.</summary>
    public void SkipList()
    {
        for (int depth = openLines.Count; openLines.Count >= depth;)
        {
            NextPair(out _, out _);
        }
    }

    private int SkipSpace()
    {
        bool comment = false;
        for (int next; (next = input.Peek()) >= 0; input.ReadCountingLines())
        {
            comment = next == '#' || (comment && next is not ('\n' or '\r'));
            if (!comment && !char.IsWhiteSpace((char)next))
            {
                return next;
            }
        }

        return -1;
    }

    private static bool EndsWord(int next) => next is '[' or ']' or '"' || char.IsWhiteSpace((char)next);

    private string ReadValue()
    {
        long line = input.Line;
        bool quoted = input.Peek() == '"' && input.ReadCountingLines() == '"';
        WasQuoted = quoted;

        // Most words end well inside the window, and need no copying one character at a time.
        if (!quoted && input.Buffered.IndexOfAnyExceptInRange('#', 'z') is > 0 and var length
            && input.Buffered[..length] is var word && EndsWord(input.Buffered[length]) && !word.ContainsAny('[', ']'))
        {
            string whole = word.ToString();
            input.Advance(length);
            return whole;
        }

        text.Clear();
        while (input.Peek() is >= 0 and var next && (quoted ? next != '"' : !EndsWord(next)))
        {
            if (text.Append(input.ReadCountingLines()).Length > Limits.RecordLength)
            {
                throw input.Error(
                    line, Invariant($"A value is longer than the limit of {Limits.RecordLength:N0} characters."));
            }
        }

        return !quoted ? text.ToString()
            : input.Read() == '"' ? WebUtility.HtmlDecode(text.ToString())
            : throw input.Error(line, "The quote here is never closed.");
    }
}
