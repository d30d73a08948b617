using Marten;
using PvTwin.Formats.Meters;
using PvTwin.Hosting;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Readings;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Influx;

/// <summary>Pulls the next chunk of a system's source. The readings and the new position are stored together, so a pull resumes where it stopped.</summary>
[MessageIdentity("pullSource")]
public sealed record PullSource(Guid SystemId);

[MessageIdentity("pullAllSources")]
public sealed record PullAllSources;

public static class PullSourceHandler
{
    private static readonly TimeSpan Chunk = TimeSpan.FromDays(14);

    /// <summary>Each pull goes this far back, for points that reached the database late.</summary>
    private static readonly TimeSpan Overlap = TimeSpan.FromHours(1);

    public static async Task<OutgoingMessages> Handle(
        PullAllSources _,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        [
            .. (await session.Query<InfluxSource>().Select(source => source.Id).ToListAsync(cancellation)).Select(
                id => new PullSource(id)
            ),
        ];

    [MessageTimeout(1800)]
    public static async Task<OutgoingMessages> Handle(
        PullSource pull,
        IDocumentSession session,
        IMessageBus bus,
        OutboundHttp outbound,
        Secrets secrets,
        World world,
        CancellationToken cancellation
    )
    {
        if (
            await session.LoadAsync<InfluxSource>(pull.SystemId, cancellation) is not { } source
            || (await session.LoadAsync<SystemRecord>(pull.SystemId, cancellation))?.Facts() is not { } facts
        )
        {
            return [];
        }

        var (pulledTo, latest) = (OnQuarterHour(source.PulledTo), OnQuarterHour(world.Now));
        var (from, to) = (
            source.LastPullAt is null || latest - pulledTo > Chunk ? pulledTo : pulledTo - Overlap,
            pulledTo + Chunk < latest ? pulledTo + Chunk : latest
        );
        var (readings, warnings, error) = await TryReadAsync(source, from, to, facts, outbound, secrets, cancellation);

        // Another pull, or the owner, may have got there first.
        if (
            await SystemStream.TryLockAsync(session, source.Id, cancellation) is not { } stream
            || await session.LoadAsync<InfluxSource>(source.Id, cancellation) is not { } now
            || (now.ImportId, now.PulledTo) != (source.ImportId, source.PulledTo)
        )
        {
            return [];
        }

        error ??=
            stream.System.Meters.Union([source.Spec.Meter!]).Count() > ReadingsAdmission.MaxMeters
                ? "The system has too many meters. Use one of their names."
                : null;
        if (error is null && readings is { IsEmpty: false })
        {
            var (news, _) = await ReadingsIntake.NewsAsync(
                session,
                stream.System,
                readings.ToEvents(source.Spec.Meter!, facts.Calendar, source.ImportId),
                cancellation
            );
            await stream.RecordAsync(news, bus, world.Settings, cancellation);
        }

        session.Update(
            source with
            {
                PulledTo = error is null ? to : source.PulledTo,
                LastPullAt = world.Now,
                LastError = error,
                Warnings = [.. source.Warnings.Union(warnings).TakeLast(10)],
            }
        );
        return error is null && to < latest ? [pull] : [];
    }

    private static DateTimeOffset OnQuarterHour(DateTimeOffset instant) =>
        DateTimeOffset.FromUnixTimeSeconds(instant.ToUnixTimeSeconds() / 900 * 900);

    private static async Task<(MeterReadings?, IReadOnlyList<string> Warnings, string? Error)> TryReadAsync(
        InfluxSource source,
        DateTimeOffset from,
        DateTimeOffset to,
        SystemFacts facts,
        OutboundHttp outbound,
        Secrets secrets,
        CancellationToken cancellation
    )
    {
        try
        {
            var credentials = source.SealedCredentials is not { } locked
                ? null
                : secrets.Open(locked, source.Id)
                    ?? throw InvalidInputException.ForWhole(
                        "The service's secret key has changed. Set the source again."
                    );
            using var client = new SourceClient(source.Spec, credentials, outbound);
            List<SampledSeries> series = [];
            foreach (var wanted in source.Spec.Series!)
            {
                series.Add(await client.ReadAsync(wanted, from, to, cancellation));
            }

            var (readings, warnings) = SampledSeries.Read(series, from, to, facts.Calendar);
            var silent = series
                .Where(one => one.Points.Count == 0 && to - from < Chunk && to > from)
                .Select(one => InvalidInputException.Quote(one.Name))
                .ToList();
            return (
                readings,
                silent.Count == 0
                    ? warnings
                    : [.. warnings, $"No recent points were found for {string.Join(", ", silent)}."],
                null
            );
        }
        catch (InvalidInputException fault)
        {
            return (null, [], fault.Message);
        }
    }
}
