using System.Data.Common;
using System.Security.Claims;
using Marten;
using Marten.Patching;
using PvTwin.Core;

namespace PvTwin.Identity;

/// <summary>Who is behind a key, and the document that was fetched in the same query.</summary>
/// <param name="RouteDocument">Null if none was asked for, or there is none with that id.</param>
internal sealed record KeyHolder(ClaimsPrincipal Principal, object? RouteDocument);

/// <summary>Finds who is behind a key. Keys are looked up on every request, so a revocation counts at once.</summary>
internal sealed class Principals(IDocumentStore store, TimeProvider clock, RouteDocument routeDocument)
{
    private readonly string query = $"""
        select k.data, a.data, (select data from {routeDocument.Table} where id = $2)
        from {Schemas.Data}.mt_doc_api_key k join {Schemas.Data}.mt_doc_account a on a.id = k.account_id
        where k.sha_256 = $1
        """;

    /// <summary>Looks up a key, and records the day on which it was used.</summary>
    /// <param name="keySha256">The hash of the key, which is also what a browser's <see cref="Ticket"/> holds.</param>
    /// <param name="documentId">The id of a <see cref="RouteDocument"/> to fetch in the same query, if any.</param>
    /// <returns>Null if the key is unknown, revoked or expired.</returns>
    public async Task<KeyHolder?> FindAsync(string keySha256, Guid? documentId, CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        await using var session = store.LightweightSession();
        var rows = await session.RowsAsync(
            query,
            [keySha256, documentId ?? Guid.Empty],
            row => Read(session, row),
            cancellation
        );
        if (rows is not [var found] || !found.Key.IsValidAt(now))
        {
            return null;
        }

        await RecordUseAsync(session, found.Key, DateOnly.FromDateTime(now.UtcDateTime), cancellation);
        return found.Holder;
    }

    private static async Task RecordUseAsync(
        IDocumentSession session,
        ApiKey key,
        DateOnly today,
        CancellationToken cancellation
    )
    {
        if (key.LastUsedOn != today)
        {
            // Storing the whole key would bring back one that was revoked a moment ago.
            session.Patch<ApiKey>(key.Id).Set(stored => stored.LastUsedOn, today);
            await session.SaveChangesAsync(cancellation);
        }
    }

    private (ApiKey Key, KeyHolder Holder) Read(IQuerySession session, DbDataReader row)
    {
        var key = session.Parse<ApiKey>(row, column: 0);
        var account = session.Parse<Account>(row, column: 1);
        var document = row.IsDBNull(2) ? null : session.Parse(routeDocument.Type, row, column: 2);
        return (key, new KeyHolder(Caller.PrincipalFor(account, key), document));
    }
}
