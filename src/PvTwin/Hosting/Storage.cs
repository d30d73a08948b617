using System.Text.Json;
using JasperFx;
using JasperFx.Events;
using JasperFx.Events.Projections;
using Marten;
using Npgsql;
using PvTwin.Access;
using PvTwin.Alerts;
using PvTwin.Fleet;
using PvTwin.Formats.Json;
using PvTwin.Influx;
using PvTwin.Market;
using PvTwin.Model.Twin;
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

    /// <summary>A writer waits this long for its turn on a stream, which may be behind a large import.</summary>
    private const int CommandTimeoutSeconds = 60;

    public static void AddStorage(this IServiceCollection services, ServiceSettings settings)
    {
        services.CritterStackDefaults(defaults => defaults.ApplicationAssembly = typeof(Storage).Assembly);
        services.AddSingleton(_ => NpgsqlDataSource.Create(settings.ConnectionString));
        services.AddMarten(provider => Options(provider.GetRequiredService<TimeProvider>()))
            .UseNpgsqlDataSource()
            .UseLightweightSessions()
            .ApplyAllDatabaseChangesOnStartup()
            .IntegrateWithWolverine(integration => integration.MessageStorageSchemaName = MessageSchema);
        services.AddPushKeys();
        services.AddFleet();
    }

    private static StoreOptions Options(TimeProvider clock)
    {
        var store = new StoreOptions
        {
            DatabaseSchemaName = Schema,
            AutoCreateSchemaObjects = AutoCreate.CreateOrUpdate,
            CommandTimeout = CommandTimeoutSeconds,
            DisableNpgsqlLogging = true,
        };

        // Nulls are not stored, so a missing field is one.
        var json = new JsonSerializerOptions(TwinJson.Compact) { RespectRequiredConstructorParameters = false };
        store.UseSystemTextJsonForSerialization(json, EnumStorage.AsString, Casing.CamelCase);

        store.Events.AppendMode = EventAppendMode.QuickWithServerTimestamps;
        store.Events.TimeProvider = clock;
        foreach (var (type, name) in EventTypes.Names)
        {
            store.Events.MapEventType(type, name);
        }

        store.Projections.Add(new SystemRecordProjection(), ProjectionLifecycle.Inline);
        store.Projections.Add(new StoredWeekProjection(), ProjectionLifecycle.Inline, "weeks");
        store.Projections.Add(new StoredImportProjection(), ProjectionLifecycle.Inline, "imports");

        store.Schema.For<Account>().DocumentAlias("account");
        store.Schema.For<ApiKey>().DocumentAlias("api_key").Duplicate(key => key.Sha256, configure: index => index.IsUnique = true)
            .Duplicate(key => key.AccountId).Duplicate(key => key.PushSystemId!);
        store.Schema.For<Invitation>().DocumentAlias("invitation").Duplicate(invitation => invitation.Sha256);
        store.Schema.For<SystemRecord>().DocumentAlias("system").Duplicate(system => system.OwnerId).Duplicate(system => system.SearchName)
            .Duplicate(system => system.ReaderIds, configure: index => index.Method = IndexMethod.gin)
            .Duplicate(system => system.ResearcherIds, configure: index => index.Method = IndexMethod.gin);
        store.Schema.For<StoredWeek>().DocumentAlias("week").Duplicate(week => week.SystemId);
        store.Schema.For<StoredImport>().DocumentAlias("import").Duplicate(import => import.SystemId);
        store.Schema.For<InfluxSource>().DocumentAlias("influx_source");
        store.Schema.For<InfluxCheckpoint>().DocumentAlias("influx_checkpoint");
        store.Schema.For<StoredOutlook>().DocumentAlias("outlook");
        store.Schema.For<MarketUpload>().DocumentAlias("market_upload");
        store.Schema.For<Notifications>().DocumentAlias("notifications").Duplicate(settings => settings.CalendarSha256);
        store.Schema.For<Delivery>().DocumentAlias("delivery").Duplicate(delivery => delivery.AccountId).Duplicate(delivery => delivery.SystemId);
        store.Schema.For<FleetEntry>().DocumentAlias("fleet_entry").Duplicate(entry => entry.Urgency);
        store.Schema.For<StoredYields>().DocumentAlias("yields");
        store.Schema.For<StoredYear>().DocumentAlias("research_year").Duplicate(year => year.SystemId).Duplicate(year => year.Year)
            .Duplicate(year => year.HasIntervals).Duplicate(year => year.SelfConsumptionShare).Duplicate(year => year.SelfSufficiency);
        store.Schema.For<StoredChanges>().DocumentAlias("research_changes");
        store.Schema.For<Study>().DocumentAlias("study").Duplicate(study => study.AccountId);
        store.Schema.For<StudyResult>().DocumentAlias("study_result").Duplicate(result => result.StudyId).Duplicate(result => result.SystemId);
        return store;
    }
}
