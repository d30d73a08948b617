using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.HttpResults;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using Wolverine.Http;

namespace PvTwin.Access;

/// <param name="Role"><c>owner</c>, <c>installer</c> or <c>utility</c>.</param>
public sealed record CreateAccount(string Name, Role Role);

/// <param name="ApiKey">Shown only here.</param>
public sealed record AccountCreated(Guid Id, string ApiKey);

[Tags("Accounts")]
public static class AccountEndpoints
{
    [WolverinePost("/v1/accounts", OperationId = "createAccount", Summary = "Make an account (admin only)")]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Created<AccountCreated> Create(Body<CreateAccount> body, IDocumentSession session, World world) =>
        TypedResults.Created((string?)null, Open(session, body.Value, world.Now));

    [WolverineGet("/v1/accounts", OperationId = "listAccounts", Summary = "All accounts, by name (admin only)")]
    [Authorize(Roles = nameof(Role.Admin))]
    public static async Task<Page<Account>> List(
        Query<PageQuery> query,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        await query.Value.FetchAsync(
            session.Query<Account>().OrderBy(account => account.Name).ThenBy(account => account.Id),
            account => account,
            cancellation
        );

    [WolverinePost(
        "/v1/accounts/{accountId}/recovery",
        OperationId = "recoverAccount",
        Summary = "Replace an account's lost keys (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static async Task<KeyCreated> Recover(
        string accountId,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        // The old keys end, so the admin cannot look into an account without its holder noticing.
        var id = (await FindAsync(session, accountId, cancellation)).Id;
        session.DeleteObjects(
            await session
                .Query<ApiKey>()
                .Where(key => key.AccountId == id && key.PushSystemId == null)
                .ToListAsync(cancellation)
        );
        return KeyEndpoints.Issue(session, id, new CreateKey("Issued by the admin"), world.Now);
    }

    [WolverineGet("/v1/account", OperationId = "getAccount", Summary = "The caller's account")]
    public static async Task<Account> Get(Caller caller, IQuerySession session, CancellationToken cancellation) =>
        await FindAsync(session, caller.AccountId.ToString(), cancellation);

    internal static AccountCreated Open(IDocumentSession session, CreateAccount wish, DateTimeOffset now)
    {
        Require.Text(wish.Name, 200, "name");
        Require.That(wish.Role != Role.Admin, "role", "must be owner, installer or utility.");
        var account = new Account(Guid.NewGuid(), wish.Name, wish.Role);
        var (key, secret) = ApiKey.Issue(account.Id, now);
        session.Insert(account);
        session.Insert(key);
        return new AccountCreated(account.Id, secret);
    }

    internal static async Task<Account> FindAsync(
        IQuerySession session,
        string accountId,
        CancellationToken cancellation
    ) =>
        (Guid.TryParse(accountId, out var id) ? await session.LoadAsync<Account>(id, cancellation) : null)
        ?? throw new RefusalException(StatusCodes.Status404NotFound, "There is no account with that id.");
}
