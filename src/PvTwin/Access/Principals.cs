using System.Security.Claims;
using Marten;
using Marten.Patching;
using PvTwin.Hosting;
using PvTwin.Systems;

namespace PvTwin.Access;

/// <summary>Who is behind a key. Keys are looked up on every request, so a revocation counts at once.</summary>
internal static class Principals
{
    private const string KeyAndAccount = $"""
        select k.data, a.data, (select data from {Storage.Schema}.mt_doc_system where id = $2)
        from {Storage.Schema}.mt_doc_api_key k join {Storage.Schema}.mt_doc_account a on a.id = k.account_id where k.sha_256 = $1
        """;

    /// <param name="hash">The key's, which is also what a browser's <see cref="Ticket"/> holds.</param>
    /// <returns>Null if the key is unknown, revoked or expired.</returns>
    public static async Task<ClaimsPrincipal?> ForHashAsync(
        IDocumentStore store,
        string hash,
        DateTimeOffset now,
        CancellationToken cancellation
    ) => (await WithSystemAsync(store, hash, Guid.Empty, now, cancellation)).Principal;

    /// <summary>The same, and in the same round trip the system that the request is about. Nothing is said here of who may see it.</summary>
    public static async Task<(ClaimsPrincipal? Principal, SystemRecord? System)> WithSystemAsync(
        IDocumentStore store,
        string hash,
        Guid systemId,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        await using var session = store.LightweightSession();
        var rows = await session.RowsAsync(
            KeyAndAccount,
            [hash, systemId],
            row =>
                (
                    session.Parse<ApiKey>(row, 0),
                    session.Parse<Account>(row, 1),
                    row.IsDBNull(2) ? null : session.Parse<SystemRecord>(row, 2)
                ),
            cancellation
        );
        if (rows is not [var (key, account, system)] || !key.IsValidAt(now))
        {
            return default;
        }

        if (DateOnly.FromDateTime(now.UtcDateTime) is var today && key.LastUsedOn != today)
        {
            // Storing the whole key would bring back one that was revoked a moment ago.
            session.Patch<ApiKey>(key.Id).Set(stored => stored.LastUsedOn, today);
            await session.SaveChangesAsync(cancellation);
        }

        return (Caller.PrincipalFor(account, key), system);
    }
}
