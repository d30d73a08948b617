using PvTwin.Core;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;

namespace PvTwin.Streams;

/// <summary>Deletes what a feature holds about systems. Their streams are locked.</summary>
internal interface ISystemErasureHook
{
    Task EraseSystemsAsync(Guid[] ids, OperationContext context);
}

/// <summary>Deletes what accounts held by right of an access that a revocation or a hand-over ends.</summary>
internal interface IAccessEndHook
{
    /// <returns>What the caller should be told has ended; null for nothing.</returns>
    Task<Message?> EndAccessAsync(AccessChange change, OperationContext context);
}

/// <summary>Reacts to a write to a stream, other than pushed readings.</summary>
internal interface IStreamWriteHook
{
    Task StreamWrittenAsync(StreamWrite write, OperationContext context);
}

/// <param name="Version">The stream's version after the write.</param>
/// <param name="Before">Null for a new system.</param>
internal sealed record StreamWrite(Guid SystemId, long Version, SystemRecord? Before);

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
