using System.Text.Json;
using JasperFx;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Marten.Schema;
using Npgsql;
using PvTwin.Access;
using PvTwin.Alerts;
using PvTwin.Fleet;
using PvTwin.Formats.Json;
using PvTwin.Influx;
using PvTwin.Market;
using PvTwin.Model.Twin;
using PvTwin.Operations;
using PvTwin.Outlooks;
using PvTwin.Readings;
using PvTwin.Research;
using PvTwin.Systems;
using Weasel.Core;
using Weasel.Postgresql.Tables;
using Wolverine.Marten;

namespace PvTwin.Hosting;

/// <summary>What is stored where. Table and event names are given here, so that renaming a class moves no data.</summary>
internal static class Storage
{
    public const string Schema = "pvtwin";
    public const string MessageSchema = "pvtwin_messages";

    /// <summary>After a failed write Marten adds tombstones, in a stream that is no system's.</summary>
    public const string IsOwnEvent = "type <> 'tombstone'";

    /// <summary>A writer waits this long for its turn on a stream, which may be behind a large import.</summary>
    private const int CommandTimeoutSeconds = 60;

    private static readonly Type[] Derived =
    [
        typeof(SystemRecord),
        typeof(StoredWeek),
        typeof(StoredImport),
        typeof(StoredOutlook),
        typeof(FleetEntry),
        typeof(StoredYields),
        typeof(StoredYear),
        typeof(StoredChanges),
        typeof(ReviewFailure),
        typeof(LastNightlyRun),
        typeof(InfluxCheckpoint),
        typeof(Restored),
    ];

    /// <summary>Nulls are not stored, so a missing field is one.</summary>
    public static JsonSerializerOptions Json { get; } =
        new(TwinJson.Compact) { RespectRequiredConstructorParameters = false };

    public static void AddStorage(this IServiceCollection services, ServiceSettings settings)
    {
        services.CritterStackDefaults(defaults => defaults.ApplicationAssembly = typeof(Storage).Assembly);
        services.AddSingleton(_ => DataSource(settings));
        services
            .AddMarten(provider => Options(provider.GetRequiredService<TimeProvider>()))
            .UseNpgsqlDataSource()
            .UseLightweightSessions()
            .ApplyAllDatabaseChangesOnStartup()
            .IntegrateWithWolverine(integration =>
                integration.MessageStorageSchemaName = integration.TransportSchemaName = MessageSchema
            );
    }

    /// <summary>The store without the service.</summary>
    public static DocumentStore Open(NpgsqlDataSource database)
    {
        var options = Options(TimeProvider.System);
        options.Connection(database);
        return new DocumentStore(options);
    }

    /// <summary>The operator's connection string can overrule these settings, as a pooler may need.</summary>
    public static NpgsqlDataSource DataSource(ServiceSettings settings) =>
        new NpgsqlDataSourceBuilder($"Max Auto Prepare=100;No Reset On Close=true;{settings.ConnectionString}")
        {
            Name = Schema,
        }.Build();

    /// <summary>The documents that nothing could bring back, which a backup holds beside the streams.</summary>
    /// <remarks>Tickets are left out: a restore would revive used links and ended sessions.</remarks>
    public static IEnumerable<IDocumentType> Originals(this IDocumentStore store) =>
        store
            .Options.AllKnownDocumentTypes()
            .Where(type =>
                type.DocumentType.Assembly == typeof(Storage).Assembly
                && !Derived.Contains(type.DocumentType)
                && type.DocumentType != typeof(Ticket)
            );

