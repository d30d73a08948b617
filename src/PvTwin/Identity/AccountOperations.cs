using Marten;
using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Model;

namespace PvTwin.Identity;

/// <summary>Opens, lists and finds accounts, and replaces their lost keys.</summary>
internal static class AccountOperations
{
    private const int MaxNameLength = 200;

    /// <summary>A key's name is data, like a name that its holder types, and is not translated.</summary>
    private const string RecoveryKeyName = "Issued by the admin";

    /// <summary>Makes an account with its first key.</summary>
    public static AccountCreated Open(CreateAccount command, OperationContext context)
    {
        Require.Text(command.Name, MaxNameLength, "name");
        Require.That(command.Role != Role.Admin, "role", AccountMessages.RoleNotOffered());

        var account = new Account(Guid.NewGuid(), command.Name, command.Role);
        var (key, secret) = ApiKey.Issue(account.Id, context.Now);
        context.Session.Insert(account);
        context.Session.Insert(key);
        return new AccountCreated(account.Id, secret);
    }

    public static Task<Page<Account>> ListAsync(PageQuery query, OperationContext context)
    {
        var byName = context.Session.Query<Account>().OrderBy(account => account.Name).ThenBy(account => account.Id);
        return query.FetchAsync(byName, account => account, context.Cancellation);
    }

    public static Task<Account> GetAsync(Caller caller, OperationContext context) =>
        LoadAsync(caller.AccountId, context);

    /// <param name="accountId">As the caller wrote it, which may be no id at all.</param>
    public static Task<Account> FindAsync(string accountId, OperationContext context) =>
        Guid.TryParse(accountId, out var id) ? LoadAsync(id, context) : throw NotFound();

    /// <summary>
    /// Replaces all of an account's keys, other than its push keys, by a new one. Since the old keys end, the admin
    /// cannot look into an account without its holder noticing.
    /// </summary>
    public static async Task<KeyCreated> RecoverAsync(string accountId, OperationContext context)
    {
        var account = await FindAsync(accountId, context);
        var oldKeys = await context
            .Session.Query<ApiKey>()
            .Where(key => key.AccountId == account.Id && key.PushSystemId == null)
            .ToListAsync(context.Cancellation);

        context.Session.DeleteObjects(oldKeys);
        return KeyOperations.Issue(account.Id, new CreateKey(RecoveryKeyName), context);
    }

    private static async Task<Account> LoadAsync(Guid id, OperationContext context) =>
        await context.Session.LoadAsync<Account>(id, context.Cancellation) ?? throw NotFound();

    private static RefusalException NotFound() => new(StatusCodes.Status404NotFound, AccountMessages.NoSuchAccount());
}
