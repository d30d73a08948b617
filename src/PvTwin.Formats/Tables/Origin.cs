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
    public Message? Name => name is string fileName ? Message.Verbatim(fileName) : (Message?)name;

    /// <param name="fileName">The name within an archive; null for a file on its own.</param>
    public static implicit operator Origin(string? fileName) => new(fileName);

    public static Origin Described(Message description) => new(description);
}
