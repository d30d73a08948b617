using System.Security.Claims;
using Marten;
using Marten.Patching;

namespace PvTwin.Access;

/// <summary>Who is behind a key. Keys are looked up on every request, so a revocation counts at once.</summary>
internal static class Principals
{
    /// <returns>Null if the key is unknown, revoked or expired.</returns>
    public static async Task<ClaimsPrincipal?> ForSecretAsync(IDocumentStore store, string secret, DateTimeOffset now, CancellationToken cancellation)
    {
        var hash = ApiKey.Hash(secret);
        await using var session = store.LightweightSession();
        return await OfAsync(await session.Query<ApiKey>().FirstOrDefaultAsync(key => key.Sha256 == hash, cancellation), session, now, cancellation);
    }

    /// <summary>The same for a key's id, which is the principal's name.</summary>
    public static async Task<ClaimsPrincipal?> ForKeyIdAsync(IDocumentStore store, Guid keyId, DateTimeOffset now, CancellationToken cancellation)
    {
        await using var session = store.LightweightSession();
        return await OfAsync(await session.LoadAsync<ApiKey>(keyId, cancellation), session, now, cancellation);
    }

    private static async Task<ClaimsPrincipal?> OfAsync(ApiKey? key, IDocumentSession session, DateTimeOffset now, CancellationToken cancellation)
    {
        if (key?.IsValidAt(now) != true || await session.LoadAsync<Account>(key.AccountId, cancellation) is not { } account)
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
