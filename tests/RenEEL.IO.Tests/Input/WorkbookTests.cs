using System.Text;

namespace RenEEL.IO.Tests;

public class WorkbookTests
{
    private const string Calls = "Calls in May\n\nFrom|To|Weight\nLee, A|5\" disk|1.234\n5\" disk|7|2";
    private static readonly GraphReadOptions Excel = new() { Workbooks = ExcelWorkbooks.Reader };

    [TestCase(Calls, "7-5\" disk:2 Lee, A-5\" disk:1.234")]
    [TestCase("|a|b\na|0|2\nb|2|0", "a-b:2")]
    [TestCase("\n||a|b\n|a|0|2\n|b|2|0", "a-b:2")]
    [TestCase("source;target\na;b", "a-b")]
    public void A_sheet_is_read_as_a_table(string cells, string expected) =>
        Read(Workbook(("Empty", ""), ("Sheet1", cells)), null, Excel).Show().ShouldBe(expected);

    [TestCase(null, "Edges", "a-b")]
    [TestCase("may", "May", "c-d")]
    [TestCase("3", "May", "c-d")]
    public void A_sheet_is_chosen_by_its_name_or_by_the_user(string? sheet, string name, string expected)
    {
        var file =
            Read(Workbook(("Nodes", "a|x"), ("Edges", "a|b"), ("May", "c|d")), null, Excel with { Sheet = sheet });
        (file.Summary.Entry, file.Show()).ShouldBe((name, expected));
    }

    [TestCase(null, "More than one sheet could be the graph: 'May', 'June'")]
    [TestCase("July", "no single sheet 'July'")]
    [TestCase("June", "g.xlsx, 'June', line 3: The weight 'x'")]
    public void A_doubt_or_a_fault_names_the_sheet(string? sheet, string message) =>
        Should.Throw<GraphFileException>(() => Read(
            Workbook(("May", Calls), ("June", "from|to|weight\n\na|b|x")), "g.xlsx", Excel with { Sheet = sheet }))
            .Message.ShouldContain(message);

    [Test]
    public void A_partition_comes_from_the_sheet_of_nodes() =>
        PartitionReader.Read(new MemoryStream(Workbook(("Edges", "a|b"), ("Nodes", "id|group\na|x\nb|y"))), Excel)
            .ToLabels(["b", "a"]).ShouldBe([1, 0]);

    [Test]
    public void A_cell_that_is_merged_downwards_stands_in_each_of_its_rows() => Read(
        Package(("S", Rows("from|to\na|b\n|c\n|d")
            + "</sheetData><mergeCells><mergeCell ref='A2:A3'/></mergeCells><sheetData>")),
        null, Excel).Show().ShouldBe("a-b a-c d");

    [Test]
    public void A_stray_cell_in_the_far_corner_is_refused() =>
        Should.Throw<GraphFileException>(() => Read(
            Package(("S", """<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>""")), null, Excel))
            .Cause.ShouldContain("limit");

    [Test]
    public void Mutated_workbooks_load_or_get_the_typed_exception() => Mutations.Run(
        [("file", Workbook(("S", Calls))), ("xml", Bytes(Rows(Calls))), ("cells", Bytes(Calls)),
            ("cells", Bytes("a|b\nb|c"))],
        (bytes, level, _) => Read(options: Excel, bytes: level switch
        {
            "xml" => Package(("S", Encoding.UTF8.GetString(bytes))),
            "cells" => Workbook(("S", Encoding.UTF8.GetString(bytes))),
            _ => bytes,
        }));

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    [Test]
    public void The_readmes_code_reads_the_sheet_that_it_names()
    {
        var folder = Directory.CreateTempSubdirectory();
        string path = Path.Combine(folder.FullName, "network.xlsx");
        File.WriteAllBytes(path, Workbook(("Links", "c|d"), ("May", "a|b")));

        var file = ReadSheet(path, "May");

        folder.Delete(recursive: true);
        file.Show().ShouldBe("a-b");

        // begin-snippet: excel
        static GraphFile ReadSheet(string path, string sheet) =>
            GraphReader.Read(path, new GraphReadOptions { Workbooks = ExcelWorkbooks.Reader, Sheet = sheet });
        // end-snippet
    }

    /// <summary>Makes a workbook from sheets that have a bar between their cells.</summary>
    private static byte[] Workbook(params (string Name, string Cells)[] sheets) =>
        Package([.. sheets.Select(sheet => (sheet.Name, Rows(sheet.Cells)))]);

    private static string Rows(string cells) => string.Concat(cells.Split('\n').Select((line, row) =>
        $"<row r='{row + 1}'>" + string.Concat(line.Split('|').Select((cell, column) => cell switch
        {
            "" => "",
            [.., >= '0' and <= '9'] => $"<c r='{(char)('A' + column)}{row + 1}'><v>{cell}</v></c>",
            _ => $"<c r='{(char)('A' + column)}{row + 1}' t='inlineStr'><is><t>{cell}</t></is></c>",
        })) + "</row>"));

    private static byte[] Package(params (string Name, string Rows)[] sheets)
    {
        const string Schemas = "http://schemas.openxmlformats.org", Main = $"xmlns='{Schemas}/spreadsheetml/2006/main'";
        string list =
            string.Concat(sheets.Select((sheet, n) => $"<sheet name='{sheet.Name}' sheetId='{n + 1}' r:id='r{n}'/>"));
        string links =
            string.Concat(sheets.Select((_, n) => $"<Relationship Id='r{n}' Target='worksheets/sheet{n}.xml'/>"));
        return CompressionTests.Zip(
        [
            ("xl/workbook.xml",
                $"<workbook {Main} xmlns:r='{Schemas}/officeDocument/2006/relationships'>"
                    + $"<sheets>{list}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{links}</Relationships>"),
            .. sheets.Select((sheet, n) =>
                ($"xl/worksheets/sheet{n}.xml", $"<worksheet {Main}><sheetData>{sheet.Rows}</sheetData></worksheet>")),
        ]);
    }
}
