using Marten;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Readings;
using PvTwin.Systems;

namespace PvTwin.Outlooks;

internal static class SystemStates
{
    /// <summary>The system as it was known at a version: from the read models if no reading has changed since, else from its stream.</summary>
    /// <param name="version">Left out, that of <paramref name="system"/>.</param>
    public static async Task<SystemState> LoadStateAsync(
        this IQuerySession session,
        SystemRecord system,
        long? version,
        CancellationToken cancellation
    )
    {
        var (id, upTo) = (system.Id, version ?? system.StreamVersion);
        Require.That(
            upTo >= 1 && upTo <= system.StreamVersion,
            "version",
            $"the stream has the versions 1 to {system.StreamVersion}."
        );
        var weeks = await session.Query<StoredWeek>().Where(week => week.SystemId == id).ToListAsync(cancellation);
        return weeks.All(week => week.StreamVersion <= upTo)
            ? new SystemState(await session.LoadFactsAsync(system, upTo, cancellation), StoredWeek.Unpack(weeks), upTo)
            : SystemState.Of([
                .. (await session.Events.FetchStreamAsync(id, upTo, token: cancellation)).Select(
                    StoredEvents.ToVersioned
                ),
            ]);
    }

    /// <summary>The facts up to a version, with the values of their profiles.</summary>
    public static async Task<SystemFacts> LoadFactsAsync(
        this IQuerySession session,
        SystemRecord system,
        long upTo,
        CancellationToken cancellation
    )
    {
        var known = new SystemFacts(system.Events.Where(entry => entry.Version <= upTo));
        List<Versioned> whole = [];
        foreach (var entry in known.All)
        {
            whole.Add(
                entry.Event is ProfileEvent && !known.IsRetracted(entry.Version)
                    ? (await session.LoadEventAsync(system.Id, entry.Version, cancellation))!
                    : entry
            );
        }

        return new SystemFacts(whole);
    }

    public static async Task<Versioned?> LoadEventAsync(
        this IQuerySession session,
        Guid id,
        long version,
        CancellationToken cancellation
    ) =>
        version < 1
            ? null
            : (await session.Events.FetchStreamAsync(id, version, fromVersion: version, token: cancellation))
                .SingleOrDefault()
                ?.ToVersioned();
}
