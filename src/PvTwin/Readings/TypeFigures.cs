using Marten;
using PvTwin.Access;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Readings;

/// <param name="Meter">The meter's name; <c>main</c> if left out.</param>
public sealed record TypedTotals(IReadOnlyList<TypedTotal> Totals, string? Meter = null);

/// <param name="Meter">The meter's name; <c>main</c> if left out.</param>
public sealed record TypedStands(IReadOnlyList<TypedStand> Readings, string? Meter = null);

/// <param name="To">The first day that stays.</param>
/// <param name="Meter">Left out, all meters.</param>
/// <param name="Channels">Left out, all channels.</param>
public sealed record VoidPeriod(
    DateOnly From,
    DateOnly To,
    string? Meter = null,
    IReadOnlyList<Channel>? Channels = null,
    string? Reason = null
);

[Tags("Readings")]
public static class TypeFiguresEndpoints
{
    [WolverinePost(
        "/v1/systems/{id}/totals",
        OperationId = "recordTotals",
        Summary = "Record the energy of months or years, as on a bill"
    )]
    public static async Task<Recorded> Totals(
        Manageable target,
        Query<WriteQuery> query,
        Body<TypedTotals> body,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var facts = target.System.Facts();
        var events = TypedFigures.ToEvents(
            body.Value.Totals,
            "totals",
            ReadingsAdmission.MeterName(body.Value.Meter),
            facts.Calendar,
            world.TodayOf(facts)
        );
        var (version, _) = await RecordAsync(target, query.Value, events, session, bus, world, cancellation);
        return new Recorded(version, [.. ReadingsAdmission.Warnings(MeterHistory.Of(events).PeriodPoints(), facts)]);
    }

    [WolverinePost(
        "/v1/systems/{id}/meter-readings",
        OperationId = "recordMeterReadings",
        Summary = "Record what a meter's counters showed"
    )]
    public static async Task<Recorded> Stands(
        Manageable target,
        Query<WriteQuery> query,
        Body<TypedStands> body,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var (facts, meter) = (target.System.Facts(), ReadingsAdmission.MeterName(body.Value.Meter));
        var events = TypedFigures.ToEvents(
            body.Value.Readings,
            "readings",
            meter,
            facts.Calendar,
            world.TodayOf(facts)
        );
        var (version, _) = await RecordAsync(target, query.Value, events, session, bus, world, cancellation);
        var history = StoredWeek.Unpack(
            await session
                .Query<StoredWeek>()
                .Where(week => week.SystemId == target.System.Id && week.Meter == meter)
                .ToListAsync(cancellation)
        );
        events.ForEach(stand => history.Apply(stand));
        var instants = events.Cast<MeterRead>().Select(stand => stand.At).ToHashSet();
        var periods = history
            .PeriodPoints()
            .Where(period => instants.Contains(period.From) || instants.Contains(period.To))
            .ToList();
        return new Recorded(
            version,
            periods.Count == 0
                ? ["A reading counts once there is another of the same channel."]
                : [.. ReadingsAdmission.Warnings(periods, facts)]
        );
    }

    [WolverinePost(
        "/v1/systems/{id}/voids",
        OperationId = "voidPeriod",
        Summary = "Have a period's readings estimated instead; the record of it stays"
    )]
    public static async Task<Recorded> Void(
        Manageable target,
        Query<WriteQuery> query,
        Body<VoidPeriod> body,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var (facts, period) = (target.System.Facts(), body.Value);
        Require.That(
            period.From.Year >= Reading.Earliest.Year,
            "from",
            $"must not lie before {Reading.Earliest.Year}."
        );
        Require.That(
            period.To > period.From && period.To <= world.TodayOf(facts).AddDays(1),
            "to",
            "must lie after from, and not after tomorrow. It is the first day that stays."
        );
        Require.That(
            period.Meter is null || target.System.Meters.Contains(period.Meter),
            "meter",
            $"the system's meters are: {string.Join(", ", target.System.Meters)}."
        );
        Require.That(period.Channels is not { Count: 0 }, "channels", "is empty. Leave it out for all channels.");
        Require.Text(period.Reason, 200, "reason");
        var events = (period.Meter is null ? target.System.Meters : [period.Meter]).Select(meter => new PeriodVoided
        {
            EffectiveOn = period.From,
            Meter = meter,
            From = facts.Calendar.StartOf(period.From),
            To = facts.Calendar.StartOf(period.To),
            Channels = period.Channels?.Distinct().ToList(),
            Reason = period.Reason,
        });
        var (version, count) = await RecordAsync(target, query.Value, [.. events], session, bus, world, cancellation);
        return new Recorded(
            version,
            count > 0
                ? []
                : ["No readings lie within that period. A total is voided only by a period that covers all of it."]
        );
    }

    private static async Task<(long Version, int Stored)> RecordAsync(
        Manageable target,
        WriteQuery write,
        List<MeterEvent> events,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var stream = await SystemStream.LockAsync(session, target, write, cancellation);
        var (news, _) = await ReadingsIntake.NewsAsync(session, stream.System, events, cancellation);
        await stream.RecordAsync(news, bus, world.Settings, cancellation);
        return (stream.Version, news.Count);
    }
}
