using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Sharing;

/// <param name="AccountId">Its holder finds it at <c>GET /v1/account</c>.</param>
/// <param name="Access">
/// <c>read</c> and <c>manage</c> take each other's place; <c>research</c> stands beside them.
/// </param>
public sealed record GrantAccess(Guid AccountId, AccessLevel Access);

public sealed record GrantView(Guid AccountId, string AccountName, Role Role, AccessLevel Access, DateOnly GrantedOn);

/// <param name="Access">Left out, all that the account was granted.</param>
public sealed record RevokeQuery(AccessLevel? Access = null);

[Tags("Sharing")]
public static class GrantEndpoints
{
    [WolverinePost(
        "/v1/systems/{id}/grants",
        OperationId = "grantAccess",
        Summary = "Let an account read, manage, or count it in research"
    )]
    public static Task<Recorded> Grant(Owned target, Body<GrantAccess> body, OperationContext context) =>
        GrantOperations.GrantAsync(target, body.Value, context);

    [WolverineGet(
        "/v1/systems/{id}/grants",
        OperationId = "listGrants",
        Summary = "Who has access today; the stream has the history"
    )]
    public static Task<Page<GrantView>> List(Owned target, OperationContext context) =>
        GrantOperations.ListAsync(target, context);

    [WolverineDelete(
        "/v1/systems/{id}/grants/{accountId}",
        OperationId = "revokeAccess",
        Summary = "Revoke a grant at once, or give up one's own"
    )]
    public static Task Revoke(Readable target, string accountId, Query<RevokeQuery> query, OperationContext context) =>
        GrantOperations.RevokeAsync(target, accountId, query.Value, context);
}
