using Marten.Services.BatchQuerying;
using PvTwin.Core;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;

namespace PvTwin.Readings;

/// <summary>What a batch of readings added to a stream.</summary>
/// <param name="Version">The stream's version afterwards.</param>
/// <param name="NewEvents">How many of the batch's events said something new.</param>
/// <param name="ReplacedValues">How many stored values those events replace.</param>
internal sealed record IntakeResult(long Version, int NewEvents, int ReplacedValues);

/// <summary>The one way by which readings enter a stream, whether pushed, imported, typed or pulled.</summary>
internal static class RecordReadings
{
    private const int MaxMappings = 200;

    public static async Task<IntakeResult> RunAsync(
        AuthorizedSystem target,
        WriteQuery write,
        ReadingsBatch batch,
        OperationContext context
    )
    {
        // A push touches a week or two, which are best fetched in the round trip that takes the lock.
        void PreloadWeeks(IBatchedQuery query) =>
            StoredWeek.Preload(context.Session, query, target.System.Id, batch.Events);

        var stream = await SystemStream.LockAsync(target, write, context, batch.IsPush ? PreloadWeeks : null);
        return await AppendAsync(stream, batch, context);
    }

    /// <summary>Appends those events that the stream does not already say. A source locks the stream itself.</summary>
    public static async Task<IntakeResult> AppendAsync(
        SystemStream stream,
        ReadingsBatch batch,
        OperationContext context
    )
    {
        CheckLimits(stream.System, batch);

        var history = await StoredWeek.LoadAsync(context.Session, stream.System.Id, batch.Events, context.Cancellation);
        var newEvents = ApplyAndKeepNew(batch.Events, history);
        if (batch.IsPush)
        {
            stream.AppendQuietly(newEvents);
        }
        else if (!batch.IsDryRun)
        {
            await stream.RecordAsync(batch.Mapping is null ? newEvents : [batch.Mapping, .. newEvents]);
        }

        return new IntakeResult(stream.Version, newEvents.Count, history.Replaced);
    }

    public static bool HasRoomFor(SystemRecord system, IEnumerable<string> meters) =>
        system.Meters.Union(meters).Count() <= ReadingsAdmission.MaxMeters;

    /// <summary>Applies the events to the history, and returns those that changed it.</summary>
    private static List<MeterEvent> ApplyAndKeepNew(IReadOnlyList<MeterEvent> events, MeterHistory history)
    {
        List<MeterEvent> newEvents = [];
        foreach (var recorded in events)
        {
            var hasChanged = history.Apply(recorded);
            if (hasChanged)
            {
                newEvents.Add(recorded);
            }
        }

        return newEvents;
    }

    private static void CheckLimits(SystemRecord system, ReadingsBatch batch)
    {
        if (!HasRoomFor(system, batch.Events.Select(recorded => recorded.Meter)))
        {
            throw InvalidInputException.ForField("meter", IntakeMessages.TooManyMeters());
        }

        if (batch.Mapping is not null && system.Facts().Standing<ColumnsMapped>().Count() >= MaxMappings)
        {
            throw InvalidInputException.ForField("columns", IntakeMessages.TooManyMappings(MaxMappings));
        }
    }
}
