using System.Text.Json;
using Marten;
using PvTwin.Alerts;
using PvTwin.Fleet;
using PvTwin.Formats.Json;
using PvTwin.Hosting;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Research;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Attributes;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;

namespace PvTwin.Outlooks;

/// <summary>Re-projects a system, and appends the alerts and expiries that are due. A repeat changes nothing.</summary>
[MessageIdentity("reviewSystem")]
public sealed record ReviewSystem(Guid SystemId);

/// <summary>A review once a burst of writes has ended, or has gone on for too long to wait.</summary>
/// <param name="StreamVersion">The stream's version when this was sent.</param>
[MessageIdentity("reviewWhenQuiet")]
public sealed record ReviewWhenQuiet(Guid SystemId, long StreamVersion, int Postponements = 0);

public static class ReviewSystemHandler
{
    private const int MaxPostponements = 30;

    /// <summary>The failure is on record, and a later sweep tries again.</summary>
    public static void Configure(HandlerChain chain) =>
        chain.OnException(ReviewFailure.IsFault, "The review failed").Discard();

    public static async Task<OutgoingMessages> Handle(
        ReviewSystem review,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        try
        {
            return await ReviewAsync(review, session, world, cancellation);
        }
        catch (Exception fault) when (ReviewFailure.IsFault(fault))
        {
            await ReviewFailure.RecordAsync(session.DocumentStore, review.SystemId, fault, world.Now);
            throw;
        }
    }

    public static async Task<OutgoingMessages> Handle(
        ReviewWhenQuiet wait,
        IQuerySession session,
        ServiceSettings settings,
        CancellationToken cancellation
    ) =>
        await session.LoadAsync<SystemRecord>(wait.SystemId, cancellation) switch
        {
            null => [],
            { LastUnpushedVersion: var version }
                when version > wait.StreamVersion && wait.Postponements < MaxPostponements =>
            [
                new ReviewWhenQuiet(wait.SystemId, version, wait.Postponements + 1).DelayedFor(settings.QuietTime),
            ],
            _ => [new ReviewSystem(wait.SystemId)],
        };

    private static async Task<OutgoingMessages> ReviewAsync(
        ReviewSystem review,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        var market = await world.MarketAsync();
        if (
            await SystemStream.TryLockAsync(session, review.SystemId, cancellation) is not { } stream
            || (
                (await session.LoadAsync<StoredOutlook>(review.SystemId, cancellation))?.IsCurrent(
                    stream.System,
                    world,
                    market
                ) == true
                && await session.CheckExistsAsync<FleetEntry>(review.SystemId, cancellation)
            )
        )
        {
            return [];
        }

        var state = await session.LoadStateAsync(stream.System, null, cancellation);
        var projection = new Projection(state, new Viewpoint(market.Data, world.TodayOf(state.Facts)));
        var outlook = projection.Outlook;
        var alerts = AlertReview.Of(state.Facts, outlook, Guid.NewGuid);
        stream.Append(alerts.Events);
        var json = JsonSerializer.Serialize(outlook with { Version = stream.Version }, TwinJson.Options);
        session.Store(
            new StoredOutlook(
                review.SystemId,
                stream.Version,
                outlook.AsOf,
                StoredOutlook.BuildWith(market),
                json,
                alerts.Alerts
            )
        );
        FleetEntry.Store(session, review.SystemId, stream.Version, projection, state.Readings, alerts.Alerts);
        StoredSamples.Store(session, stream.System, projection);
        session.Delete<ReviewFailure>(review.SystemId);
        return [.. await Delivery.QueueAsync(session, stream.System, [.. alerts.Announced], world.Now, cancellation)];
    }
}
