using System.Text.Json;
using CsCheck;
using PvTwin.Formats.Market;
using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Twin.Uncertainty;

namespace PvTwin.Model.Tests;

/// <summary>
/// On the repeating day, a year of 365 days saves 328.50 € and earns 328.50 €, and the house buys 3,285 kWh.
/// </summary>
public sealed class ForecastTests
{
    [Fact]
    public void Ranges_enclose_the_forecast_repeat_exactly_and_narrow_with_history()
    {
        var spec = House.Plain() with
        {
            Battery = new BatterySpec { UsableKwh = 6 },
            AnnualConsumptionKwh = 4500,
            Assumptions = null,
        };
        var readings = SampleReadings.For(
            SystemFacts.Of(spec),
            BundledMarketData.Value,
            spec.CommissionedOn,
            Day("2022-01-01"),
            1
        );
        Outlook From(string first) =>
            new House(spec)
                .With(readings.Select(channel => readings[channel].Where(reading => reading.From >= At(first))))
                .Outlook("2022-01-01");
        Outlook[] outlooks =
        [
            From("2019-01-01"),
            From("2021-01-01"),
            From("2021-09-01"),
            new House(spec).Outlook("2022-01-01"),
        ];

        outlooks
            .Select(outlook => outlook.Ranges!.NpvEur is var npv ? (npv.P90 - npv.P10) / (npv.P50 + 5950) : 0)
            .ShouldBeInOrder();
        foreach (var (outlook, ranges) in outlooks.Select(outlook => (outlook, outlook.Ranges!)))
        {
            ranges.NpvEur.P50.ShouldBe(outlook.Lifetime.NpvEur, 0.1 * (ranges.NpvEur.P90 - ranges.NpvEur.P10));
            outlook.Lifetime.PaybackOn!.Value.ShouldBeInRange(ranges.PaybackOn.P10!.Value, ranges.PaybackOn.P90!.Value);
            outlook.Battery!.Replacement.BreakEvenOn!.Value.ShouldBeInRange(
                ranges.BatteryBreakEvenOn.P10!.Value,
                ranges.BatteryBreakEvenOn.P90 ?? DateOnly.MaxValue
            );
        }

        JsonSerializer.Serialize(From("2021-01-01")).ShouldBe(JsonSerializer.Serialize(outlooks[1]));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(8)]
    public void What_is_metered_has_no_range_and_next_year_has_that_of_weather_household_and_the_readings_age(
        int staleYears
    )
    {
        var ranges = new House(House.Plain(), "2030-01-01")
            .With(House.SameDays("2019-01-01", 730))
            .Outlook($"{2020 + staleYears}-12-31")
            .Ranges!;

        ranges.Years[0].CumulativeEur.ShouldBe(new Percentiles(657 - 5950, 657 - 5950, 657 - 5950));

        // The 12 kWh made a day earn 0.10 €, and the 3 kWh used 0.20 € more. The variances are those of the manual,
        // after two metered years.
        var made = (1.5 * 0.05 * 0.05) + Math.Pow(0.004 * staleYears, 2);
        var used =
            (1.5 * 0.05 * 0.05)
            + ((1.25 + staleYears) * 0.06 * 0.06)
            + (2 * 0.12 * 0.12 * (1 - Math.Pow(5 / 6.0, 1 + staleYears)));
        var errorEur = 365 * Math.Sqrt((1.2 * 1.2 * made) + (0.6 * 0.6 * used));

        // The rare standstills add a little, which is within what 400 draws resolve.
        (ranges.NextYearEur.P90 - ranges.NextYearEur.P10).ShouldBeNear(2 * 1.2816 * errorEur, 0.12);
    }

    [Fact]
    public void One_year_in_ten_has_a_standstill_of_a_month_on_average_and_the_mean_stays_the_forecast()
    {
        var running = Enumerable
            .Range(0, 2000)
            .SelectMany(index => new InputUncertainty(0, 0, 0, 0, 0).Draw(index, 0, 19).Years)
            .Select(year => year.Running)
            .ToList();
        var whole = running.Max();

        running.Average().ShouldBe(1, 0.001);
        ((double)running.Count(share => share < whole)).ShouldBeNear(4000, 0.05);
        running.Where(share => share < whole).Average(share => 1 - (share / whole)).ShouldBeNear(1 / 12.0, 0.05);
    }

