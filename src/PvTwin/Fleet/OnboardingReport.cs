using PvTwin.Formats.Fleet;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;
using PvTwin.Sharing;

namespace PvTwin.Fleet;

public sealed record OnboardingReport(
    bool IsStored,
    int New,
    int Known,
    int Faulty,
    IReadOnlyList<OnboardingRow> Rows,
    IReadOnlyList<string> Warnings
);

/// <param name="SystemId">Null for a faulty row, and for a new one in a dry run.</param>
/// <param name="System">What was understood; null for a faulty row.</param>
public sealed record OnboardingRow(
    int Line,
    string Name,
    RowStatus Status,
    Guid? SystemId,
    SystemSpec? System,
    IReadOnlyList<string> Warnings
)
{
    private readonly MessageBehind error;

    /// <summary>The header of the column at fault, where it is one column.</summary>
    public string? Column { get; init; }

    public string? Error { get; init; }

    public InvitationCreated? Invitation { get; init; }

    /// <summary><see cref="Error"/> for any language.</summary>
    internal Message? ErrorMessage
    {
        get => Error is null ? null : error.Of(Error);
        init => Error = value is null ? null : MessageBehind.Keep(value, out error);
    }

    internal static OnboardingRow Faulty(SheetRow row, Message? reason) =>
        new(row.Line, row.Name, RowStatus.Faulty, SystemId: null, System: null, Warnings: [])
        {
            Column = row.Column,
            ErrorMessage = reason,
        };
}

public enum RowStatus
{
    New,

    /// <summary>
    /// The caller can already read a system of this name and day of commissioning. It is left as it is.
    /// </summary>
    Known,
    Faulty,
}
