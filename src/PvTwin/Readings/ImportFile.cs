using Marten;
using Microsoft.AspNetCore.RateLimiting;
using PvTwin.Access;
using PvTwin.Formats.Meters;
using PvTwin.Hosting;
using PvTwin.Hosting.Requests;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Systems;
using Wolverine;
using Wolverine.Http;

namespace PvTwin.Readings;

public sealed record ImportQuery : ImportOptions
{
    /// <summary>Read the file and report on it, but store nothing.</summary>
    public bool? DryRun { get; init; }

    /// <summary>The meter's name; <c>main</c> if left out. Later data supersedes within a meter; different meters add up.</summary>
    public string? Meter { get; init; }

    /// <summary>Refuse the import with 409 unless the stream is at this version.</summary>
    public long? ExpectedVersion { get; init; }
}

[Tags("Readings")]
public static class ImportFileEndpoint
{
    private const int MaxMappings = 200;

    [WolverinePost(
        "/v1/systems/{id}/imports",
        OperationId = "importFile",
        Summary = "Import a meter file, all or nothing"
    )]
    [EnableRateLimiting(RateLimits.Heavy)]
    public static async Task<ImportReport> Post(
        Manageable target,
        Query<ImportQuery> query,
        LargeUpload upload,
        IDocumentSession session,
        IMessageBus bus,
        World world,
        CancellationToken cancellation
    )
    {
        var (facts, options, importId) = (target.System.Facts(), query.Value, Guid.NewGuid());
        var meter = ReadingsAdmission.MeterName(options.Meter);
        var (events, mappings, report) = upload.Read(
            bytes => MeterFile.Read(bytes, facts.Calendar, options, facts.Standing<ColumnsMapped>()),
            file =>
            {
                var (readings, admitted) = file.Admit(world.Now, facts);
                return (readings.ToEvents(meter, facts.Calendar, importId), file.NewMappings, admitted);
            }
        );

        var stream = await SystemStream.LockAsync(
            session,
            target,
            new WriteQuery { ExpectedVersion = options.ExpectedVersion },
            cancellation
        );
        var (news, replaced) = await ReadingsIntake.NewsAsync(session, stream.System, events, cancellation);
        Require.That(
            mappings.Count == 0 || facts.Standing<ColumnsMapped>().Count() < MaxMappings,
            "columns",
            $"the system already holds {MaxMappings} mappings, which is the limit."
        );
        SystemEvent[] mapped =
            mappings.Count == 0 ? [] : [new ColumnsMapped { EffectiveOn = world.TodayOf(facts), Columns = mappings }];
        await stream.RecordAsync(options.DryRun == true ? [] : [.. mapped, .. news], bus, world.Settings, cancellation);
        return report with
        {
            ImportId = options.DryRun == true || news.Count == 0 ? null : importId,
            EventsStored = (int)(stream.Version - stream.System.StreamVersion),
            Version = stream.Version,
            Warnings =
                replaced == 0
                    ? report.Warnings
                    :
                    [
                        .. report.Warnings,
                        $"The file replaces {replaced} values that the meter {meter} had recorded differently. If it is from a second inverter or another phase, "
                            + "undo the import and repeat it under a meter name of its own.",
                    ],
        };
    }
}
