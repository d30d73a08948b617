using PvTwin.Model.Words;

namespace PvTwin.Formats.Tables;

/// <summary>The part of an upload that holds a row, such as a file in an archive or a sheet in a workbook.</summary>
internal readonly record struct Origin
{
    /// <summary>
    /// A file's name as a string, or a description as a <see cref="Message"/>. One field serves for both, since every
    /// row of a long file carries it.
    /// </summary>
    private readonly object? name;

    private Origin(object? name) => this.name = name;

    /// <summary>The upload as a whole, which needs no name.</summary>
    public static Origin Unnamed => default;

    /// <summary>Null for <see cref="Unnamed"/>.</summary>
    public Message? Name => name is string quotedPath ? Message.Verbatim(quotedPath) : (Message?)name;

    /// <param name="quotedPath">
    /// The file's path within an archive, quoted for messages; null for a file on its own.
    /// </param>
    public static implicit operator Origin(string? quotedPath) => new(quotedPath);

    public static Origin Described(Message description) => new(description);
}
