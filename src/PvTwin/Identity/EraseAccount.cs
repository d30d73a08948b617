using Microsoft.AspNetCore.Authorization;
using PvTwin.Core;
using PvTwin.Core.Http;
using Wolverine.Http;

namespace PvTwin.Identity;

/// <param name="EraseSystems">Confirms that the systems which the account owns go with it.</param>
public sealed record EraseAccountQuery(bool? EraseSystems = null);

[Tags("Accounts")]
public static class EraseAccountEndpoints
{
    [WolverineDelete(
        "/v1/account",
        OperationId = "eraseOwnAccount",
        Summary = "Erase the caller's account and its systems, for good"
    )]
    public static Task Own(Caller caller, Query<EraseAccountQuery> query, OperationContext context) =>
        EraseAccount.RunAsync(caller.AccountId.ToString(), query.Value.EraseSystems == true, context);

    [WolverineDelete(
        "/v1/accounts/{accountId}",
        OperationId = "eraseAccount",
        Summary = "Erase an account and its systems (admin only)"
    )]
    [Authorize(Roles = nameof(Role.Admin))]
    public static Task Any(string accountId, Query<EraseAccountQuery> query, OperationContext context) =>
        EraseAccount.RunAsync(accountId, query.Value.EraseSystems == true, context);
}

/// <summary>
/// Erases an account with its keys and sessions, and has every feature delete what it holds about it.
/// </summary>
internal static class EraseAccount
{
    public static async Task RunAsync(string accountId, bool erasesSystems, OperationContext context)
    {
        var account = await AccountOperations.FindAsync(accountId, context);
        Refusal.Unless(account.Role != Role.Admin, StatusCodes.Status409Conflict, AccountErasureMessages.AdminStays());

        var session = context.Session;
        await session.TakeAdvisoryLockAsync(account.Id, context.Cancellation);
        foreach (var hook in context.Hooks<IAccountErasureHook>())
        {
            await hook.EraseAccountAsync(new AccountErasure(account.Id, erasesSystems), context);
        }

        session.DeleteWhere<ApiKey>(key => key.AccountId == account.Id);
        session.DeleteWhere<Ticket>(ticket => ticket.AccountId == account.Id);
        session.Delete(account);
        await context.Bus.SendAsync(new ForgetMessages([account.Id]));
    }
}
