using Marten;
using PvTwin.Access;
using PvTwin.Alerts;
using PvTwin.Fleet;
using PvTwin.Hosting;
using PvTwin.Influx;
using PvTwin.Outlooks;
using PvTwin.Readings;
using PvTwin.Research;
using Wolverine.Http;

namespace PvTwin.Systems;

[Tags("Systems")]
public static class EraseSystemEndpoint
{
    [WolverineDelete(
        "/v1/systems/{id}",
        OperationId = "eraseSystem",
        Summary = "Erase the system and all that is derived from it, for good"
    )]
    public static async Task Delete(Owned target, IDocumentSession session, CancellationToken cancellation)
    {
        await SystemStream.LockAsync(session, target, new WriteQuery(), cancellation);
        await Erasure.EraseAsync(session, [target.System.Id], cancellation);
    }
}

/// <summary>
/// Removes systems in one transaction. Marten's own deletion of a stream would leave the read models. The InfluxDB copy follows
/// by itself, see <see cref="InfluxCopy"/>.
/// </summary>
internal static class Erasure
{
    /// <summary>Every message that is about one thing has that thing's id as its first field.</summary>
    private const string SubjectOfMessage = """substring(encode(body, 'escape') from 'Id":"([0-9a-f-]{36})"')""";

    private static readonly string[] MessageTables =
    [
        "wolverine_incoming_envelopes",
        "wolverine_outgoing_envelopes",
        "wolverine_dead_letters",
        Messaging.SweepTable,
    ];

    /// <param name="ids">Systems whose streams the session has locked.</param>
    public static async Task EraseAsync(IDocumentSession session, Guid[] ids, CancellationToken cancellation)
    {
        var deliveries = await session
            .Query<Delivery>()
            .Where(delivery => delivery.SystemId.IsOneOf(ids))
            .Select(delivery => delivery.Id)
            .ToListAsync(cancellation);
        session.DeleteWhere<SystemRecord>(system => system.Id.IsOneOf(ids));
        session.DeleteWhere<StoredOutlook>(outlook => outlook.Id.IsOneOf(ids));
        session.DeleteWhere<ReviewFailure>(failure => failure.Id.IsOneOf(ids));
        session.DeleteWhere<InfluxSource>(source => source.Id.IsOneOf(ids));
        session.DeleteWhere<Invitation>(invitation => invitation.Id.IsOneOf(ids));
        session.DeleteWhere<FleetEntry>(entry => entry.Id.IsOneOf(ids));
        session.DeleteWhere<StoredYields>(yields => yields.Id.IsOneOf(ids));
        session.DeleteWhere<StoredChanges>(changes => changes.Id.IsOneOf(ids));
        session.DeleteWhere<StoredYear>(year => year.SystemId.IsOneOf(ids));
        session.DeleteWhere<StudyResult>(result => result.SystemId.IsOneOf(ids));
        session.DeleteWhere<StoredWeek>(week => week.SystemId.IsOneOf(ids));
        session.DeleteWhere<StoredImport>(import => import.SystemId.IsOneOf(ids));
        session.DeleteWhere<Delivery>(delivery => delivery.SystemId.IsOneOf(ids));
        session.QueueSqlCommand($"delete from {Storage.Schema}.mt_doc_api_key where push_system_id = any(?)", ids);
        session.QueueSqlCommand($"delete from {Storage.Schema}.mt_events where stream_id = any(?)", ids);
        session.QueueSqlCommand($"delete from {Storage.Schema}.mt_streams where id = any(?)", ids);
        ForgetMessages(session, [.. ids, .. deliveries]);
    }

    /// <summary>Deletes the waiting, handled and failed messages about these things.</summary>
    public static void ForgetMessages(IDocumentSession session, IEnumerable<Guid> subjects)
    {
        object ids = subjects.Select(id => id.ToString()).ToArray();
        foreach (var table in MessageTables)
        {
            session.QueueSqlCommand(
                $"delete from {Storage.MessageSchema}.{table} where {SubjectOfMessage} = any(?)",
                ids
            );
        }
    }
}
