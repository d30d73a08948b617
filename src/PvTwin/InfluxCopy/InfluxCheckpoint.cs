using PvTwin.Outlooks;

namespace PvTwin.InfluxCopy;

/// <summary>How far a system is copied. It outlives an erased system until the copy is gone too.</summary>
/// <param name="Id">The id of the system.</param>
/// <param name="Mark">Names the target, the stream's version and the outlook that were last written.</param>
public sealed record InfluxCheckpoint(Guid Id, long StreamVersion, string Mark, string? LastError = null)
{
    /// <summary>The mark of a system whose copy is to be made anew.</summary>
    internal const string NoMark = "";

    internal static InfluxCheckpoint BeforeFirstCopy(Guid systemId) => new(systemId, StreamVersion: 0, NoMark);

    internal static string MarkOf(InfluxTarget target, long streamVersion, OutlookStamp outlook) =>
        $"{PrefixOf(target)}{streamVersion} {outlook.StreamVersion} {outlook.Day:O} {outlook.Build}";

    /// <summary>
    /// Whether the last copy went to this server and bucket. The operator may have chosen others since.
    /// </summary>
    internal bool IsWrittenTo(InfluxTarget target) => Mark.StartsWith(PrefixOf(target), StringComparison.Ordinal);

    private static string PrefixOf(InfluxTarget target) => $"{target.Url} {target.Bucket} ";
}
