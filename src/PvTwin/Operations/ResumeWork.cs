using Marten;
using PvTwin.Alerts;
using PvTwin.Outlooks;
using PvTwin.Research;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Operations;

/// <summary>Says that the database came from a backup, which holds no messages.</summary>
public sealed record Restored(Guid Id);

/// <summary>Sent at each start, to take up the work for which no message is waiting.</summary>
[MessageIdentity("resumeWork")]
public sealed record ResumeWork;

public static class ResumeWorkHandler
{
    public static async Task<OutgoingMessages> Handle(
        ResumeWork _,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        if (await session.Query<Restored>().FirstOrDefaultAsync(cancellation) is not { } restored)
        {
            return [new ReviewOverdue()];
        }

        session.Delete(restored);
        var deliveries = await session
            .Query<Delivery>()
            .Where(delivery => delivery.Status == DeliveryStatus.Pending && !delivery.IsInDigest)
            .ToListAsync(cancellation);
        var studies = await session.Query<Study>().Where(study => study.FinishedAt == null).ToListAsync(cancellation);
        return
        [
            new ReviewOverdue(),
            .. deliveries.Select(delivery => new Deliver(delivery.Id)),
            .. studies.Select(study => new RunStudy(study.Id)),
        ];
    }
}
