using Marten;
using PvTwin.Core;
using PvTwin.Model.Twin.Alerts;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Alerts;

/// <summary>Starts the digest of every account whose digest is due today.</summary>
[MessageIdentity("sendAllDigests")]
public sealed record SendAllDigests;

/// <summary>
/// Sends an account's digest. The mail is put together only now, from the deliveries that wait for it, so it never
/// names a system that is erased or no longer shared.
/// </summary>
[MessageIdentity("sendDigest")]
public sealed record SendDigest(Guid AccountId) : ISubjectMessage
{
    Guid ISubjectMessage.SubjectId => AccountId;
}

public static class DigestHandler
{
    public static async Task<OutgoingMessages> Handle(SendAllDigests _, OperationContext context)
    {
        var accountIds = await WaitingDeliveries(context)
            .Select(delivery => delivery.AccountId)
            .Distinct()
            .ToListAsync(context.Cancellation);
        var recipients = await context.Session.LoadManyAsync<Notifications>(context.Cancellation, accountIds);

        var isMonday = context.Now.UtcDateTime.DayOfWeek == DayOfWeek.Monday;
        var dueToday = recipients.Where(recipient => isMonday || recipient.Digest != Digest.Weekly);
        return [.. dueToday.Select(recipient => new SendDigest(recipient.Id))];
    }

    public static async Task<OutgoingMessages> Handle(SendDigest command, OperationContext context)
    {
        var recipient = await Notifications.OfAsync(command.AccountId, context);
        var waiting = await WaitingDeliveries(context)
            .Where(delivery => delivery.AccountId == command.AccountId)
            .OrderBy(delivery => delivery.CreatedAt)
            .ThenBy(delivery => delivery.Id)
            .ToListAsync(context.Cancellation);

        // An alert is told once, and only if it is still open and the account still takes mail.
        var openAlerts = recipient.Email is null ? [] : await OpenAlertsAsync(command.AccountId, context);
        var due = waiting
            .Where(delivery => openAlerts.ContainsKey(delivery.Alert.Id))
            .DistinctBy(delivery => (delivery.SystemId, delivery.Alert.Id))
            .ToList();
        context.Session.Update(waiting.Except(due).Select(delivery => delivery.Cancelled()));
        if (due.Count == 0)
        {
            return [];
        }

        // The mail has today's figures, not those of the day on which an alert was raised.
        var current = due.ConvertAll(delivery => delivery with { Alert = openAlerts[delivery.Alert.Id] });
        var error = await Mail.TrySendAsync(Letter.DigestOf(current, recipient, context.Now), context);
        var attempted = due.ConvertAll(delivery => delivery.Attempted(error, context.Now));
        context.Session.Update<Delivery>(attempted);
        return RetryOf(command, attempted[0], context.Settings);
    }

    private static IQueryable<Delivery> WaitingDeliveries(OperationContext context) =>
        context
            .Session.Query<Delivery>()
            .Where(delivery => delivery.IsInDigest && delivery.Status == DeliveryStatus.Pending);

    private static async Task<Dictionary<Guid, Alert>> OpenAlertsAsync(Guid accountId, OperationContext context)
    {
        var systems = await StandingAlerts.OfAsync(accountId, context);
        return systems
            .SelectMany(system => system.OnlyOpen().Alerts)
            .DistinctBy(alert => alert.Id)
            .ToDictionary(alert => alert.Id);
    }

    private static OutgoingMessages RetryOf(SendDigest command, Delivery oldest, ServiceSettings settings)
    {
        if (oldest.Status != DeliveryStatus.Pending)
        {
            return [];
        }

        // Once the waits have grown to their longest, the next regular digest is the next attempt.
        var wait = oldest.NextWait(settings);
        return wait < Delivery.LongestWait ? [command.DelayedFor(wait)] : [];
    }
}
