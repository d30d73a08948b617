using Marten;
using PvTwin.Model.Fleet;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Fleet;

/// <summary>What the fleet's lists need of a system's latest outlook. It says nothing of who may see it; the system's record does.</summary>
/// <param name="Id">The system's.</param>
public sealed record FleetEntry(Guid Id, long StreamVersion, FleetSummary Summary, IReadOnlyList<Deadline> Deadlines)
{
    /// <summary>For sorting.</summary>
    public int Urgency => (int)Summary.Attention;

    /// <summary>For searching.</summary>
    public string? SearchModel => Summary.Battery?.Model?.ToLowerInvariant();

    internal static void Store(
        IDocumentSession session,
        Guid id,
        long version,
        Projection projection,
        MeterHistory readings,
        IEnumerable<Alert> alerts
    )
    {
        session.Store(
            new FleetEntry(id, version, FleetSummary.Of(projection, alerts), Deadline.In(projection.Outlook))
        );
        if (WeeklyYields.Of(projection, readings) is { } yields)
        {
            session.Store(new StoredYields(id, yields));
        }
        else
        {
            session.Delete<StoredYields>(id);
        }
    }
}

/// <param name="Id">The system's.</param>
public sealed record StoredYields(Guid Id, WeeklyYields Yields);
