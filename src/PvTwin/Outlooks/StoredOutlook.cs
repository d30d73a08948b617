using System.Text;
using Marten;
using PvTwin.Access;
using PvTwin.Formats.Json;
using PvTwin.Hosting;
using PvTwin.Market;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Systems;
using Wolverine;

namespace PvTwin.Outlooks;

/// <summary>A system's latest outlook, and the alerts that stood with it.</summary>
/// <param name="Build">The code and market data that worked it out. After a change of either it is worked out again.</param>
/// <param name="OutlookJson">Kept as text, so that it is served without being parsed.</param>
public sealed record StoredOutlook(
    Guid Id,
    long StreamVersion,
    DateOnly On,
    string Build,
    string OutlookJson,
    IReadOnlyList<Alert> Alerts
)
{
    /// <summary>For a column, which cannot be called <c>on</c>.</summary>
    public DateOnly MadeOn => On;

    private static readonly string Code =
        $"{typeof(Outlook).Module.ModuleVersionId:N}{typeof(TwinJson).Module.ModuleVersionId:N}";

    /// <summary>Today's, with every write that <paramref name="system"/> has seen. If the stored one is older, the review runs now.</summary>
    internal static async Task<StoredOutlook> CurrentAsync(
        SystemRecord system,
        IQuerySession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        if (
            await session.LoadAsync<StoredOutlook>(system.Id, cancellation) is { } stored
            && stored.IsCurrent(system, world, await world.MarketAsync())
        )
        {
            return stored;
        }

        await bus.InvokeAsync(new ReviewSystem(system.Id), cancellation);
        return await session.LoadAsync<StoredOutlook>(system.Id, cancellation) ?? throw SystemAccess.NotFound();
    }

    /// <summary>The same outlook as UTF-8. A current one comes straight from PostgreSQL, without the document around it.</summary>
    internal static async Task<byte[]> CurrentJsonAsync(
        SystemRecord system,
        IQuerySession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    ) =>
        await session.RowsAsync(
            $"select data ->> 'outlookJson' from {Storage.Schema}.mt_doc_outlook where id = $1 and stream_version >= $2 and build = $3 and made_on = $4",
            [system.Id, system.StreamVersion, BuildWith(await world.MarketAsync()), world.TodayOf(system.Facts())],
            row => row.GetFieldValue<byte[]>(0),
            cancellation
        )
            is [var json]
            ? json
            : Encoding.UTF8.GetBytes((await CurrentAsync(system, session, bus, world, cancellation)).OutlookJson);

    internal static string BuildWith(MarketState market) => $"{Code}/{market.Revision}";

    internal bool IsCurrent(SystemRecord system, World world, MarketState market) =>
        StreamVersion >= system.StreamVersion && Build == BuildWith(market) && On == world.TodayOf(system.Facts());
}
