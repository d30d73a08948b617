using PvTwin.Core;
using PvTwin.Formats.Words;
using PvTwin.Model.Words;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Alerts;

/// <summary>Makes one attempt at a delivery, and schedules the next if it fails.</summary>
[MessageIdentity("deliver")]
public sealed record Deliver(Guid DeliveryId) : ISubjectMessage
{
    Guid ISubjectMessage.SubjectId => DeliveryId;
}

public static class DeliverHandler
{
    public static async Task<OutgoingMessages> Handle(Deliver command, OperationContext context)
    {
        var delivery = await context.Session.LoadAsync<Delivery>(command.DeliveryId, context.Cancellation);
        if (delivery?.Status != DeliveryStatus.Pending)
        {
            return [];
        }

        var recipient = await Notifications.OfAsync(delivery.AccountId, context);
        if (recipient.Address(delivery.Channel) is null)
        {
            context.Session.Update(delivery.Cancelled());
            return [];
        }

        if (recipient.Language != Language.En)
        {
            delivery = await WithMessageKeysAsync(delivery, context);
        }

        var error = await TrySendAsync(delivery, recipient, context);
        var attempted = delivery.Attempted(error, context.Now);
        context.Session.Update(attempted);
        if (attempted.Status != DeliveryStatus.Pending)
        {
            return [];
        }

        return [command.DelayedFor(attempted.NextWait(context.Settings))];
    }

    /// <summary>
    /// Gives the delivery's alert the message keys of the current one, so that it can be translated. See
    /// <see cref="AlertWords.WithKeysOf"/>.
    /// </summary>
    private static async Task<Delivery> WithMessageKeysAsync(Delivery delivery, OperationContext context)
    {
        var standing = await StandingAlerts.FindAsync(delivery.SystemId, delivery.Alert.Id, context);
        return standing is null ? delivery : delivery with { Alert = delivery.Alert.WithKeysOf(standing) };
    }

    /// <returns>What went wrong; null if it arrived.</returns>
    private static Task<Message?> TrySendAsync(Delivery delivery, Notifications recipient, OperationContext context) =>
        delivery.Channel == DeliveryChannel.Mail
            ? Mail.TrySendAsync(Letter.Of(delivery, recipient), context)
            : Webhook.TrySendAsync(delivery, recipient, context);
}
