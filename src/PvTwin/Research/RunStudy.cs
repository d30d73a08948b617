using Marten;
using PvTwin.Hosting;
using PvTwin.Model.Research;
using PvTwin.Outlooks;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Research;

/// <summary>A scenario that is simulated on each system of a cohort.</summary>
/// <param name="FinishedAt">Null while it runs.</param>
public sealed record Study(
    Guid Id,
    Guid AccountId,
    int Year,
    CohortScenario Scenario,
    DateTimeOffset StartedAt,
    DateTimeOffset? FinishedAt = null
);

/// <summary>Kept system by system and summed when asked for, so that a consent withdrawn later is gone from a finished study too.</summary>
/// <param name="Replays">Null if the system's readings had changed so that it no longer counts, or could not be simulated.</param>
public sealed record StudyResult(string Id, Guid StudyId, Guid SystemId, Guid AccountId, ReplayPair? Replays);

/// <summary>Simulates a study's next few systems. Their results and the next step are stored together, so a study resumes where it stopped.</summary>
[MessageIdentity("runStudy")]
public sealed record RunStudy(Guid StudyId);

public static class RunStudyHandler
{
    private const int SystemsPerStep = 5;

    public static async Task<OutgoingMessages> Handle(
        RunStudy step,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        if (await session.LoadAsync<Study>(step.StudyId, cancellation) is not { FinishedAt: null } study)
        {
            return [];
        }

        var (next, market) = (
            await new Consenting(session, study.AccountId, cancellation).NextAsync(
                study.Year,
                study.Id,
                SystemsPerStep
            ),
            await world.MarketAsync()
        );
        List<StudyResult> results = [];
        foreach (var system in await session.LoadManyAsync<SystemRecord>(cancellation, next))
        {
            ReplayPair? replays = null;
            try
            {
                replays = study.Scenario.On(
                    await session.LoadStateAsync(system, null, cancellation),
                    market.Data,
                    study.Year
                );
            }
            catch (Exception fault) when (ReviewFailure.IsFault(fault))
            {
                // It is left out, rather than holding up the study. Its next review meets the same fault, and reports it.
            }

            results.Add(new StudyResult($"{study.Id:N}/{system.Id:N}", study.Id, system.Id, study.AccountId, replays));
        }

        // The study may have been deleted in the meantime, a system erased or a consent withdrawn. Nothing of those may be stored.
        await session.TakeTurnAsync(study.AccountId, cancellation);
        if (!await session.CheckExistsAsync<Study>(study.Id, cancellation))
        {
            return [];
        }

        foreach (var result in results.OrderBy(result => result.SystemId))
        {
            if (
                (
                    await SystemStream.TryLockAsync(session, result.SystemId, cancellation)
                )?.System.ResearcherIds.Contains(study.AccountId) == true
            )
            {
                session.Store(result);
            }
        }

        session.Update(study with { FinishedAt = next.Count == 0 ? world.Now : null });
        return next.Count == 0 ? [] : [step];
    }
}
