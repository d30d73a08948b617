using System.Text.Json;
using System.Text.Json.Serialization;

namespace PvTwin.Operations;

/// <summary>
/// One line of a backup. The first has a <see cref="Format"/>, and the last a count of <see cref="Lines"/>. Each line
/// between them is a document or an event.
/// </summary>
internal sealed record BackupLine
{
    public const string FormatName = "pvtwin-backup";
    public const int CurrentVersion = 1;

    public string? Format { get; init; }

    /// <summary>In the first line, the format's version. In an event, its place in its stream, from 1.</summary>
    public long? Version { get; init; }

    /// <summary>When the backup was made, or the event recorded.</summary>
    public DateTimeOffset? At { get; init; }

    /// <summary>The stored name of a document's type.</summary>
    public string? Document { get; init; }

    /// <summary>The id of an event's system.</summary>
    public Guid? Stream { get; init; }

    /// <summary>The stored name of an event's type.</summary>
    public string? Event { get; init; }

    /// <summary>The document or the event, as it is stored.</summary>
    public JsonElement? Data { get; init; }

    /// <summary>How many lines came before this one.</summary>
    public long? Lines { get; init; }

    [JsonIgnore]
    public bool IsEvent => Stream is not null;

    [JsonIgnore]
    public bool StartsStream => IsEvent && Version == 1;
}
