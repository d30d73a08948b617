using PvTwin.Hosting;

namespace PvTwin.Outlooks;

/// <summary>The work that is still to do, as SQL.</summary>
internal static class Backlog
{
    /// <summary>A row for each system. <c>$1</c> is the build that a current outlook has.</summary>
    public const string Systems = $"""
        select s.id, o.build is distinct from $1 as is_outdated, (f.data ->> 'at')::timestamptz as failed_at,
            case when s.version > coalesce(o.stream_version, 0) then
                (select e.timestamp from {Storage.Schema}.mt_events e where e.stream_id = s.id and e.version = coalesce(o.stream_version, 0) + 1)
            end as oldest_unreviewed
        from {Storage.Schema}.mt_streams s join {Storage.Schema}.mt_doc_system using (id)
        left join {Storage.Schema}.mt_doc_outlook o on o.id = s.id
        left join {Storage.Schema}.mt_doc_review_failure f on f.id = s.id
        """;

    /// <summary>Counts those on their way into the shared queue, in it, and taken by a node.</summary>
    public const string SweepMessages = $"""
        select (select count(*) from {Storage.MessageSchema}.wolverine_outgoing_envelopes)
            + (select count(*) from {Storage.MessageSchema}.{Messaging.SweepTable})
            + (select count(*) from {Storage.MessageSchema}.wolverine_incoming_envelopes where status <> 'Handled' and received_at like 'postgresql:%')
        """;
}
