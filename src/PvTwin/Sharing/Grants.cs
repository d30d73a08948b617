using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;
using Wolverine.Http;

namespace PvTwin.Sharing;

/// <param name="AccountId">Its holder finds it at <c>GET /v1/account</c>.</param>
/// <param name="Access"><c>read</c> and <c>manage</c> take each other's place; <c>research</c> stands beside them.</param>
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

internal static class GrantOperations
{
    public static async Task<Recorded> GrantAsync(Owned target, GrantAccess command, OperationContext context)
    {
        Require.That(
            await context.Session.CheckExistsAsync<Account>(command.AccountId, context.Cancellation),
            "accountId",
            "names no account. Its holder finds the id at GET /v1/account."
        );
        return await Decisions.RunAsync(
            target,
            WriteQuery.AnyVersion,
            system => GrantRules.Grant(command, system.Record, system.Today),
            context
        );
    }

    public static async Task<Page<GrantView>> ListAsync(Owned target, OperationContext context)
    {
        var grants = target.System.Grants();
        var accounts = await context.Session.LoadManyAsync<Account>(
            context.Cancellation,
            grants.Select(grant => grant.AccountId).Distinct()
        );
        return new(
            [
                .. from grant in grants
                join account in accounts on grant.AccountId equals account.Id
                select new GrantView(account.Id, account.Name, account.Role, grant.Access, grant.EffectiveOn),
            ],
            null
        );
    }

    public static async Task RevokeAsync(Readable target, string accountId, RevokeQuery query, OperationContext context)
    {
        Require.That(
            Guid.TryParse(accountId, out var holderId),
            "accountId",
            "must be an account's id. GET the system's grants lists them."
        );
        Refusal.Unless(
            target.IsOwner || target.Caller.AccountId == holderId,
            StatusCodes.Status403Forbidden,
            "Only the system's owner may revoke another account's access."
        );
        await Decisions.RunAsync(
            target,
            WriteQuery.AnyVersion,
            system => GrantRules.Revoke(holderId, query.Access, system.Record, system.Today),
            context
        );
    }
}
