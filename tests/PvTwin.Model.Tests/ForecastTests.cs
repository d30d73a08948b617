using System.Text.Json;
using CsCheck;
using PvTwin.Formats.Market;
using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Loads;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Forecasts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Tests;

/// <summary>On the repeating day, a year of 365 days saves 328.50 € and earns 328.50 €, and the house buys 3,285 kWh.</summary>
public sealed class ForecastTests
{
    private static House Repeating(int days = 365, SystemSpec? spec = null) => new House(spec ?? House.Plain()).With(House.SameDays("2019-01-01", days));

    private static House Sampled(SystemSpec spec, SystemSpec real, string to) =>
        new House(spec).With(SampleReadings.For(SystemFacts.Of(real), BundledMarketData.Value, spec.CommissionedOn, Day(to), 1));

    private static double[] Causes(Deviation of) => [of.YieldEur, of.ConsumptionEur, of.PricesEur, of.BatteryEur, of.CostsEur, of.RulesEur];

    [Fact]
    public void Ranges_enclose_the_forecast_repeat_exactly_and_narrow_with_history()
    {
        var spec = House.Plain() with { Battery = new BatterySpec { UsableKwh = 6 }, AnnualConsumptionKwh = 4500, Assumptions = null };
        var readings = SampleReadings.For(SystemFacts.Of(spec), BundledMarketData.Value, spec.CommissionedOn, Day("2022-01-01"), 1);
        Outlook From(string first) =>
            new House(spec).With(readings.Select(channel => readings[channel].Where(reading => reading.From >= At(first)))).Outlook("2022-01-01");
        Outlook[] outlooks = [From("2019-01-01"), From("2021-01-01"), From("2021-09-01"), new House(spec).Outlook("2022-01-01")];

        outlooks.Select(outlook => outlook.Ranges!.NpvEur is var npv ? (npv.P90 - npv.P10) / (npv.P50 + 5950) : 0).ShouldBeInOrder();
        foreach (var (outlook, ranges) in outlooks.Select(outlook => (outlook, outlook.Ranges!)))
        {
            ranges.NpvEur.P50.ShouldBe(outlook.Lifetime.NpvEur, 0.1 * (ranges.NpvEur.P90 - ranges.NpvEur.P10));
            outlook.Lifetime.PaybackOn!.Value.ShouldBeInRange(ranges.PaybackOn.P10!.Value, ranges.PaybackOn.P90!.Value);
            outlook.Battery!.Replacement.BreakEvenOn!.Value.ShouldBeInRange(
                ranges.BatteryBreakEvenOn.P10!.Value, ranges.BatteryBreakEvenOn.P90 ?? DateOnly.MaxValue);
        }

        JsonSerializer.Serialize(From("2021-01-01")).ShouldBe(JsonSerializer.Serialize(outlooks[1]));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(8)]
    public void What_is_metered_has_no_range_and_next_year_has_that_of_its_weather_its_household_and_the_age_of_the_readings(int staleYears)
    {
        var ranges = new House(House.Plain(), "2030-01-01").With(House.SameDays("2019-01-01", 730)).Outlook($"{2020 + staleYears}-12-31").Ranges!;

        ranges.Years[0].CumulativeEur.ShouldBe(new Percentiles(657 - 5950, 657 - 5950, 657 - 5950));

        // The 12 kWh made a day earn 0.10 €, and the 3 kWh used 0.20 € more. The variances are those of the manual, after two metered years.
        var made = (1.5 * 0.05 * 0.05) + Math.Pow(0.004 * staleYears, 2);
        var used = (1.5 * 0.05 * 0.05) + ((1.25 + staleYears) * 0.06 * 0.06) + (2 * 0.12 * 0.12 * (1 - Math.Pow(5 / 6.0, 1 + staleYears)));
        var errorEur = 365 * Math.Sqrt((1.2 * 1.2 * made) + (0.6 * 0.6 * used));

        // The rare standstills add a little, which is within what 400 draws resolve.
        (ranges.NextYearEur.P90 - ranges.NextYearEur.P10).ShouldBeNear(2 * 1.2816 * errorEur, 0.12);
    }

