using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Streams;

/// <summary>A system before and after events that end someone's access.</summary>
internal sealed record AccessChange(SystemRecord Before, SystemRecord After)
{
    public Guid SystemId => Before.Id;

    public bool IsHandOver => Before.OwnerId != After.OwnerId;

    /// <returns>Null if the events end no access.</returns>
    public static AccessChange? By(IReadOnlyList<SystemEvent> events, SystemRecord before)
    {
        if (!events.Any(happened => happened is AccessRevoked or SystemHandedOver))
        {
            return null;
        }

        var added = events.Select((happened, index) => new Versioned(before.StreamVersion + index + 1, happened));
        var after = before with
        {
            OwnerId = events.OfType<SystemHandedOver>().LastOrDefault()?.OwnerId ?? before.OwnerId,
            Events = [.. before.Events, .. added],
        };
        return new AccessChange(before, after);
    }

    /// <summary>The accounts that belonged to an audience, and no longer do.</summary>
    public IEnumerable<Guid> WhoLost(Audience audience) => audience.Of(Before).Except(audience.Of(After));
}
