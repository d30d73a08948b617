using Marten;
using PvTwin.Core;
using PvTwin.Market;
using PvTwin.Model;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Readings;
using PvTwin.Streams;

namespace PvTwin.Outlooks;

/// <summary>Loads the two things that a projection is made from.</summary>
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
        var upTo = version ?? system.StreamVersion;
        if (upTo < 1 || upTo > system.StreamVersion)
        {
            throw InvalidInputException.ForField("version", OutlookQueryMessages.NoSuchVersion(system.StreamVersion));
        }

        var weeks = await session
            .Query<StoredWeek>()
            .Where(week => week.SystemId == system.Id)
            .ToListAsync(cancellation);
        var haveReadingsChangedSince = weeks.Any(week => week.StreamVersion > upTo);
        if (haveReadingsChangedSince)
        {
            var events = await session.Events.FetchStreamAsync(system.Id, upTo, token: cancellation);
            return SystemState.Of([.. events.Select(StoredEvents.ToVersioned)]);
        }

        var facts = await session.LoadFactsAsync(system, upTo, cancellation);
        return new SystemState(facts, StoredWeek.Unpack(weeks), upTo);
    }

    /// <summary>Looks from the system's today, with the market data in force.</summary>
    public static async Task<Viewpoint> ViewpointTodayAsync(this OperationContext context, SystemState state)
    {
        var market = await context.MarketAsync();
        return new Viewpoint(market.Data, context.TodayOf(state.Facts));
    }
}