    [Fact]
    public void One_year_in_ten_has_a_standstill_of_a_month_on_average_and_the_mean_stays_the_forecast()
    {
        var running = Enumerable.Range(0, 2000).SelectMany(index => new Uncertainty(0, 0, 0, 0, 0).Draw(index, 0, 19).Years).Select(year => year.Running).ToList();
        var whole = running.Max();

        running.Average().ShouldBe(1, 0.001);
        ((double)running.Count(share => share < whole)).ShouldBeNear(4000, 0.05);
        running.Where(share => share < whole).Average(share => 1 - (share / whole)).ShouldBeNear(1 / 12.0, 0.05);
    }

    [Fact]
    public void The_yearly_response_is_near_the_direct_simulation_of_another_house()
    {
        var scenario = new House(House.Plain() with { Arrays = [new ArraySpec { PeakKwp = 6 }] }).Project().Scenario;
        var (equipment, battery) = (scenario.Plant.On(Day("2019-01-01")), new BatteryLimits(9, 50, 50, 0.9));
        var year = scenario.Basis.Drivers(scenario.Plant, equipment.Setup)[0];
        var response = new YearResponse(year, equipment, battery);
        Gen.Select(Gen.Double[0.85, 1.15], Gen.Double[0.8, 1.25], Gen.Double[2, 7]).ForAll(15, point =>
        {
            var (yield, load, kwh) = point;
            var other = new DriverSeries(QuarterHours.PerYear);
            year.Generation.CopyTo(other.Generation, 0);
            Array.ConvertAll(year.Demand, demand => (float)(load * demand)).CopyTo(other.Demand, 0);
            var direct = other.Year(yield * equipment.PvLevelKwh, [(battery with { CapacityKwh = kwh }, double.PositiveInfinity, 0)])[0];

            var (selfKwh, exportKwh) = response.At(yield, load, 0).With(kwh);
            selfKwh.ShouldBeNear(other.Demand.Sum() - direct.Import, 0.005);
            exportKwh.ShouldBeNear(direct.Export, 0.005);
        });
    }

    /// <summary>
    /// A battery of 4 kWh cycles once a day, and each kWh gains 0.30 − 0.10 / 0.9 €, or 0.30 € from 2040. The reference steps through
    /// the days to the horizon of 2044, with old and new fading by 2 points a year and stopping after 20 years.
    /// </summary>
    [Theory]
    [InlineData(150)]
    [InlineData(500)]
    [InlineData(900)]
    [InlineData(2500)]
    public void Replacement_dates_match_a_day_by_day_reckoning(int priceEurPerKwh)
    {
        var assumed = new AssumptionSpec
        {
            Inflation = 0,
            RealDiscountRate = 0.03,
            PvDegradationPerYear = 0,
            BatteryPriceEurPerKwh = priceEurPerKwh,
            BatteryPriceGrowth = -0.04,
        };
        var house = Repeating(spec: House.Plain() with { Assumptions = assumed })
            .With(new BatteryInstalled { EffectiveOn = Day("2020-01-01"), UsableKwh = 4, GrossEur = 3000 });
        var (today, horizon) = (Day("2025-01-01"), Day("2044-01-01"));
        static double Years(DateOnly from, DateOnly to) => (to.DayNumber - from.DayNumber) / 365.25;
        static double Kwh(double age) => age < 20 ? 4 * (1 - (0.02 * age)) : 0;
        double Discount(DateOnly day) => Math.Pow(1.03, -Years(today, day));
        double Gain(DateOnly on) => Enumerable.Range(0, horizon.DayNumber - on.DayNumber).Select(on.AddDays)
                .Sum(day => (Kwh(Years(on, day)) - Kwh(Years(Day("2020-01-01"), day))) * (day.Year < 2040 ? 0.3 - (0.1 / 0.9) : 0.3) * Discount(day))
            - (4 * priceEurPerKwh * Math.Pow(0.96, Years(today, on)) * (Discount(on) - ((1 - (Years(on, horizon) / 20)) * Discount(horizon))));
        var expected = Enumerable.Range(0, (14 * 12) + 1).Select(today.AddMonths).Select(on => new MonthGain(on, Gain(on))).ToList();

        var found = house.Outlook("2025-01-01").Battery!.Replacement;

        // The model counts each month as a twelfth of a year, which moves a gain by a euro or two, and a flat best date by a month.
        found.GainByMonth.Zip(expected).ShouldAllBe(pair =>
            pair.First.On == pair.Second.On && Math.Abs(pair.First.GainEur - pair.Second.GainEur) < 3 + (0.001 * priceEurPerKwh));
        found.BreakEvenOn.ShouldBe(expected.Find(month => month.GainEur > 0)?.On);
        var bestOn = expected.Where(month => month.GainEur > 0).MaxBy(month => month.GainEur)?.On;
        found.BestOn.ShouldBeOneOf(bestOn?.AddMonths(-1), bestOn, bestOn?.AddMonths(1));

        // 2040 has 366 days.
        found.AtTariffEnd!.EndsOn.ShouldBe(Day("2039-12-31"));
        found.AtTariffEnd.WithTariffEur.ShouldBeNear(366 * 4 * (0.3 - (0.1 / 0.9)), 0.001);
        found.AtTariffEnd.WithoutTariffEur.ShouldBeNear(366 * 4 * 0.3, 0.001);
    }

