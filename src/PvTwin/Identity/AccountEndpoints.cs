using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.HttpResults;
using PvTwin.Core;
using PvTwin.Core.Http;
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
        TypedResults.Created(uri: (string?)null, AccountOperations.Open(body.Value, context));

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
