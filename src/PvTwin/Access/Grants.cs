using Marten;
using PvTwin.Alerts;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Research;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Access;

/// <param name="AccountId">Its holder finds it at <c>GET /v1/account</c>.</param>
/// <param name="Access"><c>read</c> and <c>manage</c> take each other's place; <c>research</c> stands beside them.</param>
public sealed record GrantAccess(Guid AccountId, AccessLevel Access);

public sealed record GrantView(Guid AccountId, string AccountName, Role Role, AccessLevel Access, DateOnly GrantedOn);

/// <param name="Access">Left out, all that the account was granted.</param>
public sealed record RevokeQuery(AccessLevel? Access = null);

[Tags("Sharing")]
public static class GrantEndpoints
{
    private const int MaxStanding = 50,
        MaxEver = 1000;

    [WolverinePost(
        "/v1/systems/{id}/grants",
        OperationId = "grantAccess",
        Summary = "Let an account read, manage, or count it in research"
    )]
    public static async Task<Recorded> Grant(
        Owned target,
        Body<GrantAccess> body,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var (accountId, access) = body.Value;
        Require.That(
            accountId != target.System.OwnerId,
            "accountId",
            "is the owner's own. Give that of the account to share with."
        );
        Require.That(
            await session.CheckExistsAsync<Account>(accountId, cancellation),
            "accountId",
            "names no account. Its holder finds the id at GET /v1/account."
        );
        var stream = await SystemStream.LockAsync(session, target, new WriteQuery(), cancellation);
        var (standing, facts) = (stream.System.Grants(), stream.System.Facts());
        var rival = standing.FirstOrDefault(grant =>
            grant.AccountId == accountId && grant.Access is AccessLevel.Research == access is AccessLevel.Research
        );
        if (rival?.Access == access)
        {
            return new Recorded(stream.Version, ["The account already has this access, so nothing was added."]);
        }

        Require.That(
            rival is not null || standing.Count < MaxStanding,
            "accountId",
            $"the system has {MaxStanding} grants, which is the limit."
        );
        Require.That(
            facts.Standing<AccessGranted>().Count() < MaxEver,
            "accountId",
            $"the system has had {MaxEver} grants, which is the limit."
        );
        var granted = new AccessGranted
        {
            EffectiveOn = world.TodayOf(facts),
            AccountId = accountId,
            Access = access,
        };
        await ChangeAsync(
            stream,
            rival is null ? [granted] : [rival.RevokedOn(granted.EffectiveOn), granted],
            session,
            bus,
            world,
            cancellation
        );
        return new Recorded(stream.Version, []);
    }

    [WolverineGet(
        "/v1/systems/{id}/grants",
        OperationId = "listGrants",
        Summary = "Who has access today; the stream has the history"
    )]
    public static async Task<Page<GrantView>> List(Owned target, IQuerySession session, CancellationToken cancellation)
    {
        var grants = target.System.Grants();
        var accounts = await session.LoadManyAsync<Account>(
            cancellation,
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

    [WolverineDelete(
        "/v1/systems/{id}/grants/{accountId}",
        OperationId = "revokeAccess",
        Summary = "Revoke a grant at once, or give up one's own"
    )]
    public static async Task Revoke(
        Readable target,
        Caller caller,
        string accountId,
        Query<RevokeQuery> query,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        Require.That(
            Guid.TryParse(accountId, out var holderId),
            "accountId",
            "must be an account's id. GET the system's grants lists them."
        );
        Refusal.Unless(
            caller.AccountId == target.System.OwnerId || caller.AccountId == holderId,
            StatusCodes.Status403Forbidden,
            "Only the system's owner may revoke another account's access."
        );
        var stream = await SystemStream.LockAsync(session, new Pushable(target.System), new WriteQuery(), cancellation);
        await RevokeAsync(stream, holderId, query.Value.Access, session, bus, world, cancellation);
    }

    internal static Task RevokeAsync(
        SystemStream stream,
        Guid holderId,
        AccessLevel? only,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var today = world.TodayOf(stream.System.Facts());
        var ended = stream
            .System.Grants()
            .Where(grant => grant.AccountId == holderId && grant.Access == (only ?? grant.Access));
        return ChangeAsync(
            stream,
            [.. ended.Select(grant => grant.RevokedOn(today))],
            session,
            bus,
            world,
            cancellation
        );
    }

    /// <summary>Records changes of access. What an account held by right of an access that ends goes with it.</summary>
    internal static Task ChangeAsync(
        SystemStream stream,
        IReadOnlyList<SystemEvent> changes,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var (before, id) = (stream.System, stream.System.Id);
        var after = before with
        {
            OwnerId = changes.OfType<SystemHandedOver>().LastOrDefault()?.OwnerId ?? before.OwnerId,
            Events = [.. before.Events, .. changes.Select(change => new Versioned(0, change))],
        };
        foreach (var accountId in before.ReaderIds.Append(before.OwnerId))
        {
            if (after.PrivilegeOf(accountId) is null)
            {
                session.DeleteWhere<Delivery>(delivery => delivery.SystemId == id && delivery.AccountId == accountId);
            }

            if (after.PrivilegeOf(accountId) is null or Privilege.Read)
            {
                session.DeleteWhere<ApiKey>(key => key.PushSystemId == id && key.AccountId == accountId);
            }
        }

        foreach (var accountId in before.ResearcherIds.Except(after.ResearcherIds))
        {
            session.DeleteWhere<StudyResult>(result => result.SystemId == id && result.AccountId == accountId);
        }

        return stream.RecordAsync(changes, bus, world.Settings, cancellation);
    }
}
