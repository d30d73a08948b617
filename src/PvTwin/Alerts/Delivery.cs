using PvTwin.Core;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Words;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Alerts;

public enum DeliveryChannel
{
    Mail,
    Webhook,
}

public enum DeliveryStatus
{
    Pending,
    Delivered,

    /// <summary>Given up after the last attempt.</summary>
    Failed,

    /// <summary>The channel was switched off first, or the alert was no longer open when its digest went out.</summary>
    Cancelled,
}

/// <summary>One alert on its way through one channel. It may arrive twice, as after a crash, and then carries the same id.</summary>
/// <param name="LastError">Why the last attempt failed; null once one has succeeded.</param>
public sealed record Delivery(
    Guid Id,
    Guid AccountId,
    Guid SystemId,
    string SystemName,
    DeliveryChannel Channel,
    Alert Alert,
    DateTimeOffset CreatedAt,
    DeliveryStatus Status = DeliveryStatus.Pending,
    int Attempts = 0,
    DateTimeOffset? LastAttemptAt = null,
    string? LastError = null
)
{
    /// <summary>With the default waits, these span a week.</summary>
    private const int MaxAttempts = 21;

    internal static readonly TimeSpan LongestWait = TimeSpan.FromHours(12);

    private readonly MessageBehind lastError;

    /// <summary><see cref="LastError"/> for any language.</summary>
    internal Message? LastErrorMessage
    {
        get => LastError is null ? null : lastError.Of(LastError);
        init => LastError = value is null ? null : MessageBehind.Keep(value, out lastError);
    }

    /// <summary>Whether it waits for the account's next digest, to go out in one mail with the others.</summary>
    public bool IsInDigest { get; init; }

    /// <returns>The messages to send in the same transaction.</returns>
    internal static List<Deliver> Queue(
        Notifications recipient,
        IReadOnlyList<DeliveryChannel> channels,
        StandingAlerts news,
        OperationContext context
    )
    {
        List<Delivery> deliveries =
        [
            .. from alert in news.Alerts
            from channel in channels
            select new Delivery(
                Guid.NewGuid(),
                recipient.Id,
                news.SystemId,
                news.SystemName,
                channel,
                alert,
                context.Now
            )
            {
                IsInDigest = channel == DeliveryChannel.Mail && recipient.Digest is Digest.Daily or Digest.Weekly,
            },
        ];
        context.Session.InsertObjects(deliveries);
        return [.. deliveries.Where(delivery => !delivery.IsInDigest).Select(delivery => new Deliver(delivery.Id))];
    }

    /// <param name="error">Null if it arrived.</param>
    internal Delivery Attempted(string? error, DateTimeOffset now) =>
        this with
        {
            Status =
                error is null ? DeliveryStatus.Delivered
                : Attempts + 1 < MaxAttempts ? DeliveryStatus.Pending
                : DeliveryStatus.Failed,
            Attempts = Attempts + 1,
            LastAttemptAt = now,
            LastError = error,
        };

    internal TimeSpan NextWait(ServiceSettings settings) =>
        TimeSpan.FromSeconds(
            Math.Min(
                settings.Of<AlertSettings>().FirstRetryTime.TotalSeconds * Math.Pow(4, Attempts - 1),
                LongestWait.TotalSeconds
            )
        );
}

[MessageIdentity("deliver")]
public sealed record Deliver(Guid DeliveryId) : ISubjectMessage
{
    Guid ISubjectMessage.SubjectId => DeliveryId;
}

public static class DeliverHandler
{
    public static async Task<OutgoingMessages> Handle(Deliver order, OperationContext context)
    {
        if (
            await context.Session.LoadAsync<Delivery>(order.DeliveryId, context.Cancellation)
            is not { Status: DeliveryStatus.Pending } delivery
        )
        {
            return [];
        }

        var recipient = await Notifications.OfAsync(delivery.AccountId, context);
        if (recipient.Address(delivery.Channel) is null)
        {
            context.Session.Update(delivery with { Status = DeliveryStatus.Cancelled, LastError = null });
            return [];
        }

        var error =
            delivery.Channel == DeliveryChannel.Mail
                ? await Mail.TrySendAsync(
                    Letter.Of(delivery, recipient),
                    context.Settings.Of<AlertSettings>().Mail,
                    context.Cancellation
                )
            : context.Secrets.Open(recipient.SealedWebhookSecret!, recipient.Id) is { } secret
                ? await Webhook.TrySendAsync(
                    delivery,
                    recipient,
                    secret,
                    context.Outbound.Client,
                    context.Now,
                    context.Cancellation
                )
            : "The service's secret key has changed. Remove the webhook and set it again.";
        var attempted = delivery.Attempted(error, context.Now);
        context.Session.Update(attempted);
        return attempted.Status == DeliveryStatus.Pending
            ? [order.DelayedFor(attempted.NextWait(context.Settings))]
            : [];
    }
}
