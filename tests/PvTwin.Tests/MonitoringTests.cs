using Microsoft.Extensions.DependencyInjection;
using PvTwin.Outlooks;
using Wolverine;

namespace PvTwin.Tests;

public sealed class MonitoringTests(Postgres postgres)
{
    private const string Key = "a-key-that-no-log-may-hold";

    [Fact]
    public async Task A_system_that_fails_is_reported_and_holds_up_no_other_and_pushes_are_reviewed_within_the_hour()
    {
        var clock = new SettableClock(At("2026-12-21T12:00Z"));
        await using var service = await TestService.StartAsync(await postgres.NewDatabaseAsync(), clock);
        await using var scope = service.Host.Services.CreateAsyncScope();
        var bus = scope.ServiceProvider.GetRequiredService<IMessageBus>();
        Task StatusAsync(string field, double value) =>
            Eventually.TrueAsync(
                async () => (await service.Admin.ReadAsync("/v1/status")).Number(field) == value,
                $"{field} to be {value}"
            );
        var systems = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => service.Admin.RegisterAsync(Samples.House))
        );
        await StatusAsync("systemsBehind", 0);
        await Task.WhenAll(
            systems.Select(system => service.Admin.WriteAsync(system + "/readings", Samples.Push("2026-12-20", 0.5)))
        );

        clock.Set(At("2026-12-21T12:59Z"));
        await bus.InvokeAsync(new ReviewOverdue(), TestContext.Current.CancellationToken);
        await StatusAsync("queuedMessages", 0);
        var waiting = await service.Admin.ReadAsync("/v1/status");
        (waiting.Number("systemsBehind"), waiting.Number("projectionLagSeconds"), waiting["lastNightlyRunAt"]).ShouldBe(
            (3, 59 * 60, null)
        );

        const string Damage = "update pvtwin.mt_doc_week set data = jsonb_set(data, '{packed}', '\"CQ==\"')";
        await service.SqlAsync<int>($"{Damage} where system_id = '{systems[0][^36..]}' returning 1");
        clock.Set(At("2026-12-21T13:01Z"));
        await bus.InvokeAsync(new ReviewOverdue(), TestContext.Current.CancellationToken);
        await StatusAsync("systemsBehind", 1);
        await StatusAsync("systemsFailing", 1);
        await StatusAsync("queuedMessages", 0);
        var failing = await service.Admin.ReadAsync("/v1/status");
        (failing.Items("failures").Single().Text("id"), failing.Number("deadMessages")).ShouldBe(
            (systems[0][^36..], 0)
        );
        failing.Items("failures").Single().Text("error").ShouldContain("format 9");
        (await service.Admin.GetAsync(systems[0] + "/outlook")).Expect(500);

        await Operations.Rebuild.RunAsync(service.Store, _ => { });
        await bus.InvokeAsync(new NightlyRun(), TestContext.Current.CancellationToken);
        await StatusAsync("systemsBehind", 0);
        var mended = await service.Admin.ReadAsync("/v1/status");
        (
            mended.Number("systemsFailing"),
            mended.Number("lastNightlyRunSystems"),
            At(mended.Text("lastNightlyRunAt"))
        ).ShouldBe((0, 3, At("2026-12-21T13:01Z")));
    }

    [Fact]
    public async Task A_collector_gets_metrics_and_traces_and_neither_it_nor_the_log_gets_keys_or_readings()
    {
        await using var collector = await StandIn.StartAsync(_ => Task.CompletedTask);
        using var folder = new TempFolder();
        var connectionString = await postgres.NewDatabaseAsync();
        await using var program = await RunningProgram.StartAsync(
            "serve",
            folder.Path,
            ("ConnectionStrings__PvTwin", connectionString),
            ("PVTWIN_ADMIN_KEY", Key),
            ("OTEL_EXPORTER_OTLP_ENDPOINT", collector.Url),
            ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
            ("OTEL_METRIC_EXPORT_INTERVAL", "500"),
            ("OTEL_BSP_SCHEDULE_DELAY", "200")
        );
        var admin = program.As(Key);
        var system = await admin.RegisterAsync(Samples.House.With("'name': 'Villa Kunterbunt'"));
        await admin.WriteAsync(system + "/readings", Samples.Push("2024-06-01", 1.987654));
        (await admin.PostAsync(system + "/readings", Samples.Push("2024-06-01", -1.987654))).Expect(400);
        (await admin.GetAsync("/calendar/a-secret-address/alerts.ics?search=Kunterbunt")).Expect(400);
        await using var database = Npgsql.NpgsqlDataSource.Create(connectionString);
        await using var sabotage = database.CreateCommand(
            "alter table pvtwin.mt_events add constraint no_more check (version < 3)"
        );
        await sabotage.ExecuteNonQueryAsync(TestContext.Current.CancellationToken);
        (await admin.PostAsync(system + "/readings", Samples.Push("2024-06-02", 7.777))).Expect(500);
        await admin.ReadAsync(system + "/outlook");

        string Sent(string path) =>
            string.Concat(
                collector
                    .Requests.Where(request => request.Target.EndsWith(path, StringComparison.Ordinal))
                    .Select(request => request.Body)
            );
        await Eventually.TrueAsync(
            () =>
                Task.FromResult(
                    Sent("metrics").Contains("pvtwin.projection.lag") && Sent("traces").Contains("{id}/outlook")
                ),
            "the export"
        );
        await program.SignalAsync("TERM");

        Sent("metrics").ShouldContain("pvtwin.messages.queued");
        Sent("traces").ShouldContain("/calendar/{secret}/alerts.ics");
        program.Output.ShouldContain("no_more");
        new[] { Key, "987654", "7777,", "\"packed\"", "Kunterbunt", "a-secret-address" }
            .Where((Sent("") + program.Output).Contains)
            .ShouldBeEmpty();
    }

    [Fact]
    public async Task While_the_private_server_is_dead_callers_get_503_and_the_service_starts_it_again()
    {
        using var folder = new TempFolder();
        await using var program = await RunningProgram.StartAsync("serve", folder.Path, ("PVTWIN_ADMIN_KEY", Key));
        var system = await program.As(Key).RegisterAsync(Samples.House);

        await RunningProgram.SignalAsync(
            int.Parse(
                File.ReadLines(folder["postgres/cluster/postmaster.pid"]).First(),
                System.Globalization.CultureInfo.InvariantCulture
            ),
            "QUIT"
        );

        await Eventually.TrueAsync(
            async () => (await program.As(null).GetAsync("/health/ready")).Status == 503,
            "the outage"
        );
        (await program.As(null).GetAsync("/health/live")).Expect(200);
        await Eventually.TrueAsync(
            async () =>
            {
                var answer = await program.As(Key).GetAsync(system);
                answer.Status.ShouldBeOneOf(200, 503);
                return answer.Status == 200;
            },
            "the server to be started again"
        );
    }
}
