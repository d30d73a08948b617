using Marten;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Systems;

namespace PvTwin.Readings;

/// <summary>What pushes and imports share: which of their events are news to the stream.</summary>
internal static class ReadingsIntake
{
    /// <returns>Those events, and how many stored values they replace.</returns>
    public static async Task<(List<MeterEvent> News, int Replaced)> NewsAsync(
        IQuerySession session,
        SystemRecord system,
        IReadOnlyList<MeterEvent> events,
        CancellationToken cancellation
    )
    {
        Require.That(
            system.Meters.Union(events.Select(recorded => recorded.Meter)).Count() <= ReadingsAdmission.MaxMeters,
            "meter",
            $"the system already has {ReadingsAdmission.MaxMeters} meters, which is the limit. Use one of their names."
        );
        var known = await StoredWeek.LoadAsync(session, system.Id, events, cancellation);
        return ([.. events.Where(known.Apply)], known.Replaced);
    }
}
