using Marten;
using Npgsql;
using PvTwin.Core;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin;
using PvTwin.Model.Twin.Facts;
using PvTwin.Outlooks;
using PvTwin.Readings;
using PvTwin.Streams;

namespace PvTwin.InfluxCopy;

/// <summary>How far a system is copied. It outlives an erased system until the copy is gone too.</summary>
/// <param name="Mark">The target, the version and the outlook that were last written; empty while the copy is to be made anew.</param>
public sealed record InfluxCheckpoint(Guid Id, long StreamVersion, string Mark, string? LastError = null);

/// <summary>
/// The projection into InfluxDB. It compares each system's version and latest outlook with its checkpoint, apart from all writing, so an outage
/// holds nothing up and queues nothing.
/// </summary>
internal sealed partial class CopyWorker(
    IDocumentStore store,
    NpgsqlDataSource database,
    ServiceSettings settings,
    ILogger<CopyWorker> log
) : BackgroundService
{
    /// <summary>Only one node copies at a time, so that none writes a system that another has just erased.</summary>
    private const long AdvisoryLock = 0x7076_7477_696E_0001;

    /// <summary>After these, points may have to go that no new point replaces.</summary>
    private static readonly string[] Corrections =
    [
        .. new[]
        {
            typeof(EventRetracted),
            typeof(ImportUndone),
            typeof(PeriodVoided),
            typeof(SystemCorrected),
            typeof(MeterRead),
        }.Select(type => EventTypes.Names[type]),
    ];

    private readonly InfluxCopySettings copy = settings.Of<InfluxCopySettings>();
    private string? lastLogged;

    /// <returns>The systems whose copy is behind, each with its checkpoint, and with no mark if it is erased.</returns>
    public static async Task<List<(InfluxCheckpoint Checkpoint, string? Mark)>> BehindAsync(
        IQuerySession session,
        InfluxTarget target,
        CancellationToken cancellation
    )
    {
        var checkpoints = (await session.Query<InfluxCheckpoint>().ToListAsync(cancellation)).ToDictionary(checkpoint =>
            checkpoint.Id
        );
        var systems = (
            await session.RowsAsync(
                $"select id, version from {Schemas.Data}.mt_streams join {Schemas.Data}.mt_doc_system using (id)",
                [],
                row => (row.GetGuid(0), row.GetInt64(1)),
                cancellation
            )
        ).ToDictionary();
        var outlooks = await session
            .Query<StoredOutlook>()
            .Select(outlook => new
            {
                outlook.Id,
                outlook.StreamVersion,
                outlook.MadeOn,
                outlook.Build,
            })
            .ToListAsync(cancellation);
        return
        [
            .. checkpoints.Keys.Except(systems.Keys).Select(id => (checkpoints[id], (string?)null)),
            .. outlooks
                .Select(outlook =>
                    (
                        Checkpoint: checkpoints.GetValueOrDefault(outlook.Id, new(outlook.Id, 0, "")),
                        Mark: $"{Place(target)}{systems.GetValueOrDefault(outlook.Id)} {outlook.StreamVersion} {outlook.MadeOn:O} {outlook.Build}"
                    )
                )
                .Where(entry => entry.Mark != entry.Checkpoint.Mark)
                .OrderBy(entry => entry.Checkpoint.LastError is not null)
                .Select(entry => (entry.Checkpoint, (string?)entry.Mark)),
        ];
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var target = new TargetClient(copy.Target!);
        using var timer = new PeriodicTimer(copy.CopyTime);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await CatchUpAsync(target, stoppingToken);
                lastLogged = null;
            }
            catch (Exception fault)
            {
                // The client library wraps a cancellation in an exception of its own.
                stoppingToken.ThrowIfCancellationRequested();
                if (lastLogged != (lastLogged = fault.GetBaseException().Message))
                {
                    LogBehind(lastLogged);
                }
            }
        }
    }

    private static string Place(InfluxTarget target) => $"{target.Url} {target.Bucket} ";

    private async Task CatchUpAsync(TargetClient target, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await using var turn = new NpgsqlCommand($"select pg_try_advisory_xact_lock({AdvisoryLock})", connection);
        await using var session = store.LightweightSession();
        foreach (
            var (checkpoint, mark) in await turn.ExecuteScalarAsync(cancellation) is true
                ? await BehindAsync(session, copy.Target!, cancellation)
                : []
        )
        {
            try
            {
                await CopyAsync(checkpoint, mark, target, session, cancellation);
            }
            catch (Exception fault) when (!cancellation.IsCancellationRequested)
            {
                // The next round begins with the others, so a system that the server refuses holds up none.
                session.Store(checkpoint with { LastError = fault.GetBaseException().Message.Replace('\0', '?') });
                await session.SaveChangesAsync(cancellation);
                throw;
            }
        }
    }

    private async Task CopyAsync(
        InfluxCheckpoint checkpoint,
        string? mark,
        TargetClient target,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var (id, since) = (checkpoint.Id, checkpoint.StreamVersion);
        if (mark is null)
        {
            await target.DeleteAsync(id, cancellation);
            session.Delete<InfluxCheckpoint>(id);
        }
        else if (
            await session.LoadAsync<StoredOutlook>(id, cancellation) is { } outlook
            && await session.LoadAsync<SystemRecord>(id, cancellation) is { } system
        )
        {
            if (
                !target.Overwrites
                || !checkpoint.Mark.StartsWith(Place(copy.Target!), StringComparison.Ordinal)
                || await session
                    .Events.QueryAllRawEvents()
                    .AnyAsync(
                        stored =>
                            stored.StreamId == id
                            && stored.Version > since
                            && stored.EventTypeName.IsOneOf(Corrections),
                        cancellation
                    )
            )
            {
                // Stored before any point is, so that an erasure after a crash still finds them.
                session.Store(checkpoint with { Mark = "" });
                await session.SaveChangesAsync(cancellation);
                await target.DeleteAsync(id, cancellation);
                since = 0;
            }

            var changed = StoredWeek.Unpack(
                await session
                    .Query<StoredWeek>()
                    .Where(week => week.SystemId == id && week.StreamVersion > since)
                    .ToListAsync(cancellation)
            );
            await target.WriteAsync(
                CopyPoints
                    .Readings(id, changed)
                    .Concat(CopyPoints.Totals(id, changed))
                    .Concat(CopyPoints.Results(outlook, system.Facts().Calendar)),
                cancellation
            );
            session.Store(new InfluxCheckpoint(id, system.StreamVersion, mark));
        }

        await session.SaveChangesAsync(cancellation);
    }

    [LoggerMessage(LogLevel.Warning, "The InfluxDB copy is behind, and will catch up: {Reason}")]
    private partial void LogBehind(string reason);
}
