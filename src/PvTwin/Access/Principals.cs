using System.Security.Claims;
using Marten;
using Marten.Patching;
using PvTwin.Hosting;

namespace PvTwin.Access;

/// <summary>Who is behind a key. Keys are looked up on every request, so a revocation counts at once.</summary>
internal static class Principals
{
    private const string KeyAndAccount =
        $"select k.data, a.data from {Storage.Schema}.mt_doc_api_key k join {Storage.Schema}.mt_doc_account a on a.id = k.account_id where k.sha_256 = $1";

    /// <returns>Null if the key is unknown, revoked or expired.</returns>
    public static Task<ClaimsPrincipal?> ForSecretAsync(IDocumentStore store, string secret, DateTimeOffset now, CancellationToken cancellation) =>
        ForHashAsync(store, ApiKey.Hash(secret), now, cancellation);

    /// <summary>The same for a key's hash, which is what a browser's <see cref="Ticket"/> holds.</summary>
    public static async Task<ClaimsPrincipal?> ForHashAsync(IDocumentStore store, string hash, DateTimeOffset now, CancellationToken cancellation)
    {
        await using var session = store.LightweightSession();
        if (await session.RowsAsync(KeyAndAccount, [hash], row => (session.Parse<ApiKey>(row, 0), session.Parse<Account>(row, 1)), cancellation) is not [var (key, account)]
            || !key.IsValidAt(now))
        {
            return null;
        }

        if (DateOnly.FromDateTime(now.UtcDateTime) is var today && key.LastUsedOn != today)
        {
            // Storing the whole key would bring back one that was revoked a moment ago.
            session.Patch<ApiKey>(key.Id).Set(stored => stored.LastUsedOn, today);
            await session.SaveChangesAsync(cancellation);
        }

        return Caller.PrincipalFor(account, key);
    }
}
