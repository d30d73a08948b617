using Marten;

namespace PvTwin.Core;

/// <summary>Makes requests on all nodes take turns at changing something that has no stream to lock.</summary>
internal static class AdvisoryLocks
{
    /// <summary>
    /// Waits until no other request on any node is changing a thing, and holds PostgreSQL's advisory lock on it until
    /// the session ends. A limit that is checked under the lock counts every change.
    /// </summary>
    /// <param name="subject">An account's id, or the name of what there is only one of.</param>
    public static async Task TakeAdvisoryLockAsync(
        this IDocumentSession session,
        object subject,
        CancellationToken cancellation
    )
    {
        await session.BeginTransactionAsync(cancellation);
        await session.QueryAsync<int>(
            "select 1 from pg_advisory_xact_lock(hashtext(?))",
            cancellation,
            $"pvtwin {subject}"
        );
    }
}