    private static StoreOptions Options(TimeProvider clock)
    {
        var store = new StoreOptions
        {
            DatabaseSchemaName = Schema,
            AutoCreateSchemaObjects = AutoCreate.CreateOrUpdate,
            CommandTimeout = CommandTimeoutSeconds,
            DisableNpgsqlLogging = true,
        };

        store.UseSystemTextJsonForSerialization(
            new JsonSerializerOptions(Json),
            EnumStorage.AsString,
            Casing.CamelCase
        );

        // The quick modes send all events in one statement. For ten years of readings PostgreSQL then needs more than a gigabyte.
        store.Events.AppendMode = EventAppendMode.Rich;
        store.Events.TimeProvider = clock;
        foreach (var (type, name) in EventTypes.Names)
        {
            store.Events.MapEventType(type, name);
        }

        store.Projections.Add(new SystemRecordProjection(), ProjectionLifecycle.Inline);
        store.Projections.Add(new StoredWeekProjection(), ProjectionLifecycle.Inline, "weeks");
        store.Projections.Add(new StoredImportProjection(), ProjectionLifecycle.Inline, "imports");

        store.Schema.For<Account>().DocumentAlias("account");
        store
            .Schema.For<ApiKey>()
            .DocumentAlias("api_key")
            .Duplicate(key => key.Sha256, configure: index => index.IsUnique = true)
            .Duplicate(key => key.AccountId)
            .Duplicate(key => key.PushSystemId!);
        store
            .Schema.For<Ticket>()
            .DocumentAlias("ticket")
            .Duplicate(ticket => ticket.AccountId)
            .Duplicate(ticket => ticket.ExpiresAt);
        store.Schema.For<Invitation>().DocumentAlias("invitation").Duplicate(invitation => invitation.Sha256);
        store
            .Schema.For<SystemRecord>()
            .DocumentAlias("system")
            .Duplicate(system => system.OwnerId)
            .Duplicate(system => system.SearchName)
            .Duplicate(system => system.ReaderIds, configure: index => index.Method = IndexMethod.gin)
            .Duplicate(system => system.ResearcherIds, configure: index => index.Method = IndexMethod.gin);
        store.Schema.For<StoredWeek>().DocumentAlias("week").Duplicate(week => week.SystemId);
        store.Schema.For<StoredImport>().DocumentAlias("import").Duplicate(import => import.SystemId);
        store.Schema.For<InfluxSource>().DocumentAlias("influx_source");
        store.Schema.For<InfluxCheckpoint>().DocumentAlias("influx_checkpoint");
        store
            .Schema.For<StoredOutlook>()
            .DocumentAlias("outlook")
            .Duplicate(outlook => outlook.StreamVersion)
            .Duplicate(outlook => outlook.Build)
            .Duplicate(outlook => outlook.MadeOn);
        store.Schema.For<ReviewFailure>().DocumentAlias("review_failure");
        store.Schema.For<LastNightlyRun>().DocumentAlias("nightly_run");
        store.Schema.For<Restored>().DocumentAlias("restored");
        store.Schema.For<MarketUpload>().DocumentAlias("market_upload");
        store.Schema.For<Notifications>().DocumentAlias("notifications").Duplicate(settings => settings.CalendarSha256);
        store
            .Schema.For<Delivery>()
            .DocumentAlias("delivery")
            .Duplicate(delivery => delivery.AccountId)
            .Duplicate(delivery => delivery.SystemId);
        store.Schema.For<FleetEntry>().DocumentAlias("fleet_entry").Duplicate(entry => entry.Urgency);
        store.Schema.For<StoredYields>().DocumentAlias("yields");
        store
            .Schema.For<StoredYear>()
            .DocumentAlias("research_year")
            .Duplicate(year => year.SystemId)
            .Duplicate(year => year.Year)
            .Duplicate(year => year.HasIntervals)
            .Duplicate(year => year.SelfConsumptionShare)
            .Duplicate(year => year.SelfSufficiency);
        store.Schema.For<StoredChanges>().DocumentAlias("research_changes");
        store.Schema.For<Study>().DocumentAlias("study").Duplicate(study => study.AccountId);
        store
            .Schema.For<StudyResult>()
            .DocumentAlias("study_result")
            .Duplicate(result => result.StudyId)
            .Duplicate(result => result.SystemId);
        return store;
    }
}
