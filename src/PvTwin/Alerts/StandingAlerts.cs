using PvTwin.Core;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Streams;

namespace PvTwin.Alerts;

/// <summary>The alerts of a system's last review.</summary>
internal sealed record StandingAlerts(Guid SystemId, string SystemName, IReadOnlyList<Alert> Alerts)
{
    /// <summary>Of the systems that the account may read. The outlooks themselves are not loaded, as a fleet has thousands.</summary>
    public static Task<List<StandingAlerts>> OfAsync(Guid accountId, OperationContext context) =>
        context.Session.RowsAsync(
            $"""
            select s.id, s.data ->> 'name', o.data -> 'alerts' from {Schemas.Data}.mt_doc_system s join {Schemas.Data}.mt_doc_outlook o on o.id = s.id
            where {Audience.Readers.Sql("s", "$1")} order by s.id
            """,
            [new[] { accountId }],
            row => new StandingAlerts(row.GetGuid(0), row.GetString(1), context.Session.Parse<List<Alert>>(row, 2)),
            context.Cancellation
        );
}
