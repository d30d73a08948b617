using System.Text.Json;
using CsCheck;
using PvTwin.Formats.Json;
using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Learning;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Tests;

public sealed class CapacityTests(ITestOutputHelper output)
{
    private const int ThreeYears = 1096;

    [Theory]
    [InlineData(0.01, null, 15, 0)]
    [InlineData(0.03, null, 15, 0)]
    [InlineData(0.05, null, 15, 0)]
    [InlineData(0.01, Chemistry.Nmc, 60, 0)]
    [InlineData(0.03, Chemistry.Lfp, 15, 0.01)]
    [InlineData(0.05, Chemistry.Lfp, 60, 0.005)]
    public void Three_years_of_noisy_readings_give_the_capacity_and_its_fade(
        double fade,
        Chemistry? chemistry,
        int minutes,
        double stateNoise
    )
    {
        var seed = (int)(1000 * fade) + minutes;
        var logged = new LoggedBattery(years => 10 * (1 - (fade * years)), ThreeYears, seed)
        {
            Minutes = minutes,
            StateNoise = stateNoise,
        };
        var battery = logged
            .In(LoggedBattery.Registered(new BatterySpec { UsableKwh = 10, Chemistry = chemistry }))
            .Outlook()
            .Battery!;
        var trueHealth = 1 - (3 * fade);
        output.WriteLine(
            $"Health {battery.StateOfHealth:0.0000} for {trueHealth:0.00}, fade {battery.FadePerYear:0.0000} for {fade}"
        );

        battery.Basis.ShouldBe(HealthBasis.Measured);
        battery.StateOfHealth.ShouldBe(trueHealth, 0.02);
        battery.FadePerYear.ShouldBe(fade, 0.005);
        trueHealth.ShouldBeInRange(battery.StateOfHealthRange.P10, battery.StateOfHealthRange.P90);
        battery.Steps.ShouldBeEmpty();
    }

    [Fact]
    public void Efficiency_standby_and_reserve_are_fitted_whatever_the_battery() =>
        Gen.Select(
                Gen.Double[6, 12],
                Gen.Double[0.8, 0.95],
                Gen.Double[0, 0.04],
                Gen.Double[0.1, 0.3],
                Gen.Int[1, 1000]
            )
            .ForAll(6, made =>
            {
                var (kwh, roundTrip, standbyKw, reserve, seed) = made;
                var logged = new LoggedBattery(_ => kwh, 300, seed)
                {
                    RoundTrip = roundTrip,
                    StandbyKw = standbyKw,
                    Reserve = reserve,
                };
                var projection = logged.In().Project();
                var battery = projection.Outlook.Battery!;

                projection
                    .Scenario.Months.First(month => month.From == projection.Today)
                    .BatteryKwh.ShouldBeNear(kwh * (1 - reserve), 0.03);
                battery.RoundTripEfficiency.Value.ShouldBe(roundTrip, 0.015);
                battery.StandbyW.Value.ShouldBe(1000 * standbyKw, 8);
                battery.MinStateOfCharge.Value.ShouldBe(reserve, 0.02);
            });

