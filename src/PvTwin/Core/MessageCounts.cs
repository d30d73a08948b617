namespace PvTwin.Core;

/// <summary>
/// Counts of messages, as SQL. Only this file reads Wolverine's own tables, as its API does not count by queue.
/// </summary>
internal static class MessageCounts
{
    /// <summary>Counts the messages that are due in a node's local queues.</summary>
    public const string DueLocally = $"""
        select count(*) from {Schemas.Messages}.wolverine_incoming_envelopes
        where status = 'Incoming' and received_at like 'local:%'
        """;

    /// <summary>Counts the messages that were given up after an exception.</summary>
    public const string Dead = $"select count(*) from {Schemas.Messages}.wolverine_dead_letters";

    /// <summary>
    /// Counts the messages of a queue that all nodes share: on their way into it, waiting in it, or taken by a node.
    /// </summary>
    public static string InSharedQueue(string queue) =>
        $"""
            select (select count(*) from {Schemas.Messages}.wolverine_outgoing_envelopes)
              + (select count(*) from {Schemas.Messages}.wolverine_queue_{queue})
              + (select count(*) from {Schemas.Messages}.wolverine_incoming_envelopes
                 where status <> 'Handled' and received_at like 'postgresql:%')
            """;
}
