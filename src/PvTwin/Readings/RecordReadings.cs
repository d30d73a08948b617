using Marten.Services.BatchQuerying;
using PvTwin.Core;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Streams;

namespace PvTwin.Readings;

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

        var known = await StoredWeek.LoadAsync(context.Session, stream.System.Id, batch.Events, context.Cancellation);
        List<MeterEvent> news = [.. batch.Events.Where(known.Apply)];
        if (batch.IsPush)
        {
            stream.AppendQuietly(news);
        }
        else if (!batch.IsDryRun)
        {
            await stream.RecordAsync(batch.Mapping is null ? news : [batch.Mapping, .. news]);
        }

        return new IntakeResult(stream.Version, news.Count, known.Replaced);
    }

    public static bool HasRoomFor(SystemRecord system, IEnumerable<string> meters) =>
        system.Meters.Union(meters).Count() <= ReadingsAdmission.MaxMeters;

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
