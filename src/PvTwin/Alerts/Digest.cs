using Marten;
using PvTwin.Core;
using PvTwin.Formats.Words;
using PvTwin.Model.Twin.Alerts;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Alerts;

/// <summary>How often alerts are gathered into one mail.</summary>
public enum Digest
{
    /// <summary>Each alert is a mail of its own, at once.</summary>
    Off,
    Daily,

    /// <summary>On Mondays.</summary>
    Weekly,
}

[MessageIdentity("sendAllDigests")]
public sealed record SendAllDigests;

/// <summary>The mail is put together only now, from the deliveries that wait for it, so it never names a system that is erased or no longer shared.</summary>
[MessageIdentity("sendDigest")]
public sealed record SendDigest(Guid AccountId) : ISubjectMessage
{
    Guid ISubjectMessage.SubjectId => AccountId;
}

public static class DigestHandler
{
    private const int MaxAlertsInMail = 50;

    public static async Task<OutgoingMessages> Handle(SendAllDigests _, OperationContext context)
    {
        var waiting = await Waiting(context)
            .Select(delivery => delivery.AccountId)
            .Distinct()
            .ToListAsync(context.Cancellation);
        return
        [
            .. (await context.Session.LoadManyAsync<Notifications>(context.Cancellation, waiting))
                .Where(recipient =>
                    recipient.Digest != Digest.Weekly || context.Now.UtcDateTime.DayOfWeek == DayOfWeek.Monday
                )
                .Select(recipient => new SendDigest(recipient.Id)),
        ];
    }

    public static async Task<OutgoingMessages> Handle(SendDigest order, OperationContext context)
    {
        var recipient = await Notifications.OfAsync(order.AccountId, context);
        var waiting = await Waiting(context)
            .Where(delivery => delivery.AccountId == order.AccountId)
            .OrderBy(delivery => delivery.CreatedAt)
            .ThenBy(delivery => delivery.Id)
            .ToListAsync(context.Cancellation);
        var open = (await StandingAlerts.OfAsync(order.AccountId, context))
            .SelectMany(system => system.Alerts)
            .Where(alert => alert.State == AlertState.Open && recipient.Email is not null)
            .DistinctBy(alert => alert.Id)
            .ToDictionary(alert => alert.Id);
        var due = waiting
            .Where(delivery => open.ContainsKey(delivery.Alert.Id))
            .DistinctBy(delivery => (delivery.SystemId, delivery.Alert.Id))
            .ToList();
        context.Session.Update(
            waiting
                .Except(due)
                .Select(delivery => delivery with { Status = DeliveryStatus.Cancelled, LastError = null })
        );
        if (due is not [var first, ..])
        {
            return [];
        }

        var (subject, text) = Words(
            [.. due.Select(delivery => (delivery.SystemName, open[delivery.Alert.Id]))],
            recipient.Language
        );
        var error = await Mail.TrySendAsync(
            new Letter(first.Id, context.Now, recipient.Email!, subject, text),
            context.Settings.Of<AlertSettings>().Mail,
            context.Cancellation
        );
        var attempted = due.ConvertAll(delivery => delivery.Attempted(error, context.Now));
        context.Session.Update<Delivery>(attempted);

        // After half a day of failures, the next regular digest is the next attempt.
        return
            attempted[0] is { Status: DeliveryStatus.Pending } again
            && again.NextWait(context.Settings) is var wait
            && wait < Delivery.LongestWait
            ? [order.DelayedFor(wait)]
            : [];
    }

    private static IQueryable<Delivery> Waiting(OperationContext context) =>
        context
            .Session.Query<Delivery>()
            .Where(delivery => delivery.IsInDigest && delivery.Status == DeliveryStatus.Pending);

    private static (string Subject, string Text) Words(
        List<(string SystemName, Alert Alert)> entries,
        Language language
    )
    {
        var told = entries
            .OrderByDescending(entry => entry.Alert.AmountEur)
            .Take(MaxAlertsInMail)
            .Select(entry =>
                $"{AlertWords.Title(entry.Alert, entry.SystemName, language)}\n{AlertWords.Text(entry.Alert, language)}"
            );
        var rest =
            entries.Count > MaxAlertsInMail
                ? $"\n\nThe fleet's list has the other {entries.Count - MaxAlertsInMail}.\n".In(language)
                : "";
        return (
            $"New alerts: {entries.Count}, with {entries.Sum(entry => entry.Alert.AmountEur):0} € at stake".In(
                language
            ),
            string.Join("\n\n", told) + rest
        );
    }
}
