namespace PvTwin.Core;

/// <summary>
/// Counts of messages, as SQL. Only this file reads Wolverine's own tables, as its API does not count by queue.
/// </summary>
internal static class MessageCounts
{
    /// <summary>Those that are due in a node's local queues.</summary>
    public const string DueLocally = $"""
        select count(*) from {Schemas.Messages}.wolverine_incoming_envelopes
        where status = 'Incoming' and received_at like 'local:%'
        """;

    /// <summary>Those that were given up after a fault.</summary>
    public const string Dead = $"select count(*) from {Schemas.Messages}.wolverine_dead_letters";

    /// <summary>Those on their way into a queue that all nodes share, in it, and taken from it by a node.</summary>
    public static string InSharedQueue(string queue) =>
        $"""
            select (select count(*) from {Schemas.Messages}.wolverine_outgoing_envelopes)
              + (select count(*) from {Schemas.Messages}.wolverine_queue_{queue})
              + (select count(*) from {Schemas.Messages}.wolverine_incoming_envelopes
                 where status <> 'Handled' and received_at like 'postgresql:%')
            """;
}
