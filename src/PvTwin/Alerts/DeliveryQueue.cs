using PvTwin.Core;

namespace PvTwin.Alerts;

/// <summary>Puts alerts on their way to an account.</summary>
internal static class DeliveryQueue
{
    /// <summary>Stores a delivery for each alert and channel, and sends those that wait for no digest.</summary>
    public static Task AddAsync(
        StandingAlerts system,
        Notifications recipient,
        IReadOnlyList<DeliveryChannel> channels,
        OperationContext context
    )
    {
        List<Delivery> deliveries = [];
        foreach (var alert in system.Alerts)
        {
            foreach (var channel in channels)
            {
                var id = Guid.NewGuid();
                var delivery = new Delivery(
                    id,
                    recipient.Id,
                    system.SystemId,
                    system.SystemName,
                    channel,
                    alert,
                    context.Now
                );
                deliveries.Add(delivery with { IsInDigest = recipient.GetsDigestBy(channel) });
            }
        }

        context.Session.InsertObjects(deliveries);
        var immediate = deliveries.Where(delivery => !delivery.IsInDigest);
        return context.SendAllAsync(immediate.Select(delivery => new Deliver(delivery.Id)));
    }
}
