using Marten;
using PvTwin.Core;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;
using PvTwin.Readings;
using PvTwin.Streams;
using Wolverine;
using Wolverine.Attributes;

namespace PvTwin.Sources;

/// <summary>Pulls the next chunk of a system's source. The readings and the new position are stored together, so a pull resumes where it stopped.</summary>
[MessageIdentity("pullSource")]
public sealed record PullSource(Guid SystemId) : ISubjectMessage
{
    Guid ISubjectMessage.SubjectId => SystemId;
}

[MessageIdentity("pullAllSources")]
public sealed record PullAllSources;

public static class PullSourceHandler
{
    private static readonly TimeSpan Chunk = TimeSpan.FromDays(14);

    /// <summary>Each pull goes this far back, for points that reached the database late.</summary>
    private static readonly TimeSpan Overlap = TimeSpan.FromHours(1);

    public static async Task<OutgoingMessages> Handle(PullAllSources _, OperationContext context) =>
        [
            .. (
                await context
                    .Session.Query<InfluxSource>()
                    .Select(source => source.Id)
                    .ToListAsync(context.Cancellation)
            ).Select(id => new PullSource(id)),
        ];

    [MessageTimeout(1800)]
    public static async Task<OutgoingMessages> Handle(PullSource pull, OperationContext context)
    {
        if (
            await context.Session.LoadAsync<InfluxSource>(pull.SystemId, context.Cancellation) is not { } source
            || (await context.Session.LoadAsync<SystemRecord>(pull.SystemId, context.Cancellation))?.Facts()
                is not { } facts
        )
        {
            return [];
        }

        var (pulledTo, latest) = (OnQuarterHour(source.PulledTo), OnQuarterHour(context.Now));
        var (from, to) = (
            source.LastPullAt is null || latest - pulledTo > Chunk ? pulledTo : pulledTo - Overlap,
            pulledTo + Chunk < latest ? pulledTo + Chunk : latest
        );
        var (batch, error) = await TryReadAsync(source, from, to, facts, context);

        // Another pull, or the owner, may have got there first.
        if (
            await SystemStream.TryLockAsync(source.Id, context) is not { } stream
            || await context.Session.LoadAsync<InfluxSource>(source.Id, context.Cancellation) is not { } current
            || (current.ImportId, current.PulledTo) != (source.ImportId, source.PulledTo)
        )
        {
            return [];
        }

        if (error is null && !RecordReadings.HasRoomFor(stream.System, [source.Spec.Meter!]))
        {
            error = "The system has too many meters. Use one of their names.";
        }

        if (error is null && batch.Events.Count > 0)
        {
            await RecordReadings.AppendAsync(stream, batch, context);
        }

        context.Session.Update(
            source with
            {
                PulledTo = error is null ? to : source.PulledTo,
                LastPullAt = context.Now,
                LastError = error,
                Warnings = [.. source.Warnings.Union(batch.Warnings.AsTexts()).TakeLast(10)],
            }
        );
        return error is null && to < latest ? [pull] : [];
    }

    private static DateTimeOffset OnQuarterHour(DateTimeOffset instant) =>
        DateTimeOffset.FromUnixTimeSeconds(instant.ToUnixTimeSeconds() / 900 * 900);

    private static async Task<(ReadingsBatch Batch, string? Error)> TryReadAsync(
        InfluxSource source,
        DateTimeOffset from,
        DateTimeOffset to,
        SystemFacts facts,
        OperationContext context
    )
    {
        try
        {
            var credentials = source.SealedCredentials is not { } locked
                ? null
                : context.Secrets.Open(locked, source.Id)
                    ?? throw InvalidInputException.ForWhole(
                        "The service's secret key has changed. Set the source again."
                    );
            using var client = new SourceClient(source.Spec, credentials, context.Outbound);
            List<SampledSeries> series = [];
            foreach (var wanted in source.Spec.Series!)
            {
                series.Add(await client.ReadAsync(wanted, from, to, context.Cancellation));
            }

            var (readings, warnings) = SampledSeries.Read(series, from, to, facts.Calendar);
            var silent = series
                .Where(one => one.Points.Count == 0 && to - from < Chunk && to > from)
                .Select(one => InvalidInputException.Quote(one.Name))
                .ToList();
            List<Message> allWarnings = [.. warnings.AsMessages()];
            if (silent.Count > 0)
            {
                allWarnings.Add(SourceMessages.NoRecentPoints(silent));
            }

            if (readings is not { IsEmpty: false })
            {
                return (new ReadingsBatch([], allWarnings), null);
            }

            var intake = new ReadingsIntake(facts, source.Spec.Meter, context.Now);
            var batch = intake.FromSeries(readings, source.ImportId, timeField: "series");
            return (batch with { Warnings = [.. allWarnings, .. batch.Warnings] }, null);
        }
        catch (InvalidInputException fault)
        {
            return (new ReadingsBatch([], []), fault.Message);
        }
    }
}
