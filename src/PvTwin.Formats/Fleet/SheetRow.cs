using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;

namespace PvTwin.Formats.Fleet;

/// <summary>One row of a sheet: a system that may be registered, or what is wrong with it.</summary>
/// <param name="Column">The header of the column at fault, where it is one column.</param>
public sealed record SheetRow(int Line, string Name, Admitted<SystemSpec>? System, string? Column, string? Error)
{
    private readonly MessageBehind error;

    private SheetRow(int line, string name, string? column, Message reason)
        : this(line, name, System: null, column, Error: null) => Error = MessageBehind.Keep(reason, out error);

    /// <summary>The <see cref="Error"/>, for any language.</summary>
    internal Message? ErrorMessage => Error is null ? null : error.Of(Error);

    internal static SheetRow Faulty(int line, string name, string? column, Message reason) =>
        new(line, name, column, reason);
}
