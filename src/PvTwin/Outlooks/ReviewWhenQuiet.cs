using Marten;
using PvTwin.Core;
using PvTwin.Streams;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Outlooks;

/// <summary>A review once a burst of writes has ended, or has gone on for too long to wait.</summary>
/// <param name="StreamVersion">The stream's version when this was sent.</param>
[MessageIdentity("reviewWhenQuiet")]
public sealed record ReviewWhenQuiet(Guid SystemId, long StreamVersion, int Postponements = 0) : ISubjectMessage
{
    Guid ISubjectMessage.SubjectId => SystemId;
}

public static class ReviewWhenQuietHandler
{
    private const int MaxPostponements = 30;

    public static async Task<OutgoingMessages> Handle(
        ReviewWhenQuiet command,
        IQuerySession documents,
        ServiceSettings settings,
        CancellationToken cancellation
    )
    {
        if (await documents.LoadAsync<SystemRecord>(command.SystemId, cancellation) is not { } system)
        {
            return [];
        }

        var isStillBusy = system.LastUnpushedVersion > command.StreamVersion;
        if (isStillBusy && command.Postponements < MaxPostponements)
        {
            var later = new ReviewWhenQuiet(command.SystemId, system.LastUnpushedVersion, command.Postponements + 1);
            return [later.DelayedFor(settings.QuietTime)];
        }

        return [new ReviewSystem(command.SystemId)];
    }

    /// <summary>Asks for a review after a write, unless one is on its way already.</summary>
    internal static async Task RequestAsync(StreamWrite write, OperationContext context)
    {
        if (write.Before is null || !await IsAwaitingReviewAsync(write.Before, context))
        {
            await context.Bus.ScheduleAsync(
                new ReviewWhenQuiet(write.SystemId, write.Version),
                context.Settings.QuietTime
            );
        }
    }

    /// <summary>
    /// Whether a review is already on its way. Every write but a push asks for one, so that is the case if the outlook
    /// lacks the last such write.
    /// </summary>
    private static async Task<bool> IsAwaitingReviewAsync(SystemRecord system, OperationContext context)
    {
        var stored = await StoredOutlook.LoadStampAsync(system.Id, context);
        return Freshness.IsOutOfDate(stored, new OutlookStamp(system.LastUnpushedVersion));
    }
}
