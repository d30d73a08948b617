using Marten;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model.Words;
using PvTwin.Outlooks;
using PvTwin.Streams;
using Wolverine;

namespace PvTwin.Research;

/// <summary>Tables and studies over the systems whose owners have consented.</summary>
internal sealed class ResearchFeature
    : Feature,
        IReviewHook,
        IAccessEndHook,
        ISystemErasureHook,
        IAccountErasureHook,
        IRestoreHook
{
    public override void AddStorage(StorageLayout storage)
    {
        storage
            .Derived<StoredYear>("research_year")
            .Duplicate(year => year.SystemId)
            .Duplicate(year => year.Year)
            .Duplicate(year => year.HasIntervals)
            .Duplicate(year => year.SelfConsumptionShare)
            .Duplicate(year => year.SelfSufficiency);
        storage.Derived<StoredChanges>("research_changes");
        storage.Original<CohortStudy>("study").Duplicate(study => study.AccountId);
        storage
            .Original<StudyResult>("study_result")
            .Duplicate(result => result.StudyId)
            .Duplicate(result => result.SystemId);
    }

    /// <summary>Studies run one step at a time, which leaves the other cores to requests and reviews.</summary>
    public override void AddQueues(WolverineOptions wolverine) =>
        wolverine.PublishMessage<RunStudy>().ToLocalQueue("studies").Sequential();

    public Task ReviewedAsync(Review review, OperationContext context)
    {
        StoredSamples.Store(review.System, review.Projection, context);
        return Task.CompletedTask;
    }

    public Task<Message?> EndAccessAsync(AccessChange change, OperationContext context)
    {
        var systemId = change.SystemId;
        foreach (var accountId in change.WhoLost(Audience.Researchers))
        {
            context.Session.DeleteWhere<StudyResult>(result =>
                result.SystemId == systemId && result.AccountId == accountId
            );
        }

        return Task.FromResult<Message?>(null);
    }

    public Task EraseSystemsAsync(Guid[] ids, OperationContext context)
    {
        context.Session.DeleteWhere<StoredYear>(year => year.SystemId.IsOneOf(ids));
        context.Session.DeleteWhere<StoredChanges>(changes => changes.Id.IsOneOf(ids));
        context.Session.DeleteWhere<StudyResult>(result => result.SystemId.IsOneOf(ids));
        return Task.CompletedTask;
    }

    public async Task EraseAccountAsync(AccountErasure erasure, OperationContext context)
    {
        var studyIds = await context
            .Session.Query<CohortStudy>()
            .Where(study => study.AccountId == erasure.AccountId)
            .Select(study => study.Id)
            .ToListAsync(context.Cancellation);
        foreach (var studyId in studyIds)
        {
            StudyOperations.Erase(studyId, context);
        }

        if (studyIds.Count > 0)
        {
            await context.Bus.SendAsync(new ForgetMessages(studyIds));
        }
    }

    public async Task ResumeAfterRestoreAsync(OperationContext context)
    {
        var running = await context
            .Session.Query<CohortStudy>()
            .Where(study => study.FinishedAt == null)
            .ToListAsync(context.Cancellation);
        await context.SendAllAsync(running.Select(study => new RunStudy(study.Id)));
    }
}
