using System.IO.Compression;
using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Meters.Layouts;

/// <param name="Name">Null for a file that came on its own.</param>
internal sealed record PlainFile(string? Name, byte[] Bytes, bool IsWorkbook);

/// <summary>Unpacks zip and gzip archives in memory, within limits that hold whatever sizes an archive claims.</summary>
internal sealed class Unpacker(long maxBytes)
{
    public const int MaxEntries = 5000;
    private const int MaxDepth = 3;

    private long takenBytes;
    private int takenEntries;

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    /// <summary>The files in order of name, without the hidden ones that operating systems add.</summary>
    public List<PlainFile> Open(byte[] bytes, string? name = null, int depth = 0)
    {
        try
        {
            return depth > MaxDepth
                    ? throw InvalidInputException.ForWhole(
                        $"Archives lie more than {MaxDepth} deep in each other, which is the limit."
                    )
                : IsZip(bytes) ? OpenZip(bytes, name, depth)
                : bytes is [0x1F, 0x8B, 8, ..] ? Open(Gunzip(bytes), name, depth + 1)
                : [new PlainFile(name, bytes, Workbook.IsXls(bytes))];
        }
        catch (Exception fault)
            when (fault is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw InvalidInputException.ForWhole(
                "The archive is damaged or encrypted. Pack the files again, without a password."
            );
        }
    }

    private static byte[] Read(Stream stream, long length, uint crc32)
    {
        var bytes = new byte[length];
        stream.ReadExactly(bytes);
        return System.IO.Hashing.Crc32.HashToUInt32(bytes) == crc32 && stream.ReadByte() < 0
            ? bytes
            : throw new InvalidDataException();
    }

    private List<PlainFile> OpenZip(byte[] bytes, string? name, int depth)
    {
        // The count in the directory's end record spares reading a directory of millions.
        var end = bytes.AsSpan().LastIndexOf("PK\u0005\u0006"u8);
        Take(end >= 0 && end + 12 <= bytes.Length ? BitConverter.ToUInt16(bytes, end + 10) : 0, 0);
        using var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
        Take(0, zip.Entries.Sum(entry => entry.Length < 0 ? double.PositiveInfinity : entry.Length));
        if (zip.GetEntry("[Content_Types].xml") is not null || zip.GetEntry("mimetype") is not null)
        {
            var isWorkbook = zip.Entries.Any(entry =>
                entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)
            );
            return isWorkbook || name is not null
                ? [new PlainFile(name, bytes, isWorkbook)]
                : throw InvalidInputException.ForWhole(
                    "This is an office document, but no Excel workbook. Save the sheet as xlsx or CSV."
                );
        }

        return
        [
            .. zip
                .Entries.Where(entry => entry.Name is not ("" or ['.', ..] or ['~', '$', ..]))
                .OrderBy(entry => entry.FullName, StringComparer.Ordinal)
                .SelectMany(entry =>
                {
                    using var stream = entry.IsEncrypted ? throw new NotSupportedException() : entry.Open();
                    return Open(
                        Read(stream, entry.Length, entry.Crc32),
                        InvalidInputException.Quote(entry.FullName),
                        depth + 1
                    );
                }),
        ];
    }

    /// <summary>A gzip file ends with the checksum and the length of its content (RFC 1952).</summary>
    private byte[] Gunzip(byte[] bytes)
    {
        var length = BitConverter.ToUInt32(bytes, bytes.Length - 4);
        Take(1, length);
        using var stream = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        return Read(stream, length, BitConverter.ToUInt32(bytes, bytes.Length - 8));
    }

    private void Take(int entries, double bytes)
    {
        if ((takenEntries += entries) > MaxEntries || takenBytes + bytes > maxBytes)
        {
            throw InvalidInputException.ForWhole(
                $"The archive holds more than {MaxEntries} files or {maxBytes >> 20} MB, which are the limits. Split it."
            );
        }

        takenBytes += (long)bytes;
    }
}
