using Microsoft.AspNetCore.Http.HttpResults;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Sharing;

/// <param name="KeptAccess">
/// What the caller asks to keep. Left out, <c>manage</c> for an installer and otherwise <c>none</c>.
/// </param>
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
        return TypedResults.Created(uri: (string?)null, created);
    }

    [WolverineGet(Route, OperationId = "getInvitation", Summary = "The offer that nobody has accepted yet")]
    public static Task<InvitationView> Get(Owned target, OperationContext context) =>
        InvitationOperations.GetAsync(target, context);

    [WolverineDelete(Route, OperationId = "withdrawInvitation", Summary = "Withdraw the offer")]
    public static Task Withdraw(Owned target, OperationContext context) =>
        InvitationOperations.WithdrawAsync(target, context);
}
