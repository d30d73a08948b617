using JasperFx.Events;
using Marten;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Streams;

/// <summary>Reads Marten's stored events as those of the model.</summary>
internal static class StoredEvents
{
    /// <summary>SQL that leaves out the tombstones which Marten adds after a failed write.</summary>
    public const string IsOwnEvent = "type <> 'tombstone'";

    public static Versioned ToVersioned(this IEvent stored) => new(stored.Version, (SystemEvent)stored.Data);

    /// <summary>The facts up to a version, with the values of their profiles.</summary>
    public static async Task<SystemFacts> LoadFactsAsync(
        this IQuerySession session,
        SystemRecord system,
        long lastVersion,
        CancellationToken cancellation
    )
    {
        var known = new SystemFacts(system.Events.Where(entry => entry.Version <= lastVersion));
        List<Versioned> complete = [];
        foreach (var entry in known.All)
        {
            var lacksValues = entry.Event is ProfileEvent && !known.IsRetracted(entry.Version);
            var stored = lacksValues ? await session.LoadEventAsync(system.Id, entry.Version, cancellation) : entry;
            complete.Add(stored!);
        }

        return new SystemFacts(complete);
    }

    /// <returns>Null if the stream has no such version.</returns>
    public static async Task<Versioned?> LoadEventAsync(
        this IQuerySession session,
        Guid id,
        long version,
        CancellationToken cancellation
    )
    {
        if (version < 1)
        {
            return null;
        }

        var events = await session.Events.FetchStreamAsync(id, version, fromVersion: version, token: cancellation);
        return events.SingleOrDefault()?.ToVersioned();
    }
}
