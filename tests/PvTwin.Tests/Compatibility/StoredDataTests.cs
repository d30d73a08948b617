using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Npgsql;
using PvTwin.Hosting;
using PvTwin.Model.Twin;
using PvTwin.Operations;

namespace PvTwin.Tests.Compatibility;

public sealed class StoredDataTests(Postgres postgres)
{
    public static TheoryData<string> Releases => [.. Release.Names];

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task The_database_of_a_release_opens_to_the_same_history_and_so_does_its_export(string name)
    {
        var (release, database) = (new Release(name), await postgres.NewDatabaseAsync());
        await using (var source = NpgsqlDataSource.Create(database))
        {
            await using var load = source.CreateCommand(release.Text("database.sql"));
            await load.ExecuteNonQueryAsync(TestContext.Current.CancellationToken);
        }

        await using var service = await TestService.StartAsync(database, new SettableClock(RichHistory.Now));
        var original = await HoldsTheHistoryAsync(service, release);

        var copy =
            $"/v1/systems/{(await service.Admin.CreateAsync("/v1/systems/imports", Encoding.UTF8.GetBytes(release.Text("export.json")))).Text("id")}";
        var copied = await RichHistory.ReadAsync(service.Admin, copy);

        // An export leaves accounts behind, and its events are recorded anew.
        var expected = release.Json("history.json");
        Lost(expected["readings"], copied["readings"], "readings").ShouldBeEmpty();
        expected
            .Items("events")
            .Select((happened, at) => (happened, copy: copied.Items("events")[at]))
            .Where(pair => pair.copy.Text("type") != "accessRevoked")
            .SelectMany(pair => Lost(pair.happened, pair.copy, pair.happened.Text("type")))
            .Where(path => path.Split('.')[^1] is not ("recordedAt" or "ownerId"))
            .ShouldBeEmpty();
        (await service.Admin.ReadAsync(copy + "/outlook"))
            .Number("lifetime.npvEur")
            .ShouldBe((await service.Admin.ReadAsync(original + "/outlook")).Number("lifetime.npvEur"));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task The_backup_of_a_release_opens_to_the_same_history(string name)
    {
        var (release, database) = (new Release(name), await postgres.NewDatabaseAsync());
        await using (
            var restore = new RunningProgram(
                ["restore", release.PathOf("backup.jsonl")],
                ("ConnectionStrings__PvTwin", database)
            )
        )
        {
            (await restore.ExitCodeAsync()).ShouldBe(0, restore.Output);
        }

        await using var service = await TestService.StartAsync(database, new SettableClock(RichHistory.Now));
        await HoldsTheHistoryAsync(service, release);
    }

    /// <summary>See docs/contributing.md. It needs <c>pg_dump</c>.</summary>
    [Fact(Explicit = true)]
    public async Task Freeze_this_version()
    {
        var (release, database) = (
            new Release(typeof(Storage).Assembly.GetName().Version!.ToString(3)),
            await postgres.NewDatabaseAsync()
        );
        var clock = new SettableClock(RichHistory.Now);
        await using (var service = await TestService.StartAsync(database, clock))
        {
            var system = await RichHistory.RecordAsync(service, clock);
            var history = await RichHistory.ReadAsync(service.Admin, system);
            EventTypes
                .Names.Values.Except(history.Items("events").Select(happened => happened.Text("type")))
                .ShouldBeEmpty();
            release.Write("history.json", history.ToJsonString());
            release.Write("export.json", (await service.Admin.GetAsync(system + "/export")).Body);
            release.Write("openapi.json", (await service.Admin.GetAsync("/openapi/v1.json")).Body);
            release.Write("commands.txt", string.Join('\n', Release.CommandLines()));
            await using var source = NpgsqlDataSource.Create(database);
            await using var file = File.Create(release.PathOf("backup.jsonl"));
            await Backup.WriteAsync(service.Store, source, file, RichHistory.Now);
        }

        var server = new NpgsqlConnectionStringBuilder(database);

        // Two tables only name the machine that the service ran on.
        string[] arguments =
        [
            "--inserts",
            "--no-owner",
            "--exclude-table-data=*.wolverine_node_records",
            "--exclude-table-data=*.qrtz_scheduler_state",
            "-h",
            server.Host!,
            "-U",
            server.Username!,
            server.Database!,
        ];
        using var dump = Process.Start(new ProcessStartInfo("pg_dump", arguments) { RedirectStandardOutput = true })!;
        var lines = (await dump.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken)).Split('\n');
        release.Write("database.sql", string.Join('\n', lines.Where(line => !line.StartsWith('\\'))));
    }

    /// <returns>The system's path.</returns>
    private static async Task<string> HoldsTheHistoryAsync(TestService service, Release release)
    {
        var system = $"/v1/systems/{(await service.Admin.ReadAsync("/v1/systems")).Items().Single().Text("id")}";
        Lost(release.Json("history.json"), await RichHistory.ReadAsync(service.Admin, system), "").ShouldBeEmpty();
        (await service.Admin.ReadAsync("/v1/account/keys"))
            .Items()
            .Select(key => key.Text("name"))
            .ShouldContain("Logger");
        return system;
    }

    /// <summary>The paths of the values that differ. A later version may add fields, and events at the end.</summary>
    private static IEnumerable<string> Lost(JsonNode? then, JsonNode? now, string path) =>
        (then, now) switch
        {
            (JsonObject fields, JsonObject kept) => fields.SelectMany(field =>
                Lost(field.Value, kept[field.Key], $"{path}.{field.Key}")
            ),
            (JsonArray items, JsonArray kept) when kept.Count >= items.Count => items.SelectMany(
                (item, at) => Lost(item, kept[at], $"{path}[{at}]")
            ),
            _ => JsonNode.DeepEquals(then, now) ? [] : [path],
        };
}
