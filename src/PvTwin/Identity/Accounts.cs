using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.HttpResults;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model;
using Wolverine.Http;

namespace PvTwin.Identity;

/// <param name="Role"><c>owner</c>, <c>installer</c> or <c>utility</c>.</param>
public sealed record CreateAccount(string Name, Role Role);

/// <param name="ApiKey">Shown only here.</param>
public sealed record AccountCreated(Guid Id, string ApiKey);

[Tags("Accounts")]
public static class AccountEndpoints
{
    [WolverinePost("/v1/accounts", OperationId = "createAccount", Summary = "Make an account (admin only)")]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Created<AccountCreated> Create(Body<CreateAccount> body, OperationContext context) =>
        TypedResults.Created((string?)null, AccountOperations.Open(body.Value, context));

    [WolverineGet("/v1/accounts", OperationId = "listAccounts", Summary = "All accounts, by name (admin only)")]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<Page<Account>> List(Query<PageQuery> query, OperationContext context) =>
        AccountOperations.ListAsync(query.Value, context);

    [WolverinePost(
        "/v1/accounts/{accountId}/recovery",
        OperationId = "recoverAccount",
        Summary = "Replace an account's lost keys (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task<KeyCreated> Recover(string accountId, OperationContext context) =>
        AccountOperations.RecoverAsync(accountId, context);

    [WolverineGet("/v1/account", OperationId = "getAccount", Summary = "The caller's account")]
    public static Task<Account> Get(Caller caller, OperationContext context) =>
        AccountOperations.GetAsync(caller, context);
}

internal static class AccountOperations
{
    public static async Task<Page<Account>> ListAsync(PageQuery query, OperationContext context) =>
        await query.FetchAsync(
            context.Session.Query<Account>().OrderBy(account => account.Name).ThenBy(account => account.Id),
            account => account,
            context.Cancellation
        );

    public static async Task<KeyCreated> RecoverAsync(string accountId, OperationContext context)
    {
        // The old keys end, so the admin cannot look into an account without its holder noticing.
        var id = (await FindAsync(accountId, context)).Id;
        context.Session.DeleteObjects(
            await context
                .Session.Query<ApiKey>()
                .Where(key => key.AccountId == id && key.PushSystemId == null)
                .ToListAsync(context.Cancellation)
        );
        return KeyOperations.Issue(id, new CreateKey("Issued by the admin"), context);
    }

    public static async Task<Account> GetAsync(Caller caller, OperationContext context) =>
        await FindAsync(caller.AccountId.ToString(), context);

    public static AccountCreated Open(CreateAccount wish, OperationContext context)
    {
        Require.Text(wish.Name, 200, "name");
        Require.That(wish.Role != Role.Admin, "role", "must be owner, installer or utility.");
        var account = new Account(Guid.NewGuid(), wish.Name, wish.Role);
        var (key, secret) = ApiKey.Issue(account.Id, context.Now);
        context.Session.Insert(account);
        context.Session.Insert(key);
        return new AccountCreated(account.Id, secret);
    }

    public static async Task<Account> FindAsync(string accountId, OperationContext context) =>
        (
            Guid.TryParse(accountId, out var id)
                ? await context.Session.LoadAsync<Account>(id, context.Cancellation)
                : null
        ) ?? throw new RefusalException(StatusCodes.Status404NotFound, "There is no account with that id.");
}
