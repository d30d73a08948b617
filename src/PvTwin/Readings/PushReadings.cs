using PvTwin.Core;
using PvTwin.Core.Http;
using PvTwin.Identity;
using PvTwin.Model.Metering;
using PvTwin.Model.Words;
using PvTwin.Streams;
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
    public static Task<Recorded> Post(
        Pushable target,
        Query<WriteQuery> query,
        Body<ReadingsPush> body,
        OperationContext context
    ) => PushReadings.RunAsync(target, query.Value, body.Value, context);
}

internal static class PushReadings
{
    /// <summary>
    /// Records the readings without a review, which is left to the sweep or to the next reader of the outlook.
    /// </summary>
    public static async Task<Recorded> RunAsync(
        Pushable target,
        WriteQuery write,
        ReadingsPush push,
        OperationContext context
    )
    {
        var batch = new ReadingsIntake(target.System.Facts(), push.Meter, context.Now).FromPush(push);
        var result = await RecordReadings.RunAsync(target, write, batch, context);
        return new Recorded(result.Version, batch.Warnings.AsTexts());
    }
}
