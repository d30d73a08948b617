using Marten;
using PvTwin.Formats.Words;
using PvTwin.Hosting;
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
public sealed record SendDigest(Guid AccountId);

public static class DigestHandler
{
    private const int MaxAlertsInMail = 50;

    public static async Task<OutgoingMessages> Handle(
        SendAllDigests _,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    )
    {
        var waiting = await Waiting(session)
            .Select(delivery => delivery.AccountId)
            .Distinct()
            .ToListAsync(cancellation);
        return
        [
            .. (await session.LoadManyAsync<Notifications>(cancellation, waiting))
                .Where(recipient =>
                    recipient.Digest != Digest.Weekly || world.Now.UtcDateTime.DayOfWeek == DayOfWeek.Monday
                )
                .Select(recipient => new SendDigest(recipient.Id)),
        ];
    }

    public static async Task<OutgoingMessages> Handle(
        SendDigest order,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        var recipient = await Notifications.OfAsync(session, order.AccountId, cancellation);
        var waiting = await Waiting(session)
            .Where(delivery => delivery.AccountId == order.AccountId)
            .OrderBy(delivery => delivery.CreatedAt)
            .ThenBy(delivery => delivery.Id)
            .ToListAsync(cancellation);
        var open = (await StandingAlerts.OfAsync(session, order.AccountId, cancellation))
            .SelectMany(system => system.Alerts)
            .Where(alert => alert.State == AlertState.Open && recipient.Email is not null)
            .DistinctBy(alert => alert.Id)
            .ToDictionary(alert => alert.Id);
        var due = waiting
            .Where(delivery => open.ContainsKey(delivery.Alert.Id))
            .DistinctBy(delivery => (delivery.SystemId, delivery.Alert.Id))
            .ToList();
        session.Update(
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
            new Letter(first.Id, world.Now, recipient.Email!, subject, text),
            world.Settings.Mail,
            cancellation
        );
        var attempted = due.ConvertAll(delivery => delivery.Attempted(error, world.Now));
        session.Update<Delivery>(attempted);

        // After half a day of failures, the next regular digest is the next attempt.
        return
            attempted[0] is { Status: DeliveryStatus.Pending } again
            && again.NextWait(world.Settings) is var wait
            && wait < Delivery.LongestWait
            ? [order.DelayedFor(wait)]
            : [];
    }

    private static IQueryable<Delivery> Waiting(IQuerySession session) =>
        session.Query<Delivery>().Where(delivery => delivery.IsInDigest && delivery.Status == DeliveryStatus.Pending);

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
