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

    [Test]
    public void A_sheet_may_have_layers() => Read(
        Workbook(("Sheet1", "from|to|day\na|b|2024-01-08\nb|c|2024-01-01")), null,
            Excel with { TimeColumn = "day", Slice = "1w" })
        .Show().ShouldBe("b@1-c@1 a@2-b@2");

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
    public void A_cell_with_only_a_style_is_no_content_however_far_away() => Read(
        Package(("S", Rows("from|to\na|b") + """<row r="1048576"><c r="XFD1048576" s="1"/></row>""")), null, Excel)
        .Show().ShouldBe("a-b");

    [Test]
    public void A_stray_value_in_the_far_corner_is_refused_with_its_row() =>
        Refusal(Package(("S", Rows("from|to\na|b") + """<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>""")))
            .ShouldName(1_048_576, "16,384 cells");

    [TestCase("<row r='1048577'><c><v>1</v></c></row>")]
    [TestCase("<row><c r='XFE1'><v>1</v></c></row>")]
    public void A_cell_outside_the_grid_is_refused(string row) =>
        Refusal(Package(("S", row))).Cause.ShouldContain("outside Excel's grid");

    /// <summary>Each cell points to one text of 30,000 characters.</summary>
    [TestCase(1, 4000, "A row is longer than the limit")]
    [TestCase(6000, 2, "the limit for its file's size")]
    public void A_small_workbook_that_stands_for_a_huge_text_is_refused(int rows, int cells, string cause)
    {
        string row = $"<row>{string.Concat(Enumerable.Repeat("<c t='s'><v>0</v></c>", cells))}</row>";
        string strings = $"<sst><si><t>{new string('x', 30_000)}</t></si></sst>";
        Refusal(Package([("S", string.Concat(Enumerable.Repeat(row, rows)))], "", ("xl/sharedStrings.xml", strings)))
            .Cause.ShouldContain(cause);
    }

    [TestCase("Read me", "Key|Value\nMade|in May")]
    [TestCase("Introduction", "These are the calls of May, by person.\nAsk Ann for more.")]
    public void A_sheet_of_text_beside_the_table_is_passed_over_with_a_notice(string name, string cells)
    {
        var file = Read(Workbook((name, cells), ("May", "a|b")), null, Excel);
        file.Show().ShouldBe("a-b");
        file.Notices().ShouldContain($"The sheet 'May' was read, and not '{name}'.");
    }

    [TestCase("<c s='1'><v>43891</v></c>", "", "2020-03-01")]
    [TestCase("<c s='1'><v>42429</v></c>", "date1904='true'", "2020-03-01")]
    [TestCase("<c s='2'><v>42429.5</v></c>", "date1904='1'", "2020-03-01T12:00:00")]
    [TestCase("<c s='1'><v>1</v></c>", "", "1900-01-01")]
    [TestCase("<c s='3'><v>2.5</v></c>", "", "2.5")]
    [TestCase("<c s='4'><v>1.5</v></c>", "", "1.12:00:00")]
    [TestCase("<c t='d'><v>2020-03-01T00:00:00</v></c>", "", "2020-03-01")]
    [TestCase("<c t='b'><v>1</v></c>", "", "TRUE")]
    [TestCase("<c><f>6*7</f><v>4.2E1</v></c>", "", "42")]
    [TestCase("<c t='str'><f>A1</f><v>a_x005F_x0041_</v></c>", "", "a_x0041_")]
    [TestCase("<c t='inlineStr'><is><r><t>A</t></r><r><t> B</t></r><rPh><t>c</t></rPh></is></c>", "", "A B")]
    public void A_cell_names_the_node_that_it_shows(string cell, string properties, string name)
    {
        const string Styles = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d\-mmm\ h:mm"/>
            <numFmt numFmtId="165" formatCode="[Red]0.0&quot; days&quot;"/><numFmt numFmtId="166" formatCode="[h]:mm"/>
            </numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/><xf numFmtId="14"/>
            <xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>
            """;
        string rows = $"{Rows("source|target")}<row>{cell}<c t='str'><v>z</v></c></row>";
        Read(Package([("S", rows)], $"<workbookPr {properties}/>", ("xl/styles.xml", Styles)), null, Excel).Show()
            .ShouldBe($"{name}-z");
    }

    [TestCase("<c><f>1+1</f><v></v></c>", true)]
    [TestCase("<c><f>1+1</f></c>", true)]
    [TestCase("<c t='str'><f>\"\"</f><v></v></c>", false)]
    [TestCase("<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", false)]
    public void A_formula_that_was_saved_with_no_value_gets_a_notice(string cell, bool isUnsaved)
    {
        string rows = $"{Rows("from|to|weight\n1|2|5")}<row><c><v>2</v></c><c><v>3</v></c>{cell}</row>";
        var file = Read(Package(("S", rows)), null, Excel);
        file.Show().ShouldBe("1-2:5 2-3");
        file.Notices().Contains("no saved value, as in row 3", StringComparison.Ordinal).ShouldBe(isUnsaved);
    }

    [TestCase("<c><v>3.125</v></c>", 3.125)]
    [TestCase("<c t='str'><v>3.125</v></c>", 3125)]
    [TestCase("<c t='str'><v>3,125</v></c>", 3.125)]
    public void A_decimal_comma_is_for_text_and_not_for_numbers(string cell, double weight) => Read(
        Package(("S", $"{Rows("from|to|weight")}<row><c><v>2</v></c><c><v>3</v></c>{cell}</row>")), null,
        Excel with { DecimalMark = ',' }).Graph.TotalWeight.ShouldBe(weight);

    [Test]
    public void A_row_may_be_listed_in_pieces_and_a_cell_may_have_no_column() => Read(
        Package(("S", "<row r='1'><c r='A1'><v>1</v></c></row><row r='1'><c r='B1'><v>2</v></c></row>"
            + "<row r='2'><c r='0'><v>2</v></c><c r='1'><v>3</v></c></row>")), null, Excel).Show().ShouldBe("1-2 2-3");

    [Test]
    public void A_full_row_is_no_comment() =>
        Read(Workbook(("S", "from|to|weight\n# a remark\n% remote|b|2\n# 1 fan|b|3")), null, Excel).Show()
            .ShouldBe("% remote-b:2 b-# 1 fan:3");

    [Test]
    public void The_binary_format_of_Excel_97_is_read() =>
        GraphReader.Read(Path.Combine(SharedData.RepositoryRoot, "tests/RenEEL.IO.Tests/Input/calls.xls"), Excel).Show()
            .ShouldBe("7-Zoë:2.5 Zoë-2020-03-01:2.5");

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

    private static GraphFileException Refusal(byte[] workbook) =>
        Should.Throw<GraphFileException>(() => Read(workbook, null, Excel));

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

    private static byte[] Package(params (string Name, string Rows)[] sheets) => Package(sheets, "");

    private static byte[] Package(
        (string Name, string Rows)[] sheets, string properties, params (string Name, string Text)[] parts)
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
                    + $"{properties}<sheets>{list}</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{links}</Relationships>"),
            .. parts,
            .. sheets.Select((sheet, n) =>
                ($"xl/worksheets/sheet{n}.xml", $"<worksheet {Main}><sheetData>{sheet.Rows}</sheetData></worksheet>")),
        ]);
    }
}
