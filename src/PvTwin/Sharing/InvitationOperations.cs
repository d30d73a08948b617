using PvTwin.Core;
using PvTwin.Streams;

namespace PvTwin.Sharing;

/// <summary>Makes, shows and withdraws an owner's offer to hand a system over.</summary>
internal static class InvitationOperations
{
    public static async Task<InvitationCreated> CreateAsync(Owned target, Invite command, OperationContext context)
    {
        await SystemStream.LockAsync(target, WriteQuery.AnyVersion, context);
        return Invitation.Issue(target.System.Id, target.Caller, command.KeptAccess, context);
    }

    public static async Task<InvitationView> GetAsync(Owned target, OperationContext context) =>
        await FindAsync(target, context)
        ?? throw new RefusalException(StatusCodes.Status404NotFound, HandOverMessages.NoInvitation());

    /// <returns>Null if there is none. It may have expired.</returns>
    public static async Task<InvitationView?> FindAsync(Owned target, OperationContext context)
    {
        var invitation = await context.Session.LoadAsync<Invitation>(target.System.Id, context.Cancellation);
        return invitation is null ? null : new InvitationView(invitation.KeptAccess, invitation.ExpiresAt);
    }

    public static async Task WithdrawAsync(Owned target, OperationContext context)
    {
        await SystemStream.LockAsync(target, WriteQuery.AnyVersion, context);
        context.Session.Delete<Invitation>(target.System.Id);
    }
}