    [Fact]
    public void The_yearly_response_is_near_the_direct_simulation_of_another_house()
    {
        var scenario = new House(House.Plain() with { Arrays = [new ArraySpec { PeakKwp = 6 }] }).Project().Scenario;
        var equipment = scenario.Plant.On(Day("2019-01-01"));
        var battery = new BatteryLimits(9, 50, 50, 0.9);
        var year = scenario.House.ReferenceSeries(scenario.Plant, equipment.Profile)[0];
        var response = new YearResponse(year, equipment, battery);
        Gen.Select(Gen.Double[0.85, 1.15], Gen.Double[0.8, 1.25], Gen.Double[2, 7])
            .ForAll(15, point =>
            {
                var (yield, load, kwh) = point;
                var other = new ResidualLoadSeries(QuarterHours.PerYear);
                year.Generation.CopyTo(other.Generation, 0);
                Array.ConvertAll(year.Demand, demand => (float)(load * demand)).CopyTo(other.Demand, 0);
                var direct = other.Simulate(yield * equipment.AnnualYieldKwh, battery with { CapacityKwh = kwh });

                var (selfKwh, exportKwh) = response.At(yield, load, 0).With(kwh);
                selfKwh.ShouldBeNear(other.Demand.Sum() - direct.Import, 0.005);
                exportKwh.ShouldBeNear(direct.Export, 0.005);
            });
    }

    [Fact]
    public void Odd_systems_seen_from_odd_days_give_finite_and_ordered_figures() =>
        Gen.Select(Gen.Int[0, 63], Gen.Int[-400, 12_000])
            .ForAll(40, made =>
            {
                bool Has(int flag) => (made.Item1 & (1 << flag)) != 0;
                var house = new House(
                    House.Plain() with
                    {
                        Battery = Has(0)
                            ? new BatterySpec
                            {
                                UsableKwh = 0.5,
                                WarrantyYears = 25,
                                WarrantyHealth = 0.6,
                            }
                            : null,
                        FeedInMode = Has(1) ? FeedInMode.Full : null,
                        AnnualConsumptionKwh = Has(2) ? 0 : null,
                        Assumptions = null,
                    }
                );
                house = Has(3) ? house.With(House.SameDays("2019-01-01", 40, scale: Has(2) ? 0 : 1)) : house;
                house = Has(4) ? house.With(new SystemDecommissioned { EffectiveOn = Day("2021-03-15") }) : house;
                house = Has(5)
                    ? house.With(new BatteryCapacityMeasured { EffectiveOn = Day("2019-01-01"), UsableKwh = 0.1 })
                    : house;
                var projection = house.Project($"{Day("2019-01-01").AddDays(made.Item2 / (Has(5) ? 10 : 1)):O}");

                // JSON has no way to write a number that is not finite.
                JsonSerializer
                    .Serialize(new object[] { WhatIfOutlook.Of(projection), PlanAndActual.Of(projection) })
                    .ShouldNotBeEmpty();
                var ranges = projection.Outlook.Ranges!;
                projection.Outlook.Lifetime.NpvEur.ShouldBeInRange(ranges.NpvEur.P10 - 0.01, ranges.NpvEur.P90 + 0.01);
                ranges.Years.Select(year => year.Year).ShouldBe(projection.Outlook.Years.Select(year => year.Year));
            });

    [Fact]
    public void The_backtest_sees_only_the_months_before_each_forecast()
    {
        // A second year with twice the sun earns 3.00 € a day in place of 1.80 €.
        var house = House.Repeating().With(House.SameDays("2020-01-01", 366, scale: 2));

        var result = Backtest.Of(house.Stream, new Viewpoint(house.Market, house.Today));

        result.Scores.Select(score => (score.HistoryMonths, score.Forecasts)).ShouldBe([(3, 10), (6, 7), (12, 1)]);
        result
            .Cases[^1]
            .ShouldBe(new BacktestCase(12, Day("2020-01-01"), 366 * 3.0, 658.8, result.Cases[^1].RangeEur, 657));
        result.Scores[^1].ShouldBe(new BacktestScore(12, 1, 0.4, -0.4, 0.4016, 0));
        Should
            .Throw<InvalidInputException>(() =>
                Backtest.Of(House.Repeating().Stream, new Viewpoint(house.Market, house.Today))
            )
            .Message.ShouldContain("fill 12");
    }
}
