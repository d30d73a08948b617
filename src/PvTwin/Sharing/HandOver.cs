using Marten;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Sharing;

public sealed record PreviewInvitation(string Token);

/// <param name="KeptAccess">What the present owner asks to keep.</param>
/// <param name="OpensAccount">Whether someone without an account can accept it, and gets one.</param>
public sealed record InvitationPreview(
    string SystemName,
    string FromName,
    KeptAccess KeptAccess,
    bool OpensAccount,
    DateTimeOffset ExpiresAt
);

/// <param name="Name">For the new account; only without a key.</param>
/// <param name="KeptAccess">What the former owner keeps. Left out, what the invitation asks for; it cannot be more.</param>
public sealed record AcceptInvitation(string Token, string? Name = null, KeptAccess? KeptAccess = null);

/// <param name="ApiKey">That of the new account, shown only here; null if the caller had one.</param>
/// <param name="Warnings">What ended with the hand-over.</param>
public sealed record HandedOver(
    Guid SystemId,
    Guid AccountId,
    string? ApiKey,
    KeptAccess KeptAccess,
    IReadOnlyList<string> Warnings
);

/// <summary>The token travels in the body, since addresses end up in logs.</summary>
[Tags("Sharing")]
public static class HandOverEndpoints
{
    [WolverinePost(
        "/v1/invitations/preview",
        OperationId = "previewInvitation",
        Summary = "What an invitation offers; needs no key"
    )]
    [AllowAnonymous]
    public static Task<InvitationPreview> Preview(Body<PreviewInvitation> body, OperationContext context) =>
        HandOverOperations.PreviewAsync(body.Value, context);

    [WolverinePost(
        "/v1/invitations/accept",
        OperationId = "acceptInvitation",
        Summary = "Take the system, into one's account or a new one"
    )]
    [AllowAnonymous]
    public static Task<HandedOver> Accept(Visitor visitor, Body<AcceptInvitation> body, OperationContext context) =>
        HandOverOperations.AcceptAsync(visitor, body.Value, context);
}

internal static class HandOverOperations
{
    public static async Task<InvitationPreview> PreviewAsync(PreviewInvitation command, OperationContext context)
    {
        var (invitation, from) = await FindAsync(command.Token, context);
        var system = await context.Session.LoadAsync<SystemRecord>(invitation.Id, context.Cancellation)
            ?? throw Unknown();
        return new InvitationPreview(
            system.Name,
            from.Name,
            invitation.KeptAccess,
            OpensAccounts(from),
            invitation.ExpiresAt
        );
    }

    public static async Task<HandedOver> AcceptAsync(
        Visitor visitor,
        AcceptInvitation command,
        OperationContext context
    )
    {
        var id = (await FindAsync(command.Token, context)).Invitation.Id;
        var stream = await SystemStream.TryLockAsync(id, context) ?? throw Unknown();

        // Someone else may have accepted or withdrawn it while this request waited for the lock.
        var (invitation, from) = await FindAsync(command.Token, context);
        var kept = command.KeptAccess ?? invitation.KeptAccess;
        Require.That(
            kept <= invitation.KeptAccess,
            "keptAccess",
            "is more than the invitation asks for. Grant it afterwards."
        );
        var (ownerId, apiKey) = NextOwner(visitor.Caller, command.Name, from, context);

        var (today, grants) = (context.TodayOf(stream.System.Facts()), stream.System.Grants());
        List<SystemEvent> changes =
        [
            .. grants.Select(grant => grant.RevokedOn(today)),
            new SystemHandedOver { EffectiveOn = today, OwnerId = ownerId },
        ];
        if (kept != KeptAccess.None)
        {
            var access = kept == KeptAccess.Manage ? AccessLevel.Manage : AccessLevel.Read;
            changes.Add(
                new AccessGranted
                {
                    EffectiveOn = today,
                    AccountId = from.Id,
                    Access = access,
                }
            );
        }

        var pushKeyHolders = await PushKeys.HoldersAsync(id, context);
        context.Session.Delete<Invitation>(id);
        var endedByFeatures = await stream.RecordAsync(changes);

        List<Message> warnings = [];
        if (grants.Count > 0)
        {
            warnings.Add(HandOverMessages.GrantsEnded());
        }

        warnings.AddRange(endedByFeatures);
        Guid[] managers = kept == KeptAccess.Manage ? [ownerId, stream.System.OwnerId] : [ownerId];
        if (pushKeyHolders.Except(managers).Any())
        {
            warnings.Add(HandOverMessages.PushKeyEnded());
        }

        return new HandedOver(id, ownerId, apiKey, kept, warnings.AsTexts());
    }

    private static bool OpensAccounts(Account from) => from.Role is Role.Installer or Role.Admin;

    private static (Guid AccountId, string? ApiKey) NextOwner(
        Caller? caller,
        string? name,
        Account from,
        OperationContext context
    )
    {
        if (caller is not null)
        {
            Refusal.Unless(
                caller.AccountId != from.Id,
                StatusCodes.Status409Conflict,
                "The system is this account's already. Pass the token on."
            );
            Require.That(name is null, "name", "is only for a new account. Leave it out, or send no key.");
            return (caller.AccountId, null);
        }

        Refusal.Unless(
            OpensAccounts(from),
            StatusCodes.Status401Unauthorized,
            "Only an installer's or the admin's invitation opens an account. Send the key of yours."
        );
        Require.That(name is not null, "name", "is needed for the new account. If you have one, send its key.");
        var opened = AccountOperations.Open(new CreateAccount(name!, Role.Owner), context);
        return (opened.Id, opened.ApiKey);
    }

    private static async Task<(Invitation Invitation, Account From)> FindAsync(string token, OperationContext context)
    {
        var hash = ApiKey.Hash(token.Trim());
        return
            await context
                .Session.Query<Invitation>()
                .FirstOrDefaultAsync(stored => stored.Sha256 == hash, context.Cancellation)
                is { } invitation
            && invitation.ExpiresAt > context.Now
            && await context.Session.LoadAsync<Account>(invitation.FromAccountId, context.Cancellation) is { } from
            ? (invitation, from)
            : throw Unknown();
    }

    private static RefusalException Unknown() =>
        new(
            StatusCodes.Status404NotFound,
            "This invitation is unknown, used, withdrawn or expired. Ask for a new one."
        );
}
