using PvTwin.Model;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>A file that is no archive.</summary>
/// <param name="PathInArchive">Null for a file that was not in a zip archive.</param>
internal sealed record PlainFile(string? PathInArchive, byte[] Bytes, bool IsWorkbook)
{
    public bool IsFromArchive => PathInArchive is not null;

    public bool IsNamedCsv => PathInArchive?.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>
    /// The path as messages show it, which may be shortened; null unless the file is from an archive.
    /// </summary>
    public string? QuotedPath => PathInArchive is null ? null : InvalidInputException.Quote(PathInArchive);
}
