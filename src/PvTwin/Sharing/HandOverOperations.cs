using Marten;
using PvTwin.Core;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Words;
using PvTwin.Streams;

namespace PvTwin.Sharing;

/// <summary>Previews and accepts an invitation. Its token is all the access that the caller needs.</summary>
internal static class HandOverOperations
{
    public static async Task<InvitationPreview> PreviewAsync(PreviewInvitation command, OperationContext context)
    {
        var (invitation, sender) = await FindAsync(command.Token, context);
        var system = await context.Session.LoadAsync<SystemRecord>(invitation.Id, context.Cancellation)
            ?? throw UnknownInvitation();
        return new InvitationPreview(
            system.Name,
            sender.Name,
            invitation.KeptAccess,
            MayOpenAccounts(sender),
            invitation.ExpiresAt
        );
    }

    public static async Task<HandedOver> AcceptAsync(
        Visitor visitor,
        AcceptInvitation command,
        OperationContext context
    )
    {
        var (beforeLock, _) = await FindAsync(command.Token, context);
        var stream = await SystemStream.TryLockAsync(beforeLock.Id, context) ?? throw UnknownInvitation();

        // Someone else may have accepted or withdrawn it while this request waited for the lock.
        var (invitation, sender) = await FindAsync(command.Token, context);
        var kept = command.KeptAccess ?? invitation.KeptAccess;
        Require.That(kept <= invitation.KeptAccess, "keptAccess", HandOverMessages.KeepsTooMuch());

        var nextOwner = visitor.Caller is { } caller
            ? ExistingAccount(caller, command, sender)
            : OpenAccount(command, sender, context);
        context.Session.Delete<Invitation>(invitation.Id);
        var warnings = await HandOverAsync(stream, nextOwner.AccountId, kept, context);
        return new HandedOver(invitation.Id, nextOwner.AccountId, nextOwner.ApiKey, kept, warnings.AsTexts());
    }

    /// <returns>Warnings about what the hand-over has ended, such as grants and push keys.</returns>
    private static async Task<List<Message>> HandOverAsync(
        SystemStream stream,
        Guid nextOwnerId,
        KeptAccess kept,
        OperationContext context
    )
    {
        var system = stream.System;
        var decision = HandOverRules.HandOver(system, nextOwnerId, kept, context.TodayOf(system.Facts()));
        var pushKeyHolders = await PushKeys.HoldersAsync(system.Id, context);
        var endedByFeatures = await stream.RecordAsync(decision.Events);

        List<Message> warnings = [.. decision.Warnings, .. endedByFeatures];
        Guid[] nextManagers = kept == KeptAccess.Manage ? [nextOwnerId, system.OwnerId] : [nextOwnerId];
        if (pushKeyHolders.Except(nextManagers).Any())
        {
            warnings.Add(HandOverMessages.PushKeyEnded());
        }

        return warnings;
    }

    private static NextOwner ExistingAccount(Caller caller, AcceptInvitation command, Account sender)
    {
        Refusal.Unless(caller.AccountId != sender.Id, StatusCodes.Status409Conflict, HandOverMessages.AlreadyOwner());
        Require.That(command.Name is null, "name", HandOverMessages.NameNotWanted());
        return new NextOwner(caller.AccountId, ApiKey: null);
    }

    private static NextOwner OpenAccount(AcceptInvitation command, Account sender, OperationContext context)
    {
        Refusal.Unless(MayOpenAccounts(sender), StatusCodes.Status401Unauthorized, HandOverMessages.OpensNoAccount());
        var name = command.Name ?? throw InvalidInputException.ForField("name", HandOverMessages.NameNeeded());

        var opened = AccountOperations.Open(new CreateAccount(name, Role.Owner), context);
        return new NextOwner(opened.Id, opened.ApiKey);
    }

    private static bool MayOpenAccounts(Account sender) => sender.Role is Role.Installer or Role.Admin;

    private static async Task<(Invitation Invitation, Account Sender)> FindAsync(string token, OperationContext context)
    {
        var hash = ApiKey.Hash(token.Trim());
        var invitation = await context
            .Session.Query<Invitation>()
            .FirstOrDefaultAsync(stored => stored.Sha256 == hash, context.Cancellation);
        if (invitation is null || invitation.ExpiresAt <= context.Now)
        {
            throw UnknownInvitation();
        }

        var sender = await context.Session.LoadAsync<Account>(invitation.FromAccountId, context.Cancellation)
            ?? throw UnknownInvitation();
        return (invitation, sender);
    }

    private static RefusalException UnknownInvitation() =>
        new(StatusCodes.Status404NotFound, HandOverMessages.UnknownInvitation());

    /// <param name="ApiKey">Null unless the account has just been opened.</param>
    private sealed record NextOwner(Guid AccountId, string? ApiKey);
}
