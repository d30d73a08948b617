using PvTwin.Model.Words;

namespace PvTwin.Research;

/// <summary>A table of research. As CSV it is its <c>items</c>.</summary>
/// <param name="Year">Null where no year has ten systems, and for changes.</param>
/// <param name="Years">Those that have.</param>
/// <param name="ConsentingSystems">Rounded down to a multiple of five; null below ten.</param>
/// <param name="IsSuppressed">Whether the table has no figure at all. <c>note</c> then says why.</param>
public sealed record ResearchTable<T>(
    int? Year,
    IReadOnlyList<int> Years,
    int? ConsentingSystems,
    bool IsSuppressed,
    string? Note,
    IReadOnlyList<T> Items
)
{
    private readonly MessageBehind note;

    /// <summary><see cref="Note"/> for any language.</summary>
    internal Message? NoteMessage
    {
        get => Note is null ? null : note.Of(Note);
        init => Note = value is null ? null : MessageBehind.Keep(value, out note);
    }
}
