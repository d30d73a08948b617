namespace PvTwin.Tests;

public sealed class LearningTests(SharedService shared) : ApiTest(shared)
{
    [Fact]
    public async Task Readings_become_estimates_in_the_stream_and_an_alert_on_the_warranty()
    {
        var system = await Owner.RegisterAsync(
            Samples.House.With("'battery': { 'usableKwh': 10, 'warrantyYears': 10, 'warrantyHealth': 0.8 }")
        );

        // Each day 8 kWh go in over ten hours, and 7 come out over ten more, from full to empty.
        var hours = Enumerable.Range(0, 24 * 80).Select(hour => hour % 24).ToList();
        await Owner.WriteAsync(
            $"{system}/readings",
            new
            {
                start = At("2026-10-01"),
                intervalMinutes = 60,
                batteryChargeKwh = hours.Select(hour => hour is >= 4 and < 14 ? 0.8 : 0),
                batteryDischargeKwh = hours.Select(hour => hour >= 14 ? 0.7 : 0),
                stateOfCharge = hours.Select(hour => Math.Max(0, 10 - Math.Abs(hour - 13)) / 10.0),
            }
        );

        var battery = (await Owner.ReadAsync($"{system}/outlook"))["battery"]!;
        (battery.Text("basis"), battery.Text("warranty.status"), battery.Number("roundTripEfficiency.value")).ShouldBe(
            ("measured", "below", 0.875)
        );
        battery.Number("usableKwh").ShouldBe(7, 0.1);
        (await Owner.ReadAsync($"{system}/alerts"))
            .Items()
            .Select(alert => alert.Text("kind"))
            .ShouldContain("batteryWarranty");
        (await Owner.ReadAsync($"{system}/events?limit=1000"))
            .ToJsonString()
            .Split("batteryCapacityEstimated")
            .Length.ShouldBe(3);
    }

    [Fact]
    public async Task The_forecasts_history_leads_back_to_the_plan()
    {
        var system = await Owner.RegisterAsync(Samples.House.With("'commissionedOn': '2026-09-15'"));
        await Owner.WriteAsync(
            $"{system}/events",
            new
            {
                type = "costIncurred",
                effectiveOn = "2026-10-20",
                name = "Repair",
                grossEur = 300,
            }
        );

        var first = await Owner.ReadAsync($"{system}/forecast-history?limit=3");
        var compared = await Owner.ReadAsync($"{system}/plan-and-actual");
        var last = await Owner.ReadAsync($"{system}/forecast-history?limit=3&cursor={first.Text("next")}");

        first
            .Items()
            .Concat(last.Items())
            .Select(month => month.Text("asOf"))
            .ShouldBe(["2026-12-01", "2026-11-01", "2026-10-01", "2026-09-15"]);
        (first.Items()[2].Number("npvEur") - first.Items()[1].Number("npvEur")).ShouldBe(300, 2);
        last.Items()[0].Number("npvEur").ShouldBe(compared.Number("npv.planEur"));
        compared
            .Number("npv.actualEur")
            .ShouldBe((await Owner.ReadAsync($"{system}/outlook")).Number("lifetime.npvEur"));
        compared.Number("soFar.costsEur").ShouldBe(-300, 0.011);
        (await Owner.GetAsync($"{system}/forecast-history?limit=37")).Expect(400).Text("detail").ShouldContain("limit");
        var stranger = await Service.NewAccountAsync();
        (await stranger.GetAsync($"{system}/forecast-history")).Expect(404);
        (await stranger.GetAsync($"{system}/plan-and-actual")).Expect(404);
    }

    [Fact]
    public async Task A_what_if_comes_with_its_difference()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        await Owner.WriteAsync($"{system}/imports", Samples.SameDaysCsv("2019-01-01", 365));

        var supposed = await Owner.WriteAsync(
            $"{system}/what-if",
            new { events = new[] { Samples.Tariff("2019-01-01", 0.4) }, asOf = "2020-01-01" }
        );

        // 10 ct more on 3 kWh a day.
        supposed.Number("difference.soFarEur").ShouldBe(109.5);
        supposed
            .Number("difference.npvEur")
            .ShouldBe(supposed.Number("lifetime.npvEur") - supposed.Number("difference.baseline.npvEur"), 0.001);
        supposed.Number("ranges.npvEur.p10").ShouldBeLessThan(supposed.Number("lifetime.npvEur"));
    }
}
