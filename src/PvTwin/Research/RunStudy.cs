using Marten;
using PvTwin.Core;
using PvTwin.Market;
using PvTwin.Model.Research;
using PvTwin.Outlooks;
using PvTwin.Streams;
using Wolverine;
using Wolverine.Attributes;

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

/// <summary>Kept system by system and summed when asked for, so that a consent withdrawn later is gone from a finished study too.</summary>
/// <param name="Replays">Null if the system's readings had changed so that it no longer counts, or could not be simulated.</param>
public sealed record StudyResult(string Id, Guid StudyId, Guid SystemId, Guid AccountId, ReplayPair? Replays);

/// <summary>Simulates a study's next few systems. Their results and the next step are stored together, so a study resumes where it stopped.</summary>
[MessageIdentity("runStudy")]
public sealed record RunStudy(Guid StudyId) : ISubjectMessage
{
    Guid ISubjectMessage.SubjectId => StudyId;
}

public static class RunStudyHandler
{
    private const int SystemsPerStep = 5;

    public static async Task<OutgoingMessages> Handle(RunStudy step, OperationContext context)
    {
        if (
            await context.Session.LoadAsync<CohortStudy>(step.StudyId, context.Cancellation)
            is not { FinishedAt: null } study
        )
        {
            return [];
        }

        var (next, market) = (
            await new Consenting(study.AccountId, context).NextAsync(study.Year, study.Id, SystemsPerStep),
            await context.MarketAsync()
        );
        List<StudyResult> results = [];
        foreach (var system in await context.Session.LoadManyAsync<SystemRecord>(context.Cancellation, next))
        {
            ReplayPair? replays = null;
            try
            {
                replays = study.Scenario.On(
                    await context.Session.LoadStateAsync(system, null, context.Cancellation),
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
        await context.Session.TakeAdvisoryLockAsync(study.AccountId, context.Cancellation);
        if (!await context.Session.CheckExistsAsync<CohortStudy>(study.Id, context.Cancellation))
        {
            return [];
        }

        foreach (var result in results.OrderBy(result => result.SystemId))
        {
            var stream = await SystemStream.TryLockAsync(result.SystemId, context);
            if (stream is not null && Audience.Researchers.Includes(stream.System, [study.AccountId]))
            {
                context.Session.Store(result);
            }
        }

        context.Session.Update(study with { FinishedAt = next.Count == 0 ? context.Now : null });
        return next.Count == 0 ? [] : [step];
    }
}
