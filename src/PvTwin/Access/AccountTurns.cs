using Marten;

namespace PvTwin.Access;

internal static class AccountTurns
{
    /// <summary>Waits until no other request is changing the account, and holds it until the session ends. A limit then counts every change.</summary>
    public static async Task TakeTurnAsync(this IDocumentSession session, Guid accountId, CancellationToken cancellation)
    {
        await session.BeginTransactionAsync(cancellation);
        await session.QueryAsync<int>("select 1 from pg_advisory_xact_lock(hashtext(?))", cancellation, $"pvtwin account {accountId}");
    }
}
