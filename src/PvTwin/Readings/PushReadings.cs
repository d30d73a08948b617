using Marten;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Systems;
using Wolverine.Http;

namespace PvTwin.Readings;

[Tags("Readings")]
public static class PushReadingsEndpoint
{
    [WolverinePost(
        "/v1/systems/{id}/readings",
        OperationId = "pushReadings",
        Summary = "Record readings at a fixed interval"
    )]
    [AllowPushKey]
    public static async Task<Recorded> Post(
        Pushable target,
        Query<WriteQuery> query,
        Body<ReadingsPush> body,
        IDocumentSession session,
        World world,
        CancellationToken cancellation
    )
    {
        var facts = target.System.Facts();
        var meter = ReadingsAdmission.MeterName(body.Value.Meter);
        var (readings, warnings) = ReadingsAdmission.AgainstClock(
            body.Value.ToReadings(facts.Calendar),
            world.Now,
            "start"
        );
        var events = readings.ToEvents(meter, facts.Calendar, importId: null);

        // The review is left to the sweep, or to whoever asks for the outlook first.
        var stream = await SystemStream.LockAsync(session, target, query.Value, cancellation, batch =>
            StoredWeek.Preload(session, batch, target.System.Id, events)
        );
        stream.Append((await ReadingsIntake.NewsAsync(session, stream.System, events, cancellation)).News);
        return new Recorded(stream.Version, [.. warnings, .. ReadingsAdmission.Warnings(readings, facts)]);
    }
}
