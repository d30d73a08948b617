using PvTwin.Core;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Streams;

namespace PvTwin.Alerts;

/// <summary>
/// The alerts of a system's last review. They are read out of the stored outlooks by SQL, as an outlook is large and a
/// fleet has thousands.
/// </summary>
internal sealed record StandingAlerts(Guid SystemId, string SystemName, IReadOnlyList<Alert> Alerts)
{
    /// <summary>Loads the alerts of all systems that the account may read.</summary>
    public static Task<List<StandingAlerts>> OfAsync(Guid accountId, OperationContext context)
    {
        var sql = $"""
            select s.id, s.data ->> 'name', o.data -> 'alerts'
            from {Schemas.Data}.mt_doc_system s
            join {Schemas.Data}.mt_doc_outlook o on o.id = s.id
            where {Audience.Readers.Sql("s", "$1")}
            order by s.id
            """;
        Guid[] principals = [accountId];
        return context.Session.RowsAsync(
            sql,
            [principals],
            row => new StandingAlerts(row.GetGuid(0), row.GetString(1), context.Session.Parse<List<Alert>>(row, 2)),
            context.Cancellation
        );
    }

    /// <returns>Null if the alert no longer stands.</returns>
    public static async Task<Alert?> FindAsync(Guid systemId, Guid alertId, OperationContext context)
    {
        var rows = await context.Session.RowsAsync(
            $"select data -> 'alerts' from {Schemas.Data}.mt_doc_outlook where id = $1",
            [systemId],
            row => context.Session.Parse<List<Alert>>(row, 0),
            context.Cancellation
        );
        return rows.SingleOrDefault()?.Find(alert => alert.Id == alertId);
    }

    /// <summary>Leaves out the alerts that are acknowledged or snoozed.</summary>
    public StandingAlerts OnlyOpen() =>
        this with
        {
            Alerts = [.. Alerts.Where(alert => alert.State == AlertState.Open)],
        };
}
