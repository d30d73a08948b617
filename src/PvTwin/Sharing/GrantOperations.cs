using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model;
using PvTwin.Streams;

namespace PvTwin.Sharing;

/// <summary>Grants, lists and revokes access to a system.</summary>
internal static class GrantOperations
{
    public static async Task<Recorded> GrantAsync(Owned target, GrantAccess command, OperationContext context)
    {
        var accountExists = await context.Session.CheckExistsAsync<Account>(command.AccountId, context.Cancellation);
        Require.That(accountExists, "accountId", GrantMessages.NoSuchAccount());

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
        var holderIds = grants.Select(grant => grant.AccountId).Distinct();
        var holders = await context.Session.LoadManyAsync<Account>(context.Cancellation, holderIds);

        var views =
            from grant in grants
            join holder in holders on grant.AccountId equals holder.Id
            select new GrantView(holder.Id, holder.Name, holder.Role, grant.Access, grant.EffectiveOn);
        return new Page<GrantView>([.. views], Next: null);
    }

    /// <summary>The owner may revoke any grant. Anyone else may only give up their own.</summary>
    public static async Task RevokeAsync(Readable target, string accountId, RevokeQuery query, OperationContext context)
    {
        Require.That(Guid.TryParse(accountId, out var holderId), "accountId", GrantMessages.NotAnAccountId());
        var mayRevoke = target.IsOwner || target.Caller.AccountId == holderId;
        Refusal.Unless(mayRevoke, StatusCodes.Status403Forbidden, GrantMessages.OnlyOwnerRevokes());

        await Decisions.RunAsync(
            target,
            WriteQuery.AnyVersion,
            system => GrantRules.Revoke(holderId, query.Access, system.Record, system.Today),
            context
        );
    }
}
