using Marten;

namespace PvTwin.Hosting;

internal static class Turns
{
    /// <summary>Waits until no other request on any node is changing a thing, and holds it until the session ends. A limit then counts every change.</summary>
    /// <param name="subject">An account's id, or the name of what there is only one of.</param>
    public static async Task TakeTurnAsync(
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
