using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PvTwin.Operations;

/// <summary>
/// A backup as a file: JSON lines under gzip. It holds nothing of Marten's or PostgreSQL's own, so it outlives versions
/// of both.
/// </summary>
internal static class BackupFile
{
    /// <summary>On zlib's scale from 1, the fastest, to 9, the smallest.</summary>
    private const int GzipLevel = 3;

    private const int BufferBytes = 64 * 1024;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    /// <param name="content">The documents and events. The first and the last line are added here.</param>
    public static async Task WriteAsync(Stream file, DateTimeOffset now, IAsyncEnumerable<BackupLine> content)
    {
        var gzip = new GZipStream(file, new ZLibCompressionOptions { CompressionLevel = GzipLevel }, leaveOpen: true);
        await using var output = new BufferedStream(gzip, BufferBytes);

        var header = new BackupLine
        {
            Format = BackupLine.FormatName,
            Version = BackupLine.CurrentVersion,
            At = now,
        };
        long linesWritten = 0;
        await foreach (var line in content.Prepend(header))
        {
            Write(output, line);
            linesWritten++;
        }

        Write(output, new BackupLine { Lines = linesWritten });
    }

    /// <summary>Reads the documents and events. That the file is whole is known only after the last of them.</summary>
    /// <exception cref="InvalidDataException">It is no backup, is not whole, or is from a later version.</exception>
    /// <exception cref="JsonException">A line is damaged.</exception>
    public static async IAsyncEnumerable<BackupLine> ReadAsync(Stream file)
    {
        await using var input = new GZipStream(file, CompressionMode.Decompress, leaveOpen: true);
        var lines = JsonSerializer.DeserializeAsyncEnumerable<BackupLine>(input, topLevelValues: true, Json);

        long linesRead = 0;
        var hasEnded = false;
        await foreach (var line in lines)
        {
            if (line is null || hasEnded)
            {
                throw StrayLine(lineNumber: linesRead + 1);
            }

            if (linesRead == 0)
            {
                CheckHeader(line);
            }
            else if (line.Lines is null)
            {
                yield return line;
            }

            hasEnded = line.Lines == linesRead;
            linesRead++;
        }

        if (!hasEnded)
        {
            throw new InvalidDataException("it is cut off, or lines are missing");
        }
    }

    private static void Write(Stream output, BackupLine line)
    {
        output.Write(JsonSerializer.SerializeToUtf8Bytes(line, Json));
        output.WriteByte((byte)'\n');
    }

    private static void CheckHeader(BackupLine header)
    {
        if (header.Format != BackupLine.FormatName)
        {
            throw StrayLine(lineNumber: 1);
        }

        if (header.Version != BackupLine.CurrentVersion)
        {
            throw new InvalidDataException($"it has format {header.Version}, which a later version of PvTwin wrote");
        }
    }

    private static InvalidDataException StrayLine(long lineNumber) =>
        new($"line {lineNumber} does not belong in a backup");
}
