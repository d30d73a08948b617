using Microsoft.AspNetCore.Http.HttpResults;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Sharing;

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
        Guid systemId,
        Caller from,
        KeptAccess? keptAccess,
        OperationContext context
    )
    {
        var token = ApiKey.NewSecret();
        var kept = keptAccess ?? (from.Role == Role.Installer ? KeptAccess.Manage : KeptAccess.None);
        var invitation = new Invitation(
            systemId,
            from.AccountId,
            ApiKey.Hash(token),
            kept,
            context.Now.AddDays(ValidDays)
        );
        context.Session.Store(invitation);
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
        Body<Invite> body,
        OperationContext context
    )
    {
        var created = await InvitationOperations.CreateAsync(target, body.Value, context);
        return TypedResults.Created((string?)null, created);
    }

    [WolverineGet(Route, OperationId = "getInvitation", Summary = "The offer that nobody has accepted yet")]
    public static Task<InvitationView> Get(Owned target, OperationContext context) =>
        InvitationOperations.GetAsync(target, context);

    [WolverineDelete(Route, OperationId = "withdrawInvitation", Summary = "Withdraw the offer")]
    public static Task Withdraw(Owned target, OperationContext context) =>
        InvitationOperations.WithdrawAsync(target, context);
}

internal static class InvitationOperations
{
    public static async Task<InvitationCreated> CreateAsync(Owned target, Invite command, OperationContext context)
    {
        await SystemStream.LockAsync(target, WriteQuery.AnyVersion, context);
        return Invitation.Issue(target.System.Id, target.Caller, command.KeptAccess, context);
    }

    public static async Task<InvitationView> GetAsync(Owned target, OperationContext context) =>
        await FindAsync(target, context)
        ?? throw new RefusalException(StatusCodes.Status404NotFound, "The system has no invitation. POST makes one.");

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
