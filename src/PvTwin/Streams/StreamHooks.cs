using PvTwin.Core;
using PvTwin.Model.Words;

namespace PvTwin.Streams;

/// <summary>Deletes what a feature holds about systems. Their streams are locked.</summary>
internal interface ISystemErasureHook
{
    Task EraseSystemsAsync(Guid[] ids, OperationContext context);
}

/// <summary>
/// Deletes what accounts held only because they had access to a system, when a revocation or a hand-over ends that
/// access.
/// </summary>
internal interface IAccessEndHook
{
    /// <returns>A message that tells the caller what was deleted; null if there is nothing to tell.</returns>
    Task<Message?> EndAccessAsync(AccessChange change, OperationContext context);
}

/// <summary>Reacts to a write to a stream, other than pushed readings.</summary>
internal interface IStreamWriteHook
{
    Task StreamWrittenAsync(StreamWrite write, OperationContext context);
}

/// <summary>One write to a system's stream.</summary>
/// <param name="Version">The stream's version after the write.</param>
/// <param name="Before">Null for a new system.</param>
internal sealed record StreamWrite(Guid SystemId, long Version, SystemRecord? Before);
