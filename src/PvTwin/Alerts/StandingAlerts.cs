using Marten;
using PvTwin.Hosting;
using PvTwin.Model.Twin.Alerts;

namespace PvTwin.Alerts;

/// <summary>The alerts of a system's last review.</summary>
internal sealed record StandingAlerts(Guid SystemId, string SystemName, IReadOnlyList<Alert> Alerts)
{
    /// <summary>Of the systems that the account may read. The outlooks themselves are not loaded, as a fleet has thousands.</summary>
    public static Task<List<StandingAlerts>> OfAsync(
        IQuerySession session,
        Guid accountId,
        CancellationToken cancellation
    ) =>
        session.RowsAsync(
            $"""
            select s.id, s.data ->> 'name', o.data -> 'alerts' from {Storage.Schema}.mt_doc_system s join {Storage.Schema}.mt_doc_outlook o on o.id = s.id
            where s.owner_id = $1 or s.reader_ids @> array[$1] order by s.id
            """,
            [accountId],
            row => new StandingAlerts(row.GetGuid(0), row.GetString(1), session.Parse<List<Alert>>(row, 2)),
            cancellation
        );
}
