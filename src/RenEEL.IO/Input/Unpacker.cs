using System.IO.Compression;
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.Checksum;
using SharpZip = ICSharpCode.SharpZipLib.Zip;

namespace RenEEL.IO;

/// <summary>
/// Takes gzip, bzip2 and zip off a stream, and turns a workbook or Parquet into text. It goes by the first bytes,
/// whatever the file is called.
/// </summary>
internal sealed class Unpacker(Origin origin, GraphReadOptions options, PartChoice choice) : IDisposable
{
    private readonly Stack<IDisposable> owned = [];
    private bool hasEntries;

    private bool isSheet;

    /// <summary>The table that the bytes were made from, if the file is Parquet.</summary>
    public ParquetStream? Table { get; private set; }

    /// <summary>The arrays of a sparse matrix, if the file is one. There are no bytes then.</summary>
    public NpzArchive? Arrays { get; private set; }

    /// <summary>Whether the bytes were made from cells, and so are UTF-8 whatever the options say.</summary>
    public bool IsFromCells => isSheet || Table is not null;

    public PeekedStream Open(Stream stream)
    {
        bool canRewind = stream.CanSeek && stream.Position == 0;
        var bytes = new PeekedStream(stream);
        for (int layer = 0; !IsFromCells && Signatures.PackingOf(bytes.Head) is { } packing; layer++)
        {
            bytes = layer < Limits.Layers
                ? new PeekedStream(Unpack(packing, bytes, layer == 0 && canRewind ? stream : null))
                : throw origin.Error(Invariant($"The file is compressed more than {Limits.Layers} times over."));
        }

        return !IsFromCells && Signatures.ForeignKindOf(bytes.Head) is { } kind ? throw origin.Error($"This is {kind}.")
            : options.Sheet is not null && !isSheet
                ? throw origin.Error($"{Option.Sheet} names a sheet, but this is no workbook.")
            : options.Entry is not null && !hasEntries
                ? throw origin.Error($"{Option.Entry} names an entry, but this is no zip file.")
            : bytes;
    }

    public void Dispose()
    {
        while (owned.TryPop(out var item))
        {
            item.Dispose();
        }
    }

    /// <summary>The decoders meet damaged data with all of these.</summary>
    private static bool IsDamage(Exception error) => error is SharpZipBaseException or InvalidDataException
        or EndOfStreamException or IndexOutOfRangeException or ArgumentException or InvalidOperationException
        or NotSupportedException or OverflowException;

    /// <summary>Zip files, workbooks and Parquet are not read in order, so a pipe is copied into memory.</summary>
    private static Stream Rewound(Stream bytes, Stream? seekable)
    {
        if (seekable is null)
        {
            bytes.CopyTo(seekable = new MemoryStream());
        }

        seekable.Position = 0;
        return seekable;
    }

    private Stream Unpack(string packing, Stream bytes, Stream? seekable)
    {
        try
        {
            return packing switch
            {
                "zip" => OpenZip(Rewound(bytes, seekable)),
                "workbook" => OpenSheet(Rewound(bytes, seekable)),
                "Parquet" => Table = Own(new ParquetStream(
                    origin, Rewound(bytes, seekable), options, indexNamesNodes: choice == PartChoice.Partition)),
                _ => new CheckedStream(origin, packing, new MemberStream(origin, packing, bytes)),
            };
        }
        catch (Exception error) when (IsDamage(error) || (packing == "zip" && error.GetType() == typeof(IOException)))
        {
            throw origin.Damaged(packing, error);
        }
    }

    private SheetStream OpenSheet(Stream workbook)
    {
        isSheet = true;
        workbook.Position = 0;
        return Own(new SheetStream(origin, workbook, options, choice));
    }

    private Stream OpenZip(Stream zip)
    {
        var archive = Own(new ZipArchive(zip, ZipArchiveMode.Read, leaveOpen: true));
        var names = archive.Entries.Where(entry => entry.Name is not ("" or ['.', ..])).Select(entry => entry.FullName)
            .ToList();
        if (names.Exists(name => name is "xl/workbook.xml" or "xl/workbook.bin"))
        {
            return OpenSheet(zip);
        }

        if (NpzArchive.HoldsSparseMatrix(names))
        {
            origin.Format = GraphFormat.Npz;
            Arrays = new NpzArchive(origin, names, name => OpenChecked(zip, archive.GetEntry(name)!), new(zip.Length));
            return Stream.Null;
        }

        if (names is [_, ..] && names.TrueForAll(name => name.EndsWith(".npy", StringComparison.Ordinal)))
        {
            throw origin.Error($"This is {Signatures.NumPyArchive}.");
        }

        if (names.Select(Signatures.ForeignKindOfZip).OfType<string>().FirstOrDefault() is { } kind
            && options.Entry is null)
        {
            throw origin.Error($"This is {kind}.");
        }

        string name = names is []
            ? throw origin.Error("The zip file holds no file.")
            : choice.Choose(origin, names, hasEntries ? null : options.Entry, "entry", Option.Entry);
        (origin.Entry, origin.Extension, hasEntries) = (name, Extensions.Of(name), true);
        return OpenChecked(zip, archive.GetEntry(name)!);
    }

    private CheckedStream OpenChecked(Stream zip, ZipArchiveEntry entry)
    {
        try
        {
            return entry.IsEncrypted
                ? throw origin.Error("The zip file is encrypted. Unpack it first.")
                : new CheckedStream(origin, "zip", Own(OpenEntry(zip, entry)), entry.Crc32);
        }
        catch (Exception error) when (IsDamage(error) || error.GetType() == typeof(IOException))
        {
            throw origin.Damaged("zip", error);
        }
    }

    /// <summary>The framework reads the usual methods. SharpZipLib reads bzip2 too, and can name the others.</summary>
    private Stream OpenEntry(Stream zip, ZipArchiveEntry entry)
    {
        try
        {
            return entry.Open();
        }
        catch (InvalidDataException)
        {
            var archive = Own(new SharpZip.ZipFile(zip, leaveOpen: true));
            var twin = archive[entry.Archive.Entries.IndexOf(entry)];
            string? method = (int)twin.CompressionMethod switch
            {
                0 or 8 or 9 or 12 => null,
                14 => "LZMA",
                93 => "Zstandard",
                95 => "xz",
                98 => "PPMd",
                var number => Invariant($"method {number}"),
            };
            return method is null
                ? archive.GetInputStream(twin)
                : throw origin.Error($"The entry is compressed with {method}, which cannot be read. Unpack it first.");
        }
    }

    private T Own<T>(T item)
        where T : IDisposable
    {
        owned.Push(item);
        return item;
    }

    /// <summary>Reports damage as such, and checks the sum that the framework's zip reader leaves unchecked.</summary>
    private sealed class CheckedStream(Origin origin, string packing, Stream inner, uint? checksum = null)
        : ForwardStream
    {
        private readonly Crc32 sum = new();

        public override int Read(byte[] buffer, int offset, int count)
        {
            try
            {
                int read = inner.Read(buffer, offset, count);
                if (checksum is not null)
                {
                    sum.Update(new ArraySegment<byte>(buffer, offset, read));
                }

                bool differs = read == 0 && checksum is not null && sum.Value != checksum;
                return differs ? throw origin.Damaged(packing) : read;
            }
            catch (Exception error) when (IsDamage(error))
            {
                throw origin.Damaged(packing, error);
            }
        }
    }
}
