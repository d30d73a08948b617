using Marten;
using PvTwin.Core;

namespace PvTwin.Outlooks;

/// <summary>Why a system's last review failed. It stands until one succeeds.</summary>
/// <param name="Id">The system's.</param>
public sealed record ReviewFailure(Guid Id, DateTimeOffset At, string Error)
{
    /// <summary>
    /// Whether the exception counts as a failed review. A cancellation or an outage does not, as the review is then
    /// tried again.
    /// </summary>
    internal static bool IsFault(Exception exception) =>
        exception is not OperationCanceledException && !Outage.Caused(exception);

    /// <summary>Stores the failure in a transaction of its own, as the review's is rolled back.</summary>
    internal static async Task RecordAsync(IDocumentStore store, Guid systemId, Exception exception, DateTimeOffset now)
    {
        var cause = exception.GetBaseException();

        // PostgreSQL takes no NUL in a text.
        var error = $"{cause.GetType().Name}: {cause.Message}".Replace('\0', '?');

        await using var session = store.LightweightSession();
        session.Store(new ReviewFailure(systemId, now, error));
        await session.SaveChangesAsync();
    }
}
