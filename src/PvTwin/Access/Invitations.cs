using Marten;
using Microsoft.AspNetCore.Http.HttpResults;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Systems;
using Wolverine.Http;

namespace PvTwin.Access;

/// <summary>What the account that hands a system over may still do with it.</summary>
public enum KeptAccess
{
    None,
    Read,
    Manage,
}

/// <summary>The offer of a system to whoever has the token. A system has one at most.</summary>
/// <param name="Id">The system's.</param>
public sealed record Invitation(
    Guid Id,
    Guid FromAccountId,
    string Sha256,
    KeptAccess KeptAccess,
    DateTimeOffset ExpiresAt
)
{
    private const int ValidDays = 30;

    /// <param name="keptAccess">Null for the default of the caller's role.</param>
    internal static InvitationCreated Issue(
        IDocumentSession session,
        Guid systemId,
        Caller from,
        KeptAccess? keptAccess,
        DateTimeOffset now
    )
    {
        var token = ApiKey.NewSecret();
        var kept = keptAccess ?? (from.Role == Role.Installer ? KeptAccess.Manage : KeptAccess.None);
        var invitation = new Invitation(systemId, from.AccountId, ApiKey.Hash(token), kept, now.AddDays(ValidDays));
        session.Store(invitation);
        return new InvitationCreated(token, kept, invitation.ExpiresAt);
    }
}

/// <param name="KeptAccess">What the caller asks to keep. Left out, <c>manage</c> for an installer and otherwise <c>none</c>.</param>
public sealed record Invite(KeptAccess? KeptAccess = null);

/// <param name="Token">Whoever has it can take the system. It is shown only here.</param>
public sealed record InvitationCreated(string Token, KeptAccess KeptAccess, DateTimeOffset ExpiresAt);

public sealed record InvitationView(KeptAccess KeptAccess, DateTimeOffset ExpiresAt);

[Tags("Sharing")]
public static class InvitationEndpoints
{
    private const string Route = "/v1/systems/{id}/invitation";

    [WolverinePost(
        Route,
        OperationId = "invite",
        Summary = "Offer the system to its next owner, in place of any earlier offer"
    )]
    public static async Task<Created<InvitationCreated>> Create(
        Owned target,
        Caller caller,
        Body<Invite> body,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        await SystemStream.LockAsync(session, target, new WriteQuery(), cancellation);
        return TypedResults.Created(
            (string?)null,
            Invitation.Issue(session, target.System.Id, caller, body.Value.KeptAccess, world.Now)
        );
    }

    [WolverineGet(Route, OperationId = "getInvitation", Summary = "The offer that nobody has accepted yet")]
    public static async Task<InvitationView> Get(Owned target, IQuerySession session, CancellationToken cancellation) =>
        await session.LoadAsync<Invitation>(target.System.Id, cancellation) is { } invitation
            ? new InvitationView(invitation.KeptAccess, invitation.ExpiresAt)
            : throw new RefusalException(
                StatusCodes.Status404NotFound,
                "The system has no invitation. POST makes one."
            );

    [WolverineDelete(Route, OperationId = "withdrawInvitation", Summary = "Withdraw the offer")]
    public static async Task Withdraw(Owned target, IDocumentSession session, CancellationToken cancellation)
    {
        await SystemStream.LockAsync(session, target, new WriteQuery(), cancellation);
        session.Delete<Invitation>(target.System.Id);
    }
}
