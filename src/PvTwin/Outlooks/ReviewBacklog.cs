using PvTwin.Core;

namespace PvTwin.Outlooks;

/// <summary>The reviews that are still to do, as SQL.</summary>
internal static class ReviewBacklog
{
    /// <summary>A row for each system. <c>$1</c> is the build that a current outlook has.</summary>
    public static string Systems { get; } =
        $"""
            select s.id,
              {Freshness.IsOutOfDateSql(build: "$1")} as is_outdated,
              (f.data ->> 'at')::timestamptz as failed_at,
              case when {Freshness.IsOutOfDateSql(streamVersion: "s.version")} then
                (select e.timestamp from {Schemas.Data}.mt_events e
                 where e.stream_id = s.id and e.version = coalesce(o.stream_version, 0) + 1)
              end as oldest_unreviewed
            from {Schemas.Data}.mt_streams s
            join {Schemas.Data}.mt_doc_system using (id)
            left join {Schemas.Data}.mt_doc_outlook o on o.id = s.id
            left join {Schemas.Data}.mt_doc_review_failure f on f.id = s.id
            """;

    /// <summary>The number of a sweep's reviews that are not done yet.</summary>
    public static string SweepMessages { get; } = MessageCounts.InSharedQueue(ReviewQueues.Sweep);
}
