using System.Text;

namespace RenEEL.IO;

/// <summary>
/// The text of a file through a moving window: by line for our parsers, and as a <see cref="TextReader"/> for the XML
/// library. It also words the errors, since it knows the line.
/// </summary>
internal sealed class TextInput : TextReader
{
    private const int Window = 1 << 16;

    private readonly TextDecoder decoder;
    private char[] buffer = new char[Window];
    private int start;
    private int end;
    private long recordLength;
    private bool midLine;
    private StringBuilder? transcript;

    public TextInput(PeekedStream bytes, Origin origin, Encoding? encoding)
    {
        decoder = new TextDecoder(bytes, encoding);
        Origin = origin;
        var head = Peek(Window / 2);
        if (head.Count('\0') > 1 + (head.Length / 16))
        {
            throw Error(0, $"This is not a text file. If it is, name its encoding with {Option.Encoding}.");
        }

        IsBlank = IsDrained && head.IsWhiteSpace();
    }

    public Origin Origin { get; }

    /// <summary>The extension, in lower case and with its dot, once any compression is taken off.</summary>
    public string Extension => Origin.Extension;

    public bool IsBlank { get; }

    /// <summary>
    /// The number of the line being worked on. A parser that does not read by line keeps it up itself.
    /// </summary>
    public long Line { get; set; }

    /// <summary>Whether <see cref="Buffered"/> holds all that is left.</summary>
    public bool IsDrained { get; private set; }

    /// <summary>The characters that have been decoded and not yet used.</summary>
    public ReadOnlySpan<char> Buffered => buffer.AsSpan(start, end - start);

    /// <summary>What ended the line that has just been read.</summary>
    public string LastLineEnd => buffer.AsSpan(0, start) switch
    {
        [.., '\r', '\n'] => "\r\n",
        [.., '\r'] => "\r",
        _ => "\n",
    };

    public GraphFileException Error(string cause) => Error(Line, cause);

    public GraphFileException Error(long line, string cause, Exception? inner = null) =>
        Origin.Error(line, cause, inner);

    public void Notice(string text) => Origin.Notice(text);

    /// <summary>Returns a copy of the text from here on, which grows as the text is read.</summary>
    public StringBuilder Transcribe() => transcript = new StringBuilder().Append(Buffered);

    /// <summary>Reads to the end, so that a checksum is checked, and returns all notices.</summary>
    public IReadOnlyList<string> Finish()
    {
        do
        {
            start = end;
        }
        while (Fill());

        if (decoder.FellBack)
        {
            Notice($"Bytes that are not UTF-8 were read as Windows-1252. If names look wrong, use {Option.Encoding}.");
        }

        return Origin.Notices;
    }

    /// <summary>Returns at least so many characters, or all that are left, without using them up.</summary>
    public ReadOnlySpan<char> Peek(int count)
    {
        while (end - start < count && Fill())
        {
        }

        return Buffered;
    }

    public void Advance(int count) => start += count;

    /// <summary>Reads a line that ends in LF, CR LF or CR. It is valid until the next read.</summary>
    public bool NextLine(out ReadOnlySpan<char> line) => Next(out line, whole: true, out _);

    /// <summary>Reads a line, or as many of its words as the window holds, so that it may be of any length.</summary>
    public bool NextWords(out ReadOnlySpan<char> words, out bool endsLine) =>
        Next(out words, whole: false, out endsLine);

    public void SkipToLine(long line)
    {
        while (Line < line - 1 && NextLine(out _))
        {
        }
    }

    /// <summary>Reads one character, and keeps <see cref="Line"/> up.</summary>
    public char ReadCountingLines()
    {
        char character = (char)Read();
        Line += character == '\n' || (character == '\r' && Peek() != '\n') ? 1 : 0;
        return character;
    }

    /// <summary>Tells that a library has finished a tag, which starts the count for the next one.</summary>
    public void EndRecord() => recordLength = 0;

    public override int Peek() => start < end || Fill() ? buffer[start] : -1;

    public override int Read() => start < end || Fill() ? buffer[start++] : -1;

    public override int Read(char[] target, int index, int count) => Read(target.AsSpan(index, count));

    public override int Read(Span<char> target)
    {
        int count = Math.Min(Peek(1).Length, Math.Min(target.Length, Window));
        Buffered[..count].CopyTo(target);
        start += count;
        return (recordLength += count) > Limits.RecordLength ? throw TooLong() : count;
    }

    private bool Next(out ReadOnlySpan<char> text, bool whole, out bool endsLine)
    {
        for (int searched = 0; ; Fill())
        {
            var rest = Buffered;
            int found = rest[searched..].IndexOfAny('\n', '\r');
            int length = found < 0 ? rest.Length : searched + found;

            // A CR at the edge of the window may be half of a CR LF.
            endsLine = IsDrained || (found >= 0 && (rest[length] == '\n' || length + 1 < rest.Length));
            searched = length;
            if (!endsLine && (whole || length < Window / 2 || (length = rest.LastIndexOfAny(' ', '\t')) <= 0))
            {
                continue;
            }

            text = rest[..length];
            start += length + (!endsLine || found < 0 ? 0 : rest[length..] is ['\r', '\n', ..] ? 2 : 1);
            bool any = midLine || !rest.IsEmpty;
            Line += any && !midLine ? 1 : 0;
            midLine = !endsLine;
            return any;
        }
    }

    private bool Fill()
    {
        if (IsDrained)
        {
            return false;
        }

        if (buffer.Length - end < 2)
        {
            int length = end - start;
            char[] target = length > Limits.RecordLength ? throw TooLong()
                : length > buffer.Length * 3 / 4 ? new char[2 * buffer.Length] : buffer;
            Buffered.CopyTo(target);
            (buffer, start, end) = (target, 0, length);
        }

        try
        {
            int count = decoder.Read(buffer.AsSpan(end));
            transcript?.Append(buffer, end, count);
            end += count;
            IsDrained = count == 0;
            return count > 0;
        }
        catch (DecoderFallbackException error)
        {
            throw Error(
                0, $"The text is not valid {decoder.EncodingName}. Name its encoding with {Option.Encoding}.", error);
        }
    }

    public GraphFileException TooLong(long? line = null) => Error(line ?? Line + 1, Invariant(
        $"A line, a quoted value or a tag is longer than the limit of {Limits.RecordLength:N0} characters."));
}
