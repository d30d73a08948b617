using PvTwin.Model.Research;

namespace PvTwin.Research;

/// <summary>A scenario that is simulated on each system of a cohort.</summary>
/// <param name="FinishedAt">Null while it runs.</param>
public sealed record CohortStudy(
    Guid Id,
    Guid AccountId,
    int Year,
    CohortScenario Scenario,
    DateTimeOffset StartedAt,
    DateTimeOffset? FinishedAt = null
);

/// <summary>
/// What a study found for one system. Results are summed only when asked for, so that a consent withdrawn later is
/// gone from a finished study too.
/// </summary>
/// <param name="Replays">
/// Null if the system's readings had changed so that it no longer counts, or if it could not be simulated.
/// </param>
public sealed record StudyResult(string Id, Guid StudyId, Guid SystemId, Guid AccountId, ReplayPair? Replays)
{
    internal static StudyResult Of(CohortStudy study, Guid systemId, ReplayPair? replays) =>
        new($"{study.Id:N}/{systemId:N}", study.Id, systemId, study.AccountId, replays);
}
