using System.Text;

namespace PvTwin.Tests;

/// <summary>Getting a history in, mending it, and getting it out again.</summary>
public sealed class HistoryTests(SharedService shared) : ApiTest(shared)
{
    [Fact]
    public async Task Undoing_an_import_brings_back_what_it_replaced_and_it_can_be_imported_again()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        await Owner.WriteAsync(system + "/readings", Samples.Push("2024-06-01", 1));
        var report = await Owner.WriteAsync(system + "/imports", Samples.SameDaysCsv("2024-06-01", 2));
        report.Items("warnings").ShouldContain(warning => warning.ToString().Contains("replaces 24 values"));
        (await DayAsync(system, "2024-06-01")).ShouldBe((12, 1));

        (await Owner.SendAsync(HttpMethod.Delete, $"{system}/imports/{report.Text("importId")}", null)).Expect(200);

        (await DayAsync(system, "2024-06-01")).Kwh.ShouldBe(24);
        (await DayAsync(system, "2024-06-02")).Share.ShouldBe(0);
        (await Owner.WriteAsync(system + "/imports", Samples.SameDaysCsv("2024-06-01", 2)))
            .Number("eventsStored")
            .ShouldBe(2);
        (await Owner.ReadAsync(system + "/imports"))
            .Items()
            .Select(import => (import.Find("isUndone")!.GetValue<bool>(), import.Text("lastOn")))
            .ShouldBe([(false, "2024-06-02"), (true, "2024-06-02")]);
    }

    [Fact]
    public async Task A_mapping_is_remembered_but_not_from_a_dry_run()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        static byte[] File(int day) =>
            Encoding.UTF8.GetBytes($"Zeit;Dach\n{day}.06.2024 12:00;1000\n{day}.06.2024 13:00;3000");

        await Owner.WriteAsync(system + "/imports?dryRun=true&columns=Dach%3Dgeneration:w", File(1));
        (await Owner.PostAsync(system + "/imports", File(2))).Expect(400);
        await Owner.WriteAsync(system + "/imports?columns=Dach%3Dgeneration:w", File(1));

        (await Owner.WriteAsync(system + "/imports", File(2))).Number("totalsKwh.generation").ShouldBe(4);
        (await Owner.WriteAsync(system + "/imports?columns=Dach%3Dgeneration:w", File(1)))
            .Number("eventsStored")
            .ShouldBe(0);
    }

    [Fact]
    public async Task An_impossible_day_is_held_out_until_the_size_is_corrected()
    {
        var system = await Owner.RegisterAsync(Samples.House);

        (await Owner.WriteAsync(system + "/readings", Samples.Push("2024-06-01", 87.5)))
            .Items("warnings")[0]
            .ToString()
            .ShouldContain("2100 kWh");

        (await DayAsync(system, "2024-06-01")).Kwh.ShouldBeLessThan(80);
        (await Owner.ReadAsync(system + "/outlook"))
            .Items("warnings")
            .ShouldContain(warning => warning.ToString().Contains("held out"));
        await Owner.WriteAsync(
            system + "/events",
            "{ 'type': 'systemCorrected', 'effectiveOn': '2026-01-01', 'arrays': [{ 'peakKwp': 250 }] }"
        );
        (await DayAsync(system, "2024-06-01")).Kwh.ShouldBe(2100);
    }

    [Fact]
    public async Task An_impossible_hour_is_held_out_too()
    {
        var system = await Owner.RegisterAsync(Samples.House);

        await Owner.WriteAsync(
            system + "/imports",
            """
            time,gridImportCounterKwh
            2024-06-01 10:00,5000
            2024-06-01 11:00,5001
            2024-06-01 12:00,5002
            2024-06-01 13:00,5800
            """u8.ToArray()
        );

        (await Owner.ReadAsync(system + "/energy?by=day&from=2024-06-01&to=2024-06-02"))
            .Items()[0]
            .Number("energyKwh.gridImport")
            .ShouldBeLessThan(20);
    }

    [Fact]
    public async Task A_voided_day_stays_void_when_the_file_comes_again_and_counts_once_the_void_is_retracted()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        await Owner.WriteAsync(system + "/imports", Samples.SameDaysCsv("2024-06-01", 3));

        var version = (
            await Owner.WriteAsync(
                system + "/voids",
                "{ 'from': '2024-06-02', 'to': '2024-06-03', 'reason': 'Logger fault' }"
            )
        ).Number("version");

        (await Owner.WriteAsync(system + "/imports", Samples.SameDaysCsv("2024-06-01", 3)))
            .Number("eventsStored")
            .ShouldBe(0);
        (await Owner.ReadAsync(system + "/energy?by=day&from=2024-06-01&to=2024-06-04"))
            .Items()
            .Select(day => day.Number("meteredShare"))
            .ShouldBe([1, 0, 1]);
        (await Owner.ReadAsync(system + "/events?readings=false"))
            .Items()
            .ShouldContain(stored => stored.Text("type") == "periodVoided" && stored.Text("reason") == "Logger fault");
        await Owner.WriteAsync(
            system + "/events",
            new
            {
                type = "eventRetracted",
                effectiveOn = "2026-12-21",
                eventVersion = version,
            }
        );
        (await DayAsync(system, "2024-06-02")).ShouldBe((12, 1));
    }

    [Fact]
    public async Task Typed_readings_in_any_order_and_across_an_exchanged_meter_fill_what_fine_data_leaves()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        await Owner.WriteAsync(system + "/imports", Samples.SameDaysCsv("2023-06-01", 10));
        await Owner.WriteAsync(
            system + "/totals",
            "{ 'totals': [{ 'from': '2023-01-01', 'to': '2024-01-01', 'generationKwh': 9000 }] }"
        );
        await Owner.WriteAsync(
            system + "/meter-readings",
            "{ 'readings': [{ 'on': '2024-01-01', 'gridImportKwh': 1200, 'gridExportKwh': 2500 }] }"
        );

        var fallen = await Owner.WriteAsync(
            system + "/meter-readings",
            """
            { 'readings': [
                { 'on': '2023-07-01', 'gridImportKwh': 9000, 'gridExportKwh': 24000 },
                { 'on': '2023-01-01', 'gridImportKwh': 8000, 'gridExportKwh': 20000 }] }
            """
        );
        await Owner.WriteAsync(
            system + "/meter-readings",
            "{ 'readings': [{ 'on': '2023-07-01', 'isNewDevice': true, 'gridImportKwh': 0, 'gridExportKwh': 0 }] }"
        );

        fallen.Items("warnings")[0].ToString().ShouldContain("isNewDevice");
        var year = (await Owner.ReadAsync(system + "/outlook")).Year(2023);
        "generation gridImport gridExport consumption"
            .Split(' ')
            .Select(channel => year.Number("energyKwh." + channel))
            .ShouldBe([9000, 2200, 6500, 4700], 0.05);
        (await DayAsync(system, "2023-06-05")).ShouldBe((12, 1));
    }

    [Theory]
    [InlineData(
        "/totals",
        "{ 'totals': [{ 'from': '2026-12-01', 'to': '2027-01-01', 'generationKwh': 1 }] }",
        "totals[0].to"
    )]
    [InlineData(
        "/totals",
        "{ 'totals': [{ 'from': '2024-01-01', 'to': '2024-02-01', 'gridImportKwh': -1 }] }",
        "totals[0].gridImportKwh"
    )]
    [InlineData("/meter-readings", "{ 'readings': [{ 'on': '2024-01-01' }] }", "readings[0].generationKwh")]
    [InlineData("/voids", "{ 'from': '2024-01-01', 'to': '2024-01-01' }", "to")]
    [InlineData("/influx-source", "{ 'url': 'http://127.0.0.1:1', 'layout': 'solectrus' }", "url")]
    public async Task A_refusal_names_the_field(string route, string body, string field) =>
        (
            await Owner.SendAsync(
                route.Contains("influx") ? HttpMethod.Put : HttpMethod.Post,
                await Owner.RegisterAsync(Samples.House) + route,
                body
            )
        )
            .Expect(400)
            .Text("field")
            .ShouldBe(field);

    [Fact]
    public async Task Days_sum_to_months_and_months_to_the_outlooks_year_through_both_changes_of_the_clocks()
    {
        var system = await Owner.RegisterAsync(
            Samples.House.With("'site': { 'latitude': 51.46, 'longitude': 7.01 }, 'battery': { 'usableKwh': 5 }")
        );
        await Owner.WriteAsync(system + "/imports", Samples.SameDaysCsv("2024-03-20", 230));
        var kwh = (await Owner.ReadAsync(system + "/outlook")).Year(2024).Number("energyKwh.gridImport");

        foreach (var (step, count) in new[] { ("day", 366), ("month", 12), ("year", 1) })
        {
            var items = (await Owner.ReadAsync($"{system}/energy?by={step}&from=2024-01-01&to=2025-01-01")).Items();
            items.Count.ShouldBe(count);
            items.Sum(item => item.Number("energyKwh.gridImport")).ShouldBe(kwh, 0.05);
        }

        (await Owner.ReadAsync(system + "/energy/intervals?from=2024-10-27")).Items().Count.ShouldBe(100);
        (await Owner.GetAsync(system + "/energy?by=day&from=2024-06-01&to=2024-06-02&format=csv")).Body.ShouldMatch(
            "2024-06-01,2024-06-02,[0-9.]+,12,"
        );
    }

    [Fact]
    public async Task An_export_gives_another_account_the_same_outlook()
    {
        var system = await Owner.RegisterAsync(Samples.House.With("'commissionedOn': '2006-05-01'"));
        await Owner.WriteAsync(
            system + "/imports?columns=gridExportKwh%3DgridExport",
            Samples.SameDaysCsv("2024-01-01", 600)
        );
        var undone = await Owner.WriteAsync(system + "/imports?meter=garage", Samples.SameDaysCsv("2024-01-01", 5));
        await Owner.SendAsync(HttpMethod.Delete, $"{system}/imports/{undone.Text("importId")}", null);
        var wrong = await Owner.WriteAsync(system + "/events", Samples.Tariff("2024-03-01", 0.9));
        await Owner.WriteAsync(
            system + "/events",
            new
            {
                type = "eventRetracted",
                effectiveOn = "2026-12-21",
                eventVersion = wrong.Number("version"),
            }
        );
        await Owner.WriteAsync(system + "/voids", "{ 'from': '2024-06-02', 'to': '2024-06-09' }");
        var outlook = await Owner.GetAsync(system + "/outlook");
        var other = await Service.NewAccountAsync();
        var export = (await Owner.GetAsync(system + "/export")).Body;

        var copy = (await other.PostAsync("/v1/systems/imports", Encoding.UTF8.GetBytes(export)))
            .Expect(201)
            .Text("id");

        (await other.GetAsync($"/v1/systems/{copy}/outlook")).Body.ShouldBe(outlook.Body);
        foreach (
            var (sound, damaged) in new[]
            {
                ("\"formatVersion\":1", "\"formatVersion\":2"),
                ("\"intervalMinutes\":60", "\"intervalMinutes\":7"),
                ("periodVoided", "other"),
                ("0.9", "90"),
                ("]}", "]"),
            }
        )
        {
            (
                await other.PostAsync("/v1/systems/imports", Encoding.UTF8.GetBytes(export.Replace(sound, damaged)))
            ).Expect(400);
        }

        (await other.ReadAsync("/v1/systems")).Items().Count.ShouldBe(1);
    }

    [Fact]
    public async Task Five_monthly_files_alone_give_a_whole_outlook_with_the_battery()
    {
        var files = Enumerable
            .Range(2021, 5)
            .Select(year => Repository.RealFile($"meters/e3dc-monthly-{year}.csv"))
            .ToList();
        var system = await Owner.RegisterAsync(
            Samples.House.With(
                """
                'commissionedOn': '2021-07-30', 'site': { 'latitude': 49, 'longitude': 9 },
                'arrays': [{ 'peakKwp': 12 }], 'battery': { 'usableKwh': 12 }
                """
            )
        );
        foreach (var file in files)
        {
            var bytes = await File.ReadAllBytesAsync(file, TestContext.Current.CancellationToken);
            await Owner.WriteAsync(system + "/imports", bytes);
        }

        var outlook = await Owner.ReadAsync(system + "/outlook?asOf=2026-01-01");

        // 2024: 8,532.327 kWh used less 2,374.687 bought, at 0.30 €.
        outlook.Year(2024).Number("savingsEur").ShouldBe(1847.29, 0.05);
        outlook.Year(2024).Number("energyKwh.batteryDischarge").ShouldBe(3013.183, 0.05);
        outlook.Year(2026).Number("energyKwh.batteryDischarge").ShouldBeInRange(2000, 3600);
        outlook.Year(2026).Number("energyKwh.generation").ShouldBeInRange(10_279, 13_033);
        outlook.Number("battery.stateOfHealth").ShouldBeInRange(0.7, 1);
        outlook.Find("lifetime.paybackOn").ShouldNotBeNull();
    }

    private async Task<(double Kwh, double Share)> DayAsync(string system, string day) =>
        (await Owner.ReadAsync($"{system}/energy?by=day&from={day}&to={Day(day).AddDays(1):O}")).Items().Single()
            is var item
            ? (item.Number("energyKwh.generation"), item.Number("meteredShare"))
            : default;
}
