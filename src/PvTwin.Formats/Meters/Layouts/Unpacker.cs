using System.IO.Compression;
using System.IO.Hashing;
using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>Unpacks zip and gzip archives in memory, within limits that hold whatever sizes they claim.</summary>
internal sealed class Unpacker(long maxBytes)
{
    public const int MaxEntries = 5000;
    private const int MaxDepth = 3;

    private long unpackedBytes;
    private int unpackedEntries;

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    /// <summary>The files in order of name, without the hidden ones that operating systems add.</summary>
    public List<PlainFile> Open(byte[] bytes)
    {
        try
        {
            return Open(bytes, pathInArchive: null, depth: 0);
        }
        catch (Exception exception)
            when (exception is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            throw InvalidInputException.ForWhole(ArchiveMessages.Damaged());
        }
    }

    private static bool IsGzip(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, 8, ..];

    /// <summary>Office Open XML and OpenDocument files are zip archives too.</summary>
    private static bool IsOfficeDocument(ZipArchive zip) =>
        zip.GetEntry("[Content_Types].xml") is not null || zip.GetEntry("mimetype") is not null;

    private static PlainFile OfficeDocument(ZipArchive zip, byte[] bytes, string? pathInArchive)
    {
        var isWorkbook = zip.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase));
        var cameOnItsOwn = pathInArchive is null;
        if (cameOnItsOwn && !isWorkbook)
        {
            throw InvalidInputException.ForWhole(ArchiveMessages.NoWorkbook());
        }

        return new PlainFile(pathInArchive, bytes, isWorkbook);
    }

    /// <summary>Whether it is no folder, no hidden file, and no lock file of Microsoft Office.</summary>
    private static bool IsVisibleFile(ZipArchiveEntry entry) => entry.Name is not ("" or ['.', ..] or ['~', '$', ..]);

    /// <summary>The count in the directory's end record, which spares reading a directory of millions.</summary>
    private static int ClaimedEntryCount(byte[] zip)
    {
        const int CountOffset = 10;
        var endRecord = zip.AsSpan().LastIndexOf("PK\u0005\u0006"u8);
        var hasCount = endRecord >= 0 && endRecord + CountOffset + sizeof(ushort) <= zip.Length;
        return hasCount ? BitConverter.ToUInt16(zip, endRecord + CountOffset) : 0;
    }

    /// <summary>The entry's stated length, as a double, so that no sum of forged lengths overflows.</summary>
    private static double ClaimedBytes(ZipArchiveEntry entry) =>
        entry.Length < 0 ? double.PositiveInfinity : entry.Length;

    private static byte[] ContentOf(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new NotSupportedException();
        }

        using var stream = entry.Open();
        return ReadChecked(stream, entry.Length, entry.Crc32);
    }

    /// <summary>Reads a stream that must have exactly the length and the checksum that its archive claims.</summary>
    private static byte[] ReadChecked(Stream stream, long length, uint crc32)
    {
        var bytes = new byte[length];
        stream.ReadExactly(bytes);
        if (Crc32.HashToUInt32(bytes) != crc32 || stream.ReadByte() >= 0)
        {
            throw new InvalidDataException();
        }

        return bytes;
    }

    private List<PlainFile> Open(byte[] bytes, string? pathInArchive, int depth)
    {
        if (depth > MaxDepth)
        {
            throw InvalidInputException.ForWhole(ArchiveMessages.TooDeep(MaxDepth));
        }

        if (IsZip(bytes))
        {
            return OpenZip(bytes, pathInArchive, depth);
        }

        if (IsGzip(bytes))
        {
            return Open(Gunzip(bytes), pathInArchive, depth + 1);
        }

        return [new PlainFile(pathInArchive, bytes, Workbook.IsXls(bytes))];
    }

    private List<PlainFile> OpenZip(byte[] bytes, string? pathInArchive, int depth)
    {
        CountAgainstLimits(ClaimedEntryCount(bytes), bytes: 0);
        using var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
        CountAgainstLimits(entries: 0, zip.Entries.Sum(ClaimedBytes));
        if (IsOfficeDocument(zip))
        {
            return [OfficeDocument(zip, bytes, pathInArchive)];
        }

        List<PlainFile> files = [];
        foreach (var entry in zip.Entries.Where(IsVisibleFile).OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            files.AddRange(Open(ContentOf(entry), entry.FullName, depth + 1));
        }

        return files;
    }

    /// <summary>A gzip file ends with the checksum and the length of its content (RFC 1952).</summary>
    private byte[] Gunzip(byte[] bytes)
    {
        var length = BitConverter.ToUInt32(bytes, bytes.Length - sizeof(uint));
        CountAgainstLimits(entries: 1, length);

        var crc32 = BitConverter.ToUInt32(bytes, bytes.Length - (2 * sizeof(uint)));
        using var stream = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        return ReadChecked(stream, length, crc32);
    }

    private void CountAgainstLimits(int entries, double bytes)
    {
        unpackedEntries += entries;
        if (unpackedEntries > MaxEntries || unpackedBytes + bytes > maxBytes)
        {
            var maxMegabytes = maxBytes / UnitFactors.BytesPerMegabyte;
            throw InvalidInputException.ForWhole(ArchiveMessages.TooLarge(MaxEntries, maxMegabytes));
        }

        unpackedBytes += (long)bytes;
    }
}
