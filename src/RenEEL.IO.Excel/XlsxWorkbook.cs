using System.IO.Compression;

namespace RenEEL.IO;

/// <summary>Finds the parts of an .xlsx or .xlsm workbook, Transitional or Strict.</summary>
/// <remarks>
/// No library fits. ExcelDataReader 3.6 cannot read a Strict workbook. It and MiniExcel 1.47 misread dates that count
/// from 1904, and walk every cell up to the farthest that has a style. ClosedXML loads all sheets into memory.
/// </remarks>
internal static class XlsxWorkbook
{
    private static readonly Uri Folder = new("package://workbook/xl/");

    public static IEnumerable<WorkbookSheet> ReadSheets(Stream workbook)
    {
        using var zip = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
        var parts = zip.Entries.ToLookup(entry => entry.FullName.Replace('\\', '/'), StringComparer.OrdinalIgnoreCase);
        var book = Part("workbook.xml") ?? throw (Part("workbook.bin") is null
            ? new InvalidDataException("The zip file has no workbook.")
            : new WorkbookException("This is a binary workbook (.xlsb), which cannot be read. Save it as .xlsx."));
        var links = XlsxXml.Elements(Part("_rels/workbook.xml.rels")).Where(xml => xml.LocalName == "Relationship")
            .Select(xml => (Id: xml["Id"], Type: xml["Type"]?.Split('/')[^1], Target: xml["Target"] ?? "")).ToList();
        var targets = links.ToLookup(link => link.Id, link => link.Target);
        var (sheets, countsFrom1904) = ReadBook(book);
        var styles = new XlsxStyles(Linked("styles"), countsFrom1904);
        List<string> strings = [.. XlsxXml.Elements(Linked("sharedStrings"))
            .Where(xml => xml.LocalName == "si").Select(xml => CellText.Of(xml.RichText()))];
        foreach (var (name, link, isHidden) in sheets)
        {
            // A sheet of macros has no part.
            var part = targets[link].FirstOrDefault() is not { } target ? null
                : Part(target) ?? throw new InvalidDataException("The part of a sheet is missing.");
            yield return new WorkbookSheet(name, new XlsxSheet(part, strings, styles).Rows()) { IsHidden = isHidden };
        }

        ZipArchiveEntry? Part(string target) =>
            parts[Uri.UnescapeDataString(new Uri(Folder, target).AbsolutePath)[1..]].FirstOrDefault();

        ZipArchiveEntry? Linked(string type) => Part(links.Find(link => link.Type == type).Target ?? $"{type}.xml");
    }

    private static (List<(string Name, string? Link, bool IsHidden)> Sheets, bool CountsFrom1904) ReadBook(
        ZipArchiveEntry book)
    {
        List<(string, string?, bool)> sheets = [];
        bool countsFrom1904 = false;
        foreach (var xml in XlsxXml.Elements(book))
        {
            countsFrom1904 |= xml.LocalName == "workbookPr" && xml["date1904"] is "1" or "true";
            if (xml is { LocalName: "sheet", Depth: 2 })
            {
                var (name, isHidden) = (XlsxXml.Unescaped(xml["name"] ?? ""), xml["state"] is "hidden" or "veryHidden");
                string? link = null;
                while (xml.MoveToNextAttribute())
                {
                    link = xml.LocalName == "id" ? xml.Value : link;
                }

                sheets.Add((name, link, isHidden));
            }
        }

        return (sheets, countsFrom1904);
    }
}
