using PvTwin.Model.Research;
using PvTwin.Model.Words;

namespace PvTwin.Research;

/// <param name="Progress">From 0 to 1, in steps of 0.1, which do not tell the cohort's exact size.</param>
/// <param name="Items">Empty until it has finished, and in the list of studies.</param>
public sealed record StudyView(
    Guid Id,
    int Year,
    CohortScenario Scenario,
    DateTimeOffset StartedAt,
    DateTimeOffset? FinishedAt,
    double Progress,
    IReadOnlyList<GroupRow> Items
)
{
    private readonly MessageBehind note;

    /// <summary>Why rows are suppressed; null if none is.</summary>
    public string? Note { get; init; }

    /// <summary><see cref="Note"/> for any language.</summary>
    internal Message? NoteMessage
    {
        get => Note is null ? null : note.Of(Note);
        init => Note = value is null ? null : MessageBehind.Keep(value, out note);
    }

    /// <summary>Shows a study without its results.</summary>
    internal static StudyView Of(CohortStudy study, double progress) =>
        new(study.Id, study.Year, study.Scenario, study.StartedAt, study.FinishedAt, progress, Items: []);
}