    [Fact]
    public void Energy_alone_gives_the_capacity_with_a_wider_range()
    {
        var logged = new LoggedBattery(years => 8 - (0.3 * years), 730);
        var energyAlone = logged with { HasStateOfCharge = false };
        var with = logged.In().Outlook().Battery!;
        var without = energyAlone.In().Outlook().Battery!;

        without.Measurements.Select(point => point.Source).Distinct().ShouldBe([CapacitySource.EnergyAlone]);
        without.UsableKwh.ShouldBe(7.4, 0.3);
        without.RoundTripEfficiency.Value.ShouldBe(0.88, 0.015);
        (without.StateOfHealthRange.P90 - without.StateOfHealthRange.P10).ShouldBeGreaterThan(
            2 * (with.StateOfHealthRange.P90 - with.StateOfHealthRange.P10)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_battery_that_is_never_worked_deeply_gets_no_estimate(bool hasStateOfCharge)
    {
        var huge = LoggedBattery.Registered(new BatterySpec { UsableKwh = 500 });
        var battery = new LoggedBattery(_ => 500, 120) { HasStateOfCharge = hasStateOfCharge }
            .In(huge)
            .Outlook()
            .Battery!;

        (battery.Basis, battery.Measurements.Count).ShouldBe((HealthBasis.Modelled, 0));
    }

    [Fact]
    public void Daily_totals_give_no_capacity_but_the_forecast_delivers_what_they_show()
    {
        var fine = new LoggedBattery(_ => 5, 365) { HasStateOfCharge = false }.Readings();
        var daily = fine.Select(channel =>
            fine[channel]
                .GroupBy(reading => reading.FromUnixSeconds / 86_400)
                .Select(day => new Reading(day.Key * 86_400, (day.Key + 1) * 86_400, day.Sum(reading => reading.Value)))
        );

        var house = LoggedBattery.Registered().With(daily);
        var outlook = house.Outlook("2022-01-01");

        (outlook.Battery!.Basis, outlook.Battery.Measurements.Count).ShouldBe((HealthBasis.Modelled, 0));
        outlook.NextYear.EnergyKwh.BatteryDischarge.ShouldBeNear(outlook.History.EnergyKwh.BatteryDischarge, 0.04);

        // The shortfall may be the house's, so a new battery of the same size is not promised to make it good.
        house
            .Outlook(
                "2022-01-01",
                new BatteryReplaced
                {
                    EffectiveOn = Day("2022-01-01"),
                    UsableKwh = 10,
                    GrossEur = 5000,
                }
            )
            .NextYear.EnergyKwh.BatteryDischarge.ShouldBeNear(outlook.History.EnergyKwh.BatteryDischarge, 0.04);
    }

    [Fact]
    public void A_battery_that_has_stopped_is_pointed_out()
    {
        bool Warns(int days) =>
            new LoggedBattery(years => years < 0.4 ? 10 : 1e-4, days)
                .In()
                .Outlook()
                .Warnings.Any(warning => warning.Contains("delivered nothing"));

        (Warns(150), Warns(200)).ShouldBe((false, true));
    }

    [Fact]
    public void A_what_if_on_the_batterys_power_keeps_its_measured_health()
    {
        var more = new SystemCorrected
        {
            EffectiveOn = Day("2021-01-01"),
            Battery = new BatteryCorrection { PowerKw = 9 },
        };

        new LoggedBattery(_ => 8, 200).In().Outlook(null, more).Battery!.UsableKwh.ShouldBe(8, 0.2);
    }

    [Fact]
    public void A_failed_module_is_a_step_with_an_alert_and_no_faster_fade()
    {
        var house = new LoggedBattery(years => (10 - (0.2 * years)) * (years < 1.3 ? 1 : 0.75), 730).In();
        var battery = house.Outlook().Battery!;
        var step = battery.Steps.ShouldHaveSingleItem();

        // 1.3 years after the start is 20 April 2022.
        step.On.ShouldBeInRange(Day("2022-04-16"), Day("2022-04-24"));
        step.BeforeKwh.ShouldBe(9.74, 0.2);
        step.AfterKwh.ShouldBe(7.3, 0.2);
        battery.FadePerYear.ShouldBe(0.0175, 0.007);
        battery.EightyPercentOn!.Value.DayNumber.ShouldBeInRange(step.On.DayNumber - 1, step.On.DayNumber + 1);
        var alert = house.Review().Alerts.ShouldHaveSingleItem();
        (alert.Kind, alert.DueOn).ShouldBe((AlertKind.BatteryCapacityStep, step.On));

        // At most 2.44 kWh a day at 0.30 − 0.10 / 0.88 €.
        alert.AmountEur.ShouldBeInRange(20, 166);
        alert.ShouldBeGerman();
    }

    [Fact]
    public void A_clear_loss_counts_within_weeks_and_one_stray_month_not_at_all_once_it_is_over()
    {
        // Through August the gauge shows a battery of 7 kWh.
        var house = new LoggedBattery(years => years * 365.25 is >= 212 and < 243 ? 7 : 10, 365).In();
        var during = house.Outlook("2021-08-20").Battery!;
        var after = house.Outlook().Battery!;

        during.Steps.ShouldHaveSingleItem().AfterKwh.ShouldBe(7, 0.2);
        after.Steps.ShouldBeEmpty();
        after.UsableKwh.ShouldBe(10, 0.15);
    }

    [Fact]
    public void Yearly_tests_that_fall_fast_are_fade_and_a_drop_between_two_close_ones_is_a_step()
    {
        BatteryOutlook Tested(params (string On, double Kwh)[] tests) =>
            tests
                .Aggregate(LoggedBattery.Registered(), (house, test) =>
                    house.With(new BatteryCapacityMeasured { EffectiveOn = Day(test.On), UsableKwh = test.Kwh })
                )
                .Outlook("2024-01-02")
                .Battery!;
        var fast = Tested(("2022-01-01", 8.8), ("2023-01-01", 7.6), ("2024-01-01", 6.4));

        fast.Steps.ShouldBeEmpty();
        fast.FadePerYear.ShouldBe(0.12, 0.01);
        Tested(("2023-10-01", 9.4), ("2024-01-01", 7)).Steps.ShouldHaveSingleItem().AfterKwh.ShouldBe(7, 0.05);
    }

    [Fact]
    public void A_repair_ends_the_alert_of_a_step()
    {
        var house = new LoggedBattery(years => years is > 0.4 and < 0.7 ? 7 : 10, 365).In();

        house.Review("2021-08-20").Alerts.ShouldHaveSingleItem().Kind.ShouldBe(AlertKind.BatteryCapacityStep);
        house.Review("2022-01-01").Alerts.ShouldBeEmpty();
    }

    [Fact]
    public void The_warranty_alert_comes_when_the_curve_heads_below_the_promise_and_again_when_it_is_there()
    {
        var spec = new BatterySpec
        {
            UsableKwh = 10,
            WarrantyYears = 10,
            WarrantyHealth = 0.85,
        };
        var house = new LoggedBattery(years => 10 - (0.6 * years), ThreeYears).In(LoggedBattery.Registered(spec));

        LoggedBattery.Registered(spec).Outlook().Battery!.Warranty!.Status.ShouldBe(WarrantyStatus.Unmeasured);
        var early = house.Review("2022-07-01").Alerts.Single(alert => alert.Kind == AlertKind.BatteryWarranty);
        (early.Stage, early.DueOn).ShouldBe((AlertStage.Expected, Day("2030-12-31")));

        // 15 points are gone after 2.5 years, and 20 after 3.33.
        house.Outlook().Battery!.Warranty!.BelowOn!.Value.ShouldBeInRange(Day("2023-05-01"), Day("2023-10-01"));
        var late = house.Review("2024-01-01").Alerts.Single(alert => alert.Kind == AlertKind.BatteryWarranty);
        late.Stage.ShouldBe(AlertStage.Reached);
        house.Outlook().Battery!.EightyPercentOn!.Value.ShouldBeInRange(Day("2024-03-01"), Day("2024-07-01"));
        early.ShouldBeGerman();
        late.ShouldBeGerman();
    }

    [Fact]
    public void Monthly_estimates_are_recorded_once_follow_corrections_and_change_no_outlook()
    {
        var house = new LoggedBattery(_ => 9, 200).In();
        List<BatteryCapacityEstimated> Recorded(string today) =>
            [.. house.Review(today).Events.OfType<BatteryCapacityEstimated>()];
        string Figures() => JsonSerializer.Serialize(house.Outlook() with { Version = 0 }, TwinJson.Options);
        var before = Figures();

        Recorded("2021-05-20").Select(estimate => estimate.EffectiveOn.Month).ShouldBe([1, 2, 3, 4]);
        Recorded("2021-07-20").Select(estimate => estimate.From).ShouldBe([Day("2021-05-01"), Day("2021-06-01")]);
        Recorded("2021-07-20").ShouldBeEmpty();
        Figures().ShouldBe(before);

        house.Append([
            new PeriodVoided
            {
                EffectiveOn = Day("2021-06-01"),
                Meter = "main",
                From = At("2021-06-01"),
                To = At("2021-07-01"),
            },
        ]);
        Recorded("2021-07-20")
            .ShouldBe([new BatteryCapacityEstimated { EffectiveOn = Day("2021-06-30"), From = Day("2021-06-01") }]);
        Recorded("2021-07-20").ShouldBeEmpty();
        house.With(new LoggedBattery(_ => 8, 181, Seed: 2).Readings());
        Recorded("2021-07-20").Select(estimate => Math.Round(estimate.UsableKwh!.Value)).ShouldBe([8, 8, 8, 8, 8, 8]);
    }

    [Fact]
    public void An_outlook_of_a_past_day_knows_nothing_of_later_readings()
    {
        var logged = new LoggedBattery(years => years < 0.3 ? 10 : 6, 100);
        string Figures(House house) =>
            JsonSerializer.Serialize(house.Outlook("2021-04-11") with { Version = 0 }, TwinJson.Options);

        Figures((logged with { Days = 300 }).In()).ShouldBe(Figures(logged.In()));
    }

    [Fact]
    public void A_test_outweighs_energy_alone_and_a_wrong_size_is_pointed_out()
    {
        var reserved = new LoggedBattery(_ => 10, 250) { HasStateOfCharge = false, Reserve = 0.25 }.In();
        reserved.Outlook().Battery!.UsableKwh.ShouldBe(7.5, 0.3);
        var tested = reserved
            .With(new BatteryCapacityMeasured { EffectiveOn = Day("2021-07-01"), UsableKwh = 10 })
            .Outlook()
            .Battery!;
        tested.UsableKwh.ShouldBe(10, 0.1);
        tested.Steps.ShouldBeEmpty();

        var doubled = new LoggedBattery(_ => 10, 250)
            .In(LoggedBattery.Registered(new BatterySpec { UsableKwh = 5 }))
            .Outlook();
        doubled.Battery!.UsableKwh.ShouldBe(10, 0.2);
        doubled.Warnings.ShouldContain(warning => warning.Contains("5 kWh are registered"));
    }
}