    [Fact]
    public void A_healthy_battery_is_not_replaced_for_years_and_a_failing_one_sooner()
    {
        DateOnly BreakEven(double fade) =>
            new LoggedBattery(years => 10 * (1 - (fade * years)), 730).In().Outlook().Battery!.Replacement.BreakEvenOn ?? DateOnly.MaxValue;

        // Seen from 2023. The healthy one stops in 2041, and the other reaches half its capacity in 2026.
        BreakEven(0.015).ShouldBeGreaterThan(Day("2031-01-01"));
        BreakEven(0.10).ShouldBeLessThan(Day("2026-07-01"));
    }

    [Fact]
    public void A_life_that_goes_to_plan_has_nothing_to_explain_and_each_event_falls_to_its_cause()
    {
        var house = new House(House.Plain(regime: VatRegime.Standard) with { Assumptions = House.Plain().Assumptions! with { FollowsVatAdvice = false } });
        PlanAndActual Compare() => PlanAndActual.Of(house.Project("2025-01-01"));
        Causes(Compare().Npv).ShouldAllBe(eur => Math.Abs(eur) < 0.05);

        house.With(new CostIncurred { EffectiveOn = Day("2021-03-01"), Name = "Repair", GrossEur = 400, VatRate = 0 });
        Compare().SoFar.CostsEur.ShouldBe(-400);
        house.With(new VatRegimeChanged { EffectiveOn = Day("2024-01-01"), VatRegime = VatRegime.SmallBusiness });
        var year = house.Outlook("2025-01-01").In(2024);
        Compare().SoFar.RulesEur.ShouldBe(year.SavingsEur * 19 / 119, 0.02);
        house.With(new TariffChanged { EffectiveOn = Day("2024-01-01"), PriceEurPerKwh = 0.40m });
        Compare().SoFar.PricesEur.ShouldBe(year.EnergyKwh.SelfConsumed * 0.10 * 100 / 119, 0.02);
        house.With(new BatteryInstalled { EffectiveOn = Day("2024-12-31"), UsableKwh = 5, GrossEur = 3000 });
        Compare().SoFar.BatteryEur.ShouldBe(-3000, 2);
    }

