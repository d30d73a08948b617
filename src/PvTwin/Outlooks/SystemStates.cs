using Marten;
using PvTwin.Model;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Readings;
using PvTwin.Streams;

namespace PvTwin.Outlooks;

internal static class SystemStates
{
    /// <summary>
    /// The system as it was known at a version: from the read models if no reading has changed since, else from its
    /// stream.
    /// </summary>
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
}
