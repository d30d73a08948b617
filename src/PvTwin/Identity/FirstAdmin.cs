using Marten;
using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>The account that exists before any other. Its id is fixed, so that nodes which start together make only one.</summary>
internal static class FirstAdmin
{
    public const string KeyVariable = "PVTWIN_ADMIN_KEY";

    private static readonly Guid Id = new("00000000-0000-0000-0000-000000000001");

    /// <param name="configuredSecret">Takes the place of the admin's first key, which is also the way back from a lost one.</param>
    /// <returns>
    /// What must be shown now, as it cannot be read again: a key that was just made, and for a new account the path of a link that signs it in.
    /// </returns>
    public static async Task<(string? Key, string? SignInPath)> EnsureAsync(
        IDocumentStore store,
        string? configuredSecret,
        DateTimeOffset now
    )
    {
        await using var session = store.LightweightSession();
        await session.TakeAdvisoryLockAsync("first admin", CancellationToken.None);
        var isNew = !await session.CheckExistsAsync<Account>(Id);
        if (configuredSecret is null && !isNew)
        {
            return (null, null);
        }

        var secret = configuredSecret ?? ApiKey.NewSecret();
        session.Store(new Account(Id, "Admin", Role.Admin));
        session.Store(new ApiKey(Id, Id, ApiKey.Hash(secret)));
        var path = isNew ? Ticket.IssueLink(session, Id, ApiKey.Hash(secret), now) : null;
        await session.SaveChangesAsync();
        return (configuredSecret is null ? secret : null, path);
    }
}
