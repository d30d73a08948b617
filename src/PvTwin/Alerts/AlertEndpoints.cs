using Marten;
using PvTwin.Access;
using PvTwin.Formats.Words;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Outlooks;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Alerts;

/// <param name="Language">Left out, the account's.</param>
public sealed record AlertsQuery(Language? Language = null);

/// <param name="Until">The day of the reminder: after today, and not after a deadline that still lies ahead.</param>
public sealed record Snooze(DateOnly Until);

[Tags("Alerts")]
public static class AlertEndpoints
{
    [WolverineGet(
        "/v1/systems/{id}/alerts",
        OperationId = "listAlerts",
        Summary = "The alerts that stand today, the nearest first"
    )]
    public static async Task<Page<Alert>> List(
        Readable target,
        Caller caller,
        Query<AlertsQuery> query,
        IQuerySession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var language = query.Value.Language
            ?? (await Notifications.OfAsync(session, caller.AccountId, cancellation)).Language;
        return new(
            [
                .. (await StoredOutlook.CurrentAsync(target.System, session, bus, world, cancellation)).Alerts.Select(
                    alert => alert.In(language)
                ),
            ],
            null
        );
    }

    [WolverinePost(
        "/v1/systems/{id}/alerts/{alertId}/acknowledge",
        OperationId = "acknowledgeAlert",
        Summary = "Mark an alert as seen"
    )]
    public static Task<Recorded> Acknowledge(
        Manageable target,
        string alertId,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    ) => AnswerAsync(target, alertId, null, session, bus, world, cancellation);

    [WolverinePost(
        "/v1/systems/{id}/alerts/{alertId}/snooze",
        OperationId = "snoozeAlert",
        Summary = "Have an alert announced again on a later day"
    )]
    public static Task<Recorded> Postpone(
        Manageable target,
        string alertId,
        Body<Snooze> body,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    ) => AnswerAsync(target, alertId, body.Value.Until, session, bus, world, cancellation);

    private static async Task<Recorded> AnswerAsync(
        Manageable target,
        string alertId,
        DateOnly? until,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var current = await StoredOutlook.CurrentAsync(target.System, session, bus, world, cancellation);
        var alert = Guid.TryParse(alertId, out var id)
            ? current.Alerts.FirstOrDefault(standing => standing.Id == id)
            : null;
        Refusal.Unless(
            alert is not null,
            StatusCodes.Status404NotFound,
            "No alert with that id stands for this system. A later stage may have taken its place."
        );
        var latest = alert.DueOn > current.On ? alert.DueOn : current.On.AddYears(1);
        Require.That(
            until is null || (until > current.On && until <= latest),
            "until",
            $"must lie after today and not after {latest:O}."
        );

        var stream = await SystemStream.LockAsync(session, target, new WriteQuery(), cancellation);
        SystemEvent answer = until is { } day
            ? new AlertSnoozed
            {
                EffectiveOn = current.On,
                AlertId = id,
                Until = day,
            }
            : new AlertAcknowledged { EffectiveOn = current.On, AlertId = id };
        var isRepeat = until is null ? alert.State == AlertState.Acknowledged : alert.SnoozedUntil == until;
        await stream.RecordAsync(isRepeat ? [] : [answer], bus, world.Settings, cancellation);
        return new Recorded(stream.Version, []);
    }
}