    [Theory]
    [InlineData(8, 4000, 6, 0)]
    [InlineData(10, 2500, 6, 1)]
    [InlineData(10, 4000, 3, 3)]
    public void Readings_are_put_down_to_what_really_differs(double peakKwp, double consumptionKwh, double usableKwh, int cause)
    {
        var planned = House.Plain() with { AnnualConsumptionKwh = 4000, Battery = new BatterySpec { UsableKwh = 6, PowerKw = 3 } };
        var real = planned with
        {
            Arrays = [new ArraySpec { PeakKwp = peakKwp }],
            AnnualConsumptionKwh = consumptionKwh,
            Battery = new BatterySpec { UsableKwh = usableKwh, PowerKw = 3 },
        };

        var npv = PlanAndActual.Of(Sampled(planned, real, "2021-01-01").Project("2021-01-01")).Npv;

        Causes(npv)[cause].ShouldBeNear(npv.ActualEur - npv.PlanEur, 0.25);
    }

    [Fact]
    public void The_causes_sum_to_the_difference_between_the_two_outlooks() =>
        Gen.Select(Gen.Int[2004, 2019], Gen.Int[1, 2800], Gen.Double[0.2, 0.5], Gen.Bool).ForAll(6, made =>
        {
            var (year, days, price, isStandard) = made;
            var (on, start) = (Day("2019-02-01").AddDays(days), $"{year}-01-01");
            var regime = isStandard ? VatRegime.Standard : VatRegime.SmallBusiness;
            var house = Repeating(60, House.Plain(start, regime) with { Assumptions = null, OperatingCostEurPerYear = 150 })
                .With(new TariffChanged { EffectiveOn = on, PriceEurPerKwh = (decimal)price })
                .With(new ArrayAdded { EffectiveOn = on, PeakKwp = 3, GrossEur = 4000 })
                .With(new BatteryInstalled { EffectiveOn = on, UsableKwh = 5, GrossEur = 3000 });

            var (compared, outlook) = (PlanAndActual.Of(house.Project()), house.Outlook());

            (compared.Plan, compared.Actual).ShouldBe((house.Outlook(start).Lifetime, outlook.Lifetime));
            Causes(compared.Npv).Sum().ShouldBe(compared.Actual.NpvEur - compared.Plan.NpvEur, 1e-6);
            Causes(compared.SoFar).Sum().ShouldBe(compared.SoFar.ActualEur - compared.SoFar.PlanEur, 1e-6);
            compared.SoFar.ActualEur.ShouldBe(outlook.History.NetCashFlowEur, 0.011);
        });

    [Fact]
    public void A_what_if_says_what_it_changes_in_the_ledger_and_on_the_bill()
    {
        var house = Repeating();
        Difference Suppose(params OwnerEvent[] events) => WhatIfOutlook.Of(house.Project("2021-01-01", events)).Difference;
        var on = Day("2022-01-01");

        (Suppose().NpvEur, Suppose().Baseline).ShouldBe((0, house.Outlook("2021-01-01").Lifetime));

        // 10 ct more on 3 kWh saved and 9 bought a day, for the 8,035 days to 2044.
        var dearer = Suppose(new TariffChanged { EffectiveOn = on, PriceEurPerKwh = 0.40m, BaseFeeEurPerMonth = 10 });
        (dearer.NpvEur, dearer.FirstYear.From, dearer.FirstYear.SavingsEur, dearer.FirstYear.ElectricityBillEur).ShouldBe((2410.5, on, 109.5, 328.5 + 120));
        dearer.Years.Where(year => year.Year is 2021 or 2023).ShouldBe([new(2021, 0, 0), new(2023, 109.5, 448.5)]);

        // 3 kWh are bought from midnight to six, and none of the own use falls then.
        var night = Suppose(new TariffChanged { EffectiveOn = on, PriceEurPerKwh = 0.30m, TimeOfUse = [new PriceWindow(0, 6, 0.20m)] });
        night.NpvEur.ShouldBe(0, 0.05);
        night.FirstYear.ElectricityBillEur.ShouldBe(-109.5);

        var battery = Suppose(new BatteryInstalled { EffectiveOn = on, UsableKwh = 4.5, GrossEur = 3000 }).FirstYear;
        battery.EnergyKwh.GridExport.ShouldBe(-365 * 5, 0.1);
        battery.ElectricityBillEur.ShouldBe(-0.30 * ((365 * 4.5) - 0.5), 0.05);
        Suppose(new ArrayAdded { EffectiveOn = on, PeakKwp = 5, GrossEur = 5000 }).FirstYear.EnergyKwh.GridExport.ShouldBe(365 * 6, 0.1);
        foreach (var kind in Enum.GetValues<ConsumerKind>())
        {
            var year = Suppose(new ConsumerAdded { EffectiveOn = on, Kind = kind, KwhPerYear = 3000 }).FirstYear;
            (year.SavingsEur + year.ElectricityBillEur).ShouldBe(3000 * 0.30, 0.05);
        }
    }

