using Marten;
using Microsoft.AspNetCore.Authorization;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Influx;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Access;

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
    public static async Task<InvitationPreview> Preview(
        Body<PreviewInvitation> body,
        IQuerySession session,
        World world,
        CancellationToken cancellation
    )
    {
        var (invitation, from) = await FindAsync(session, body.Value.Token, world.Now, cancellation);
        var system = await session.LoadAsync<SystemRecord>(invitation.Id, cancellation) ?? throw Unknown();
        return new InvitationPreview(
            system.Name,
            from.Name,
            invitation.KeptAccess,
            OpensAccounts(from),
            invitation.ExpiresAt
        );
    }

    [WolverinePost(
        "/v1/invitations/accept",
        OperationId = "acceptInvitation",
        Summary = "Take the system, into one's account or a new one"
    )]
    [AllowAnonymous]
    public static async Task<HandedOver> Accept(
        Visitor visitor,
        Body<AcceptInvitation> body,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var wish = body.Value;
        var id = (await FindAsync(session, wish.Token, world.Now, cancellation)).Invitation.Id;
        var stream = await SystemStream.TryLockAsync(session, id, cancellation) ?? throw Unknown();

        // Someone else may have accepted or withdrawn it while this request waited for the lock.
        var (invitation, from) = await FindAsync(session, wish.Token, world.Now, cancellation);
        var kept = wish.KeptAccess ?? invitation.KeptAccess;
        Require.That(
            kept <= invitation.KeptAccess,
            "keptAccess",
            "is more than the invitation asks for. Grant it afterwards."
        );
        var (ownerId, apiKey) = NextOwner(visitor.Caller, wish.Name, from, session, world.Now);

        var (today, grants) = (world.TodayOf(stream.System.Facts()), stream.System.Grants());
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

        var warnings = await WhatEndsAsync(stream.System, ownerId, kept, session, cancellation);
        session.Delete<Invitation>(id);
        session.Delete<InfluxSource>(id);
        await GrantEndpoints.ChangeAsync(stream, changes, session, bus, world, cancellation);
        return new HandedOver(id, ownerId, apiKey, kept, warnings);
    }

    private static bool OpensAccounts(Account from) => from.Role is Role.Installer or Role.Admin;

    private static (Guid AccountId, string? ApiKey) NextOwner(
        Caller? caller,
        string? name,
        Account from,
        IDocumentSession session,
        DateTimeOffset now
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
        var opened = AccountEndpoints.Open(session, new CreateAccount(name!, Role.Owner), now);
        return (opened.Id, opened.ApiKey);
    }

    private static async Task<List<string>> WhatEndsAsync(
        SystemRecord system,
        Guid ownerId,
        KeptAccess kept,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var pushers = await session
            .Query<ApiKey>()
            .Where(key => key.PushSystemId == system.Id)
            .Select(key => key.AccountId)
            .ToListAsync(cancellation);
        (bool Holds, string Text)[] endings =
        [
            (
                system.Grants().Count > 0,
                "The former owner's grants have ended, research included. Grant access anew where you want it."
            ),
            (
                await session.CheckExistsAsync<InfluxSource>(system.Id, cancellation),
                "The former owner's InfluxDB source and its credentials were removed. Set a source of your own to go on pulling readings."
            ),
            (
                pushers.Any(pusher => pusher != ownerId && (pusher != system.OwnerId || kept != KeptAccess.Manage)),
                "A push key for this system has ended. Make one of your own for the logger."
            ),
        ];
        return [.. endings.Where(ending => ending.Holds).Select(ending => ending.Text)];
    }

    private static async Task<(Invitation Invitation, Account From)> FindAsync(
        IQuerySession session,
        string token,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        var hash = ApiKey.Hash(token.Trim());
        return
            await session.Query<Invitation>().FirstOrDefaultAsync(stored => stored.Sha256 == hash, cancellation)
                is { } invitation
            && invitation.ExpiresAt > now
            && await session.LoadAsync<Account>(invitation.FromAccountId, cancellation) is { } from
            ? (invitation, from)
            : throw Unknown();
    }

    private static RefusalException Unknown() =>
        new(
            StatusCodes.Status404NotFound,
            "This invitation is unknown, used, withdrawn or expired. Ask for a new one."
        );
}
