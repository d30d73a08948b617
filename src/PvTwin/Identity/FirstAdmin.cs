using Marten;
using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>The account that exists before any other, and makes them.</summary>
internal static class FirstAdmin
{
    public const string KeyVariable = "PVTWIN_ADMIN_KEY";

    /// <summary>
    /// The id of the account and of its first key. It is fixed, so nodes that start together make only one admin.
    /// </summary>
    private static readonly Guid Id = new("00000000-0000-0000-0000-000000000001");

    /// <summary>Makes the account if there is none.</summary>
    /// <param name="configuredSecret">
    /// Takes the place of the admin's first key, which is also the way back from a lost one.
    /// </param>
    /// <returns>
    /// What must be shown now, as it cannot be read again: the key if one was just made, and the path of a sign-in
    /// link if the account is new.
    /// </returns>
    public static async Task<(string? Key, string? SignInPath)> EnsureAsync(
        IDocumentStore store,
        string? configuredSecret,
        DateTimeOffset now
    )
    {
        await using var session = store.LightweightSession();
        await session.TakeAdvisoryLockAsync("first admin", CancellationToken.None);

        var exists = await session.CheckExistsAsync<Account>(Id);
        if (exists && configuredSecret is null)
        {
            return (Key: null, SignInPath: null);
        }

        var secret = configuredSecret ?? ApiKey.NewSecret();
        var key = new ApiKey(Id, AccountId: Id, ApiKey.Hash(secret));
        session.Store(new Account(Id, "Admin", Role.Admin));
        session.Store(key);
        var signInPath = exists ? null : Ticket.IssueLink(session, Id, key.Sha256, now);
        await session.SaveChangesAsync();

        var generatedSecret = configuredSecret is null ? secret : null;
        return (generatedSecret, signInPath);
    }
}
