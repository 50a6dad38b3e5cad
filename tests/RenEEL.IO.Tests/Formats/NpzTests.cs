using System.IO.Compression;
using System.Text;

namespace RenEEL.IO.Tests;

public class NpzTests
{
    private const string Numbered = "0-1:1.5 0-2:2 1-2:3 2-3";

    private static readonly string[] Layouts = ["csr", "csc", "coo", "dia", "bsr", "stored"];

    [TestCaseSource(nameof(Layouts))]
    public void Every_layout_gives_the_same_arcs_between_nodes_that_count_from_0(string layout)
    {
        var file = Open($"arcs-{layout}");
        (file.Show(), file.Summary.Format).ShouldBe((Numbered, GraphFormat.Npz));
        file.Summary.Notices.ShouldHaveSingleItem().ShouldContain("Directed");
        Arcs(Open($"arcs-{layout}", new() { Kind = GraphKind.Directed })).ShouldBe("0>1 0>2 1>2 2>3");
    }

    [Test]
    public void A_symmetric_matrix_gives_each_edge_once() => Open("symmetric").Show().ShouldBe(Numbered);

    [Test]
    public void Truth_values_are_no_weights() => Open("bool").Summary.WeightSource.ShouldBeNull();

    [Test]
    public void A_complex_matrix_is_read_only_without_its_values()
    {
        Refused("complex64").ShouldContain("Unweighted");
        Open("complex64", new() { Unweighted = true }).Show().ShouldBe("0-1 0-2 1-2 2-3");
    }

    [Test]
    public void Rows_and_columns_can_be_two_sides()
    {
        Refused("two-mode").ShouldMatch("2 rows and 3 columns.*Bipartite");
        Refused("two-mode", new() { Kind = GraphKind.Bipartite }).ShouldContain("-2 of the edge '0' - '2' is negative");
        Open("two-mode", new() { Kind = GraphKind.Bipartite | GraphKind.Signed }).Show().ShouldBe("0-0 0-2:-2 1-1:3");
    }

    [Test]
    public void A_stored_zero_is_no_edge()
    {
        var file = Open("stored-zero", new() { Unweighted = true });
        file.Show().ShouldBe("0 1-2");
        file.Notices().ShouldContain("1 stored zero");
    }

    [TestCase("vector", "has 1 dimension")]
    [TestCase("dense", "NumPy archive, which cannot be read. Save a sparse matrix")]
    [TestCase("too-many-nodes", "only counted")]
    public void What_is_no_graph_is_refused(string name, string cause) => Refused(name).ShouldContain(cause);

    [Test]
    public void A_matrix_is_no_partition() =>
        Should.Throw<GraphFileException>(() => PartitionReader.Read(SavedFiles.Find("bool.npz"))).Cause
            .ShouldContain("no partition");

    [Test]
    public void Coordinates_in_one_array_and_either_byte_order_are_read()
    {
        var arrays = ArraysOf("arcs-coo");
        arrays.Remove("row.npy");
        arrays.Remove("col.npy");
        arrays["coords.npy"] = Npy(">i2", "2, 4", [0, 0, 0, 0, 0, 1, 0, 2, 0, 1, 0, 2, 0, 2, 0, 3]);
        arrays["labels.npy"] = Npy("|u1", "4,", [0, 0, 1, 1]);
        var file = Read(Zip(arrays));
        file.Show().ShouldBe(Numbered);
        file.Notices().ShouldMatch("unread: 'labels' ");
    }

    [TestCase("format", "|S3", "", new byte[] { 108, 105, 108 }, "The layout 'lil'")]
    [TestCase("data", "|O", "4,", new byte[] { 0x80, 4 }, "NumPy's type 'O'")]
    [TestCase("data", "<f8", "900000000,", new byte[] { }, "values, which is the limit")]
    [TestCase("data", "<f8", "4,", new byte[] { 1 }, "'data' is damaged or cut short")]
    [TestCase("data", "|u1", "3,", new byte[] { 1, 1, 1 }, "do not fit")]
    [TestCase("indptr", "|i1", "5,", new byte[] { 0, 2, 1, 4, 4 }, "do not fit")]
    [TestCase("indices", "|i1", "4,", new byte[] { 1, 2, 2, 4 }, "index 4 is outside")]
    [TestCase("indices", "|i1", "4,", new byte[] { 1, 2, 2, 255 }, "index -1 is outside")]
    [TestCase("shape", "<i4", "2,", new byte[] { 0, 0, 0, 64, 0, 0, 0, 64 }, "limit")]
    public void An_array_that_does_not_fit_is_refused(string name, string type, string shape, byte[] data, string cause)
    {
        var arrays = ArraysOf("arcs-csr");
        arrays[$"{name}.npy"] = Npy(type, shape, data);
        Should.Throw<GraphFileException>(() => Read(Zip(arrays))).Cause.ShouldContain(cause);
    }

    [Test]
    public void A_changed_value_fails_the_checksum()
    {
        byte[] bytes = SavedFiles.BytesOf("arcs-stored.npz");
        bytes[bytes.AsSpan().IndexOf(BitConverter.GetBytes(1.5f))] = 1;
        Should.Throw<GraphFileException>(() => Read(bytes)).Cause.ShouldContain("damaged");
    }

    [Test]
    public void Mutated_files_load_or_get_the_typed_exception() => Mutations.Run(
        Layouts.Select(layout => ($"arcs-{layout}", SavedFiles.BytesOf($"arcs-{layout}.npz"))),
        (bytes, name, random) =>
        {
            // The zip file's own checks would catch nearly all, so half of the files are packed after the change.
            if (random.Next(2) == 0)
            {
                var arrays = ArraysOf(name);
                byte[] array = arrays.Values.ElementAt(random.Next(arrays.Count));
                array[random.Next(array.Length)] =
                    (byte)(random.Next(2) == 0 ? random.Next(256) : '0' + random.Next(10));
                bytes = Zip(arrays);
            }

            var file = Read(bytes);
            file.NodeNames.Count.ShouldBe(file.Graph.NodeCount);
        });

    private static GraphFile Open(string name, GraphReadOptions? options = null) =>
        GraphReader.Read(SavedFiles.Find($"{name}.npz"), options);

    private static string Refused(string name, GraphReadOptions? options = null) =>
        Should.Throw<GraphFileException>(() => Open(name, options)).Cause;

    private static string Arcs(GraphFile file) =>
        string.Join(' ', file.Graph.GetEdges().Select(edge => $"{edge.Source}>{edge.Target}"));

    private static byte[] Npy(string type, string shape, byte[] data)
    {
        byte[] header =
            Encoding.ASCII.GetBytes($"{{'descr': '{type}', 'fortran_order': False, 'shape': ({shape}), }}\n");
        return [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. header, .. data];
    }

    private static Dictionary<string, byte[]> ArraysOf(string name)
    {
        using var archive = ZipFile.OpenRead(SavedFiles.Find($"{name}.npz"));
        return archive.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var reader = new BinaryReader(entry.Open());
            return reader.ReadBytes((int)entry.Length);
        });
    }

    private static byte[] Zip(Dictionary<string, byte[]> arrays)
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, array) in arrays)
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(array);
            }
        }

        return bytes.ToArray();
    }
}
