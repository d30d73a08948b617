using Marten;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Streams;

namespace PvTwin.Sharing;

/// <summary>Grants of access, and the hand-over of a system to its next owner.</summary>
internal sealed class SharingFeature : Feature, ISystemErasureHook, IAccountErasureHook
{
    public override void AddStorage(StorageLayout storage) =>
        storage.Original<Invitation>("invitation").Duplicate(invitation => invitation.Sha256);

    public Task EraseSystemsAsync(Guid[] ids, OperationContext context)
    {
        context.Session.DeleteWhere<Invitation>(invitation => invitation.Id.IsOneOf(ids));
        return Task.CompletedTask;
    }

    /// <summary>Erases the account's own systems, and revokes what it was granted on others.</summary>
    public async Task EraseAccountAsync(AccountErasure erasure, OperationContext context)
    {
        // Streams are always locked in the order of their ids, so that two erasures cannot wait for each other.
        var systemIds = await Audience
            .Everyone.Systems(context.Session, [erasure.AccountId])
            .OrderBy(system => system.Id)
            .Select(system => system.Id)
            .ToListAsync(context.Cancellation);

        List<Guid> owned = [];
        foreach (var systemId in systemIds)
        {
            if (await SystemStream.TryLockAsync(systemId, context) is not { } stream)
            {
                continue;
            }

            if (stream.System.OwnerId != erasure.AccountId)
            {
                await RevokeAllAsync(erasure.AccountId, stream, context);
                continue;
            }

            Refusal.Unless(erasure.ErasesSystems, StatusCodes.Status409Conflict, AccountErasureMessages.OwnsSystems());
            owned.Add(systemId);
        }

        await SystemErasure.EraseAsync([.. owned], context);
    }

    private static async Task RevokeAllAsync(Guid holderId, SystemStream stream, OperationContext context)
    {
        var today = context.TodayOf(stream.System.Facts());
        var decision = GrantRules.Revoke(holderId, onlyAccess: null, stream.System, today);
        await stream.RecordAsync(decision.Events);
    }
}
