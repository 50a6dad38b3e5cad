using System.IO.Compression;
using System.Text;
using ICSharpCode.SharpZipLib.BZip2;
using ICSharpCode.SharpZipLib.Checksum;

namespace RenEEL.IO.Tests;

public class CompressionTests
{
    private static readonly string Path =
        string.Concat(Enumerable.Range(0, 20_000).Select(node => $"{node} {node + 1}\n"));

    public static byte[] Pack(string packing, string text, string name = "g.txt") => packing switch
    {
        "zip" => Zip((name, text)),
        "gz" => Written(text, stream => new GZipStream(stream, CompressionLevel.Fastest)),
        _ => Written(text, stream => new BZip2OutputStream(stream, 1)),
    };

    public static byte[] Zip(params (string Name, string Text)[] files)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in files)
            {
                var entry = archive.CreateEntry(name);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var content = entry.Open();
                content.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }

    [TestCaseSource(typeof(OwnFiles), nameof(OwnFiles.Cases))]
    public void A_packed_file_gives_the_same_graph(string name, string text, string graph)
    {
        Read(Pack("gz", text), $"{name}.GZ").Show().ShouldBe(graph);
        Read(Pack("bz2", text), $"{name}.bz2").Show().ShouldBe(graph);
        Read(Pack("zip", text, $"folder/{name}"), "download").Show().ShouldBe(graph);
    }

    [TestCase("gz")]
    [TestCase("bz2")]
    public void Members_in_a_row_are_all_read(string packing) =>
        Read([.. Pack(packing, Path), .. Pack(packing, "a b\n")]).Graph.EdgeCount.ShouldBe(20_001);

    [TestCase("gz")]
    [TestCase("bz2")]
    [TestCase("zip")]
    public void A_file_that_is_cut_short_or_changed_is_refused(string packing)
    {
        byte[] whole = Pack(packing, Path);
        foreach (int length in new[] { 12, whole.Length / 2, whole.Length - 3 })
        {
            Should.Throw<GraphFileException>(() => Read(whole[..length])).Cause.ShouldContain("damaged or cut short");
        }

        whole[whole.Length / 2] ^= 1;
        Should.Throw<GraphFileException>(() => Read(whole));
    }

    [Test]
    public void Gzip_members_with_any_header_read_as_the_framework_reads_them()
    {
        for (int flags = 0; flags < 32; flags++)
        {
            byte[] file = [.. WithHeader(Pack("gz", Path), flags), .. WithHeader(Pack("gz", "a b\n"), 31 - flags)];
            using var framework = new StreamReader(new GZipStream(new MemoryStream(file), CompressionMode.Decompress));
            framework.ReadToEnd().ShouldBe(Path + "a b\n");
            Read(file).Graph.EdgeCount.ShouldBe(20_001, $"flags {flags}");
        }
    }

    [TestCase("gz")]
    [TestCase("bz2")]
    public void Bytes_after_the_last_member_are_never_dropped_in_silence(string packing)
    {
        byte[] whole = Pack(packing, "a b\n");
        Read([.. whole, 0, 0, 10]).Notices().ShouldContain("after the end");
        Read([.. whole, 0, .. Pack(packing, "b c\n")]).Show().ShouldBe("a-b b-c");
        Should.Throw<GraphFileException>(() => Read([.. whole, .. "b c\n"u8])).Cause.ShouldContain("follow the end");
        for (int length = 1; length < whole.Length; length++)
        {
            Should.Throw<GraphFileException>(() => Read([.. whole, .. whole[..length]]), $"{length} bytes");
        }
    }

    [Test]
    public void The_names_in_a_zip_say_which_entry_has_the_edges()
    {
        byte[] zip = Zip(("labels.csv", "a,x\nb,x\n"), ("data/edges.txt", "a b\n"));
        (Read(zip).Summary.Entry, Read(zip).Show()).ShouldBe(("data/edges.txt", "a-b"));
        Read(zip).Notices().ShouldContain("not 'labels.csv'");
        Read(zip, null, new() { Entry = "Labels.csv" }).Show().ShouldBe("a-x x-b");
    }

    [Test]
    public void A_method_of_compression_that_cannot_be_read_is_named()
    {
        byte[] zip = Zip(("g.txt", "a b\n"));
        zip[8] = zip[zip.AsSpan().IndexOf("PK\x01\x02"u8) + 10] = 14;
        Should.Throw<GraphFileException>(() => Read(zip)).Cause.ShouldContain("LZMA");
    }

    [Test]
    public void A_zip_may_hold_a_description_beside_its_graph() =>
        Read(Zip(("g.txt", "About this network"), ("__MACOSX/._g.gml", "x"), ("g.gml", "graph [ node [ id 1 ] ]")))
            .Show().ShouldBe("1");

    [TestCase("b.csv", "'a.csv', 'b.csv'")]
    [TestCase("xl/workbook.xml", "Save the sheet as CSV")]
    public void A_zip_without_one_graph_is_refused(string second, string cause) =>
        Should.Throw<GraphFileException>(() => Read(Zip(("a.csv", "1,2"), (second, "1,2")))).Cause.ShouldContain(cause);

    /// <summary>Gives a gzip member the optional parts of a header that its flags announce.</summary>
    private static byte[] WithHeader(byte[] member, int flags)
    {
        byte[] header = [.. member[..3], (byte)flags, .. member[4..10], .. Part(4, 2, 0, 7, 7), .. Part(8, 65, 0),
            .. Part(16, 66, 0)];
        var sum = new Crc32();
        sum.Update(header);
        return [.. header, .. Part(2, (byte)sum.Value, (byte)(sum.Value >> 8)), .. member[10..]];

        byte[] Part(int flag, params byte[] bytes) => (flags & flag) != 0 ? bytes : [];
    }

    private static byte[] Written(string text, Func<Stream, Stream> packer)
    {
        var bytes = new MemoryStream();
        using (var packed = packer(bytes))
        {
            packed.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }
}
