using System.IO.Compression;
using System.Text.Json;

namespace PvTwin.Operations;

/// <summary>One line of a backup. The first has <see cref="Format"/> and the last <see cref="Lines"/>; each other is a document or an event.</summary>
internal sealed record BackupLine
{
    public const string FormatName = "pvtwin-backup";
    public const int CurrentVersion = 1;

    public string? Format { get; init; }

    /// <summary>The format's in the first line, and the stream's in an event.</summary>
    public long? Version { get; init; }

    /// <summary>When the backup was made, or the event recorded.</summary>
    public DateTimeOffset? At { get; init; }

    /// <summary>The stored name of a document's type.</summary>
    public string? Document { get; init; }

    public Guid? Stream { get; init; }

    /// <summary>The stored name of an event's type.</summary>
    public string? Event { get; init; }

    public JsonElement? Data { get; init; }

    /// <summary>How many came before this one.</summary>
    public long? Lines { get; init; }
}

/// <summary>JSON lines under gzip. They hold nothing of Marten's or PostgreSQL's own, so a backup outlives versions of both.</summary>
internal static class BackupFile
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = System.Text.Json.Serialization.JsonIgnoreCondition.WhenWritingNull,
    };

    public static async Task WriteAsync(Stream file, DateTimeOffset now, IAsyncEnumerable<BackupLine> content)
    {
        await using var output = new BufferedStream(
            new GZipStream(file, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true),
            1 << 16
        );
        var lines = 0L;
        await foreach (
            var line in content.Prepend(
                new BackupLine
                {
                    Format = BackupLine.FormatName,
                    Version = BackupLine.CurrentVersion,
                    At = now,
                }
            )
        )
        {
            Write(line);
            lines++;
        }

        Write(new BackupLine { Lines = lines });

        void Write(BackupLine line)
        {
            output.Write(JsonSerializer.SerializeToUtf8Bytes(line, Json));
            output.WriteByte((byte)'\n');
        }
    }

    /// <exception cref="InvalidDataException">It is no backup, is damaged or cut off, or is from a later version.</exception>
    /// <exception cref="JsonException">The same.</exception>
    public static async IAsyncEnumerable<BackupLine> ReadAsync(Stream file)
    {
        await using var input = new GZipStream(file, CompressionMode.Decompress, leaveOpen: true);
        var (count, isWhole) = (0L, false);
        await foreach (
            var line in JsonSerializer.DeserializeAsyncEnumerable<BackupLine>(input, topLevelValues: true, Json)
        )
        {
            if (line is null || isWhole || (count == 0 && line.Format != BackupLine.FormatName))
            {
                throw new InvalidDataException($"line {count + 1} does not belong in a backup");
            }

            if (count == 0 && line.Version != BackupLine.CurrentVersion)
            {
                throw new InvalidDataException($"it has format {line.Version}, which a later version of PvTwin wrote");
            }

            isWhole = line.Lines == count;
            if (count++ > 0 && line.Lines is null)
            {
                yield return line;
            }
        }

        if (!isWhole)
        {
            throw new InvalidDataException("it is cut off, or lines are missing");
        }
    }
}