    [Fact]
    public void A_late_purchase_is_not_credited_with_the_years_that_it_adds_to_the_horizon()
    {
        var late = new BatteryInstalled { EffectiveOn = Day("2042-01-01"), UsableKwh = 1, GrossEur = 500 };

        // One kWh a day at 0.30 € for the 1,826 days to 2047, when export is no longer paid.
        WhatIfOutlook.Of(Repeating().Project(null, late)).Difference.NpvEur.ShouldBe((1826 * 0.30) - 500, 0.5);
    }

    [Fact]
    public void Odd_systems_seen_from_odd_days_give_finite_and_ordered_figures() =>
        Gen.Select(Gen.Int[0, 63], Gen.Int[-400, 12_000]).ForAll(40, made =>
        {
            bool Has(int flag) => (made.Item1 & (1 << flag)) != 0;
            var house = new House(House.Plain() with
            {
                Battery = Has(0) ? new BatterySpec { UsableKwh = 0.5, WarrantyYears = 25, WarrantyHealth = 0.6 } : null,
                FeedInMode = Has(1) ? FeedInMode.Full : null,
                AnnualConsumptionKwh = Has(2) ? 0 : null,
                Assumptions = null,
            });
            house = Has(3) ? house.With(House.SameDays("2019-01-01", 40, scale: Has(2) ? 0 : 1)) : house;
            house = Has(4) ? house.With(new SystemDecommissioned { EffectiveOn = Day("2021-03-15") }) : house;
            house = Has(5) ? house.With(new BatteryCapacityMeasured { EffectiveOn = Day("2019-01-01"), UsableKwh = 0.1 }) : house;
            var projection = house.Project($"{Day("2019-01-01").AddDays(made.Item2 / (Has(5) ? 10 : 1)):O}");

            // JSON has no way to write a number that is not finite.
            JsonSerializer.Serialize(new object[] { WhatIfOutlook.Of(projection), PlanAndActual.Of(projection) }).ShouldNotBeEmpty();
            var ranges = projection.Outlook.Ranges!;
            projection.Outlook.Lifetime.NpvEur.ShouldBeInRange(ranges.NpvEur.P10 - 0.01, ranges.NpvEur.P90 + 0.01);
            ranges.Years.Select(year => year.Year).ShouldBe(projection.Outlook.Years.Select(year => year.Year));
        });

    [Fact]
    public void The_backtest_sees_only_the_months_before_each_forecast()
    {
        // A second year with twice the sun earns 3.00 € a day in place of 1.80 €.
        var house = Repeating().With(House.SameDays("2020-01-01", 366, scale: 2));

        var result = Backtest.Of(house.Stream, new Viewpoint(house.Market, house.Today));

        result.Scores.Select(score => (score.HistoryMonths, score.Forecasts)).ShouldBe([(3, 10), (6, 7), (12, 1)]);
        result.Cases[^1].ShouldBe(new BacktestCase(12, Day("2020-01-01"), 366 * 3.0, 658.8, result.Cases[^1].RangeEur, 657));
        result.Scores[^1].ShouldBe(new BacktestScore(12, 1, 0.4, -0.4, 0.4016, 0));
        Should.Throw<InvalidInputException>(() => Backtest.Of(Repeating().Stream, new Viewpoint(house.Market, house.Today)))
            .Message.ShouldContain("fill 12");
    }
}
