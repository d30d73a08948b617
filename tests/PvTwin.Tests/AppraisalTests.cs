using PvTwin.Formats.Studies;

namespace PvTwin.Tests;

public sealed class AppraisalTests(SharedService shared) : ApiTest(shared)
{
    [Fact]
    public async Task Aniellos_80_rows_hold_over_HTTP()
    {
        var rows = BundledStudies.Load().Aniello;

        rows.Count.ShouldBe(80);
        foreach (var row in rows)
        {
            var life = (
                await Owner.WriteAsync(
                    "/v1/appraisals",
                    new
                    {
                        rules = "aniello-2021",
                        system = new
                        {
                            name = row.Name,
                            commissionedOn = "2020-01-01",
                            site = new { latitude = 51.46, longitude = 7.01 },
                            arrays = new[] { new { peakKwp = row.PeakKwp } },
                            battery = row.BatteryKwh > 0 ? new { usableKwh = row.BatteryKwh } : null,
                            investment = new { pvGrossEur = row.PvEur, batteryGrossEur = row.BatteryEur },
                            tariff = new { priceEurPerKwh = 0.2786, baseFeeEurPerMonth = 8.33 },
                            tax = new
                            {
                                vatRegime = "standard",
                                incomeTaxRate = 0.42,
                                depreciation = "special",
                            },
                        },
                        events = new[]
                        {
                            new
                            {
                                type = "vatRegimeChanged",
                                effectiveOn = "2026-01-01",
                                vatRegime = "smallBusiness",
                            },
                        },
                        yearlyEnergy = row.Years.Select(year => new
                        {
                            selfConsumedKwh = year.SelfConsumedKwh,
                            gridExportKwh = year.GridExportKwh,
                            consumptionKwh = row.LoadKwh,
                        }),
                    }
                )
            )["lifetime"]!;

            life.Number("npvEur").ShouldBe(row.NpvEur, 125, row.Name);
            (100 * life.Number("realIrr")).ShouldBe(row.RealIrrPct, 0.1, row.Name);
            life.Number("paybackYears").ShouldBe(row.PaybackYears, 0.15, row.Name);
        }
    }

    [Fact]
    public async Task Uploaded_weather_counts_alike_for_a_system_and_an_appraisal_until_it_is_retracted()
    {
        var system = await Owner.RegisterAsync(Samples.House);
        var synthetic = (await Owner.ReadAsync($"{system}/outlook")).Year(2021).Number("energyKwh.generation");
        var version = (await Owner.WriteAsync($"{system}/weather", WeatherSamples.Of("dwd"))).Number("version");
        var weather = await Owner.WriteAsync("/v1/profiles/weather", WeatherSamples.Of("dwd"));

        var stored = await Owner.ReadAsync($"{system}/outlook");
        var planned = await Owner.WriteAsync(
            "/v1/appraisals",
            new { system = Samples.House, events = new[] { weather } }
        );

        stored.Year(2021).ToJsonString().ShouldBe(planned.Year(2021).ToJsonString());
        stored.Year(2021).Number("energyKwh.generation").ShouldBeLessThan(0.7 * synthetic);
        (await Owner.WriteAsync($"{system}/weather", WeatherSamples.Of("dwd"))).Number("version").ShouldBe(version);
        await Owner.WriteAsync(
            $"{system}/events",
            new
            {
                type = "eventRetracted",
                effectiveOn = "2026-12-21",
                eventVersion = version,
            }
        );
        (await Owner.ReadAsync($"{system}/outlook")).Year(2021).Number("energyKwh.generation").ShouldBe(synthetic);
        (await Owner.PostAsync($"{system}/weather/pvgis", "")).Expect(409).Text("detail").ShouldContain("switched off");
    }

    [Fact]
    public async Task An_installed_system_is_analysed_on_its_own_readings()
    {
        var system = await Owner.RegisterAsync(Samples.House.With("'assumptions': { 'pvDegradationPerYear': 0 }"));
        await Owner.WriteAsync($"{system}/imports", Samples.SameDaysCsv("2019-01-01", 365));

        (await Owner.ReadAsync($"{system}/analysis")).Number("typicalYear.selfSufficiency").ShouldBe(0.25);
        (await Owner.WriteAsync($"{system}/sizing", "{'peakKwp':[5]}"))
            .Items()
            .Single()
            .Number("generationKwh")
            .ShouldBe(2190);
    }

    [Theory]
    [InlineData(
        "/sizing",
        "'sizing':{'modules':{'peakWp':400,'from':1,'to':600},'batteryUsableKwh':[0,1,2,3]}",
        "sizing.peakKwp",
        "limit is 2000"
    )]
    [InlineData("", "'rules':'aniello'", "rules", "aniello-2021")]
    [InlineData("", "'yearlyEnergy':[]", "yearlyEnergy", "1 to 50")]
    [InlineData(
        "",
        "'yearlyEnergy':[{'selfConsumedKwh':2,'gridExportKwh':0,'consumptionKwh':1}]",
        "yearlyEnergy[0].selfConsumedKwh",
        "at most"
    )]
    [InlineData(
        "",
        "'events':[{'type':'systemCorrected','effectiveOn':'2020-01-01','assumptions':{'lifeYears':51}}]",
        "events[0].assumptions.lifeYears",
        "5 to 50"
    )]
    public async Task A_request_past_a_limit_is_refused_with_the_limit(
        string route,
        string fields,
        string field,
        string limit
    )
    {
        var problem = (
            await Owner.PostAsync("/v1/appraisals" + route, $"{{'system':{Samples.House.ToJsonString()},{fields}}}")
        ).Expect(400);

        problem.Text("field").ShouldBe(field);
        problem.Text("detail").ShouldContain(limit);
    }
}
