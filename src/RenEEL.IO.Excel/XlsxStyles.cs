using System.Buffers;
using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace RenEEL.IO;

/// <summary>Tells dates and durations from other numbers, which only the style of their cell does.</summary>
internal sealed partial class XlsxStyles
{
    /// <summary>The day 1 January 10000, which no date reaches.</summary>
    private const double LastDay = 2_958_466;

    private const int DaysFrom1900To1904 = 1462;

    private static readonly SearchValues<char> DateParts = SearchValues.Create("ymdhsYMDHS");

    private readonly List<Meaning> meanings = [];
    private readonly bool countsFrom1904;

    public XlsxStyles(ZipArchiveEntry? part, bool countsFrom1904)
    {
        this.countsFrom1904 = countsFrom1904;
        Dictionary<string, Meaning> custom = [];
        string list = "";
        foreach (var xml in XlsxXml.Elements(part))
        {
            list = xml.Depth == 1 ? xml.LocalName : list;
            string id = xml["numFmtId"] ?? "0";
            if ((list, xml.LocalName) is ("numFmts", "numFmt"))
            {
                custom[id] = MeaningOf(xml["formatCode"] ?? "");
            }
            else if ((list, xml.LocalName) is ("cellXfs", "xf"))
            {
                meanings.Add(custom.TryGetValue(id, out var meaning) ? meaning : BuiltIn(id));
            }
        }
    }

    private enum Meaning
    {
        Number,
        Date,
        Duration,
    }

    /// <summary>Returns a number as the double, date or duration that its style makes it.</summary>
    public object ValueOf(double number, int style)
    {
        // Excel counts 29 February 1900, a day that never was.
        double day = countsFrom1904 ? number + DaysFrom1900To1904 : number is >= 0 and < 60 ? number + 1 : number;
        return meanings.ElementAtOrDefault(style) switch
        {
            Meaning.Date when day is >= 0 and < LastDay => DateTime.FromOADate(day),
            Meaning.Duration when Math.Abs(number) < LastDay =>
                TimeSpan.FromMilliseconds(Math.Round(number * TimeSpan.MillisecondsPerDay)),
            _ => number,
        };
    }

    /// <summary>The formats from 27 to 36 and from 50 to 58 are the dates of East Asian locales.</summary>
    private static Meaning BuiltIn(string id) => int.Parse(id, CultureInfo.InvariantCulture) switch
    {
        46 => Meaning.Duration,
        (>= 14 and <= 22) or (>= 27 and <= 36) or 45 or 47 or (>= 50 and <= 58) => Meaning.Date,
        _ => Meaning.Number,
    };

    private static Meaning MeaningOf(string format)
    {
        string code = Literal().Replace(format, "").Split(';')[0];
        return code.Contains('[') ? Meaning.Duration
            : code.AsSpan().ContainsAny(DateParts) ? Meaning.Date
            : Meaning.Number;
    }

    /// <summary>Quoted and escaped text, padding, and anything in brackets but elapsed time such as [h].</summary>
    [GeneratedRegex(@"""[^""]*""|[\\_*].|\[(?![hmsHMS]{1,9}\])[^\[\]]*\]")]
    private static partial Regex Literal();
}
