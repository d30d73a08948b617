using CsCheck;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Tests;

public sealed class MeteringTests
{
    private static readonly LocalCalendar Berlin = LocalCalendar.For("Europe/Berlin");

    private static readonly Gen<ReadingsPush> Pushes = Gen.Select(
        Gen.Int[0, 200_000],
        Gen.OneOf(5, 10, 15, 20, 60),
        Gen.Int[0, 3000].Select(wh => wh < 150 ? (double?)null : wh / 1000.0).Array[20, 700],
        (step, minutes, kwh) =>
            new ReadingsPush
            {
                Start = At("2019-01-01").AddMinutes(5 * step),
                IntervalMinutes = minutes,
                GenerationKwh = kwh,
            }
    );

    private static EnergyKwh FirstDays(House house, int days) =>
        house.Outlook($"{Day("2019-01-01").AddDays(days):O}").History.EnergyKwh;

    [Fact]
    public void Events_hold_every_watt_hour_of_a_push_and_a_repeat_says_nothing_new() => Pushes.ForAll(200, push =>
        {
            var events = push.ToReadings(Berlin).ToEvents("main", Berlin, null);
            var packed = new MeterHistory(
                MeterHistory
                    .Of(events)
                    .Weeks.Select(week => KeyValuePair.Create(week.Key, MeterWeekPacking.Unpack(week.Value.Pack())))
            );

            events
                .Cast<ReadingsRecorded>()
                .Sum(day => day.GenerationWh!.Sum())!
                .Value.ShouldBe((int)Math.Round(1000 * push.GenerationKwh!.Sum()!.Value));
            events.ShouldAllBe(recorded => !packed.Apply(recorded));
        });

    [Theory]
    [InlineData("2019-03-30T23:00Z", 92)]
    [InlineData("2019-10-26T22:00Z", 100)]
    public void A_day_on_which_the_clocks_change_is_one_event(string midnight, int quarterHours)
    {
        var push = new ReadingsPush
        {
            Start = At(midnight),
            IntervalMinutes = 15,
            GenerationKwh = [.. Enumerable.Repeat((double?)0.1, quarterHours + 1)],
        };

        push.ToReadings(Berlin)
            .ToEvents("main", Berlin, null)
            .Select(day => ((ReadingsRecorded)day).GenerationWh!.Count)
            .ShouldBe([quarterHours, 1]);
    }

    [Fact]
    public void Later_data_supersedes_within_a_meter_until_it_is_retracted()
    {
        var house = new House(House.Plain())
            .With(House.SameDays("2019-01-01", 2))
            .With(House.SameDays("2019-01-02", 1, scale: 2));
        FirstDays(house, 2).Generation.ShouldBe(12 + 24);

        house.With(new EventRetracted { EffectiveOn = house.Today, EventVersion = house.Version });

        FirstDays(house, 2).Generation.ShouldBe(12 + 12);
    }

    [Fact]
    public void Different_meters_add_up()
    {
        var days = House.SameDays("2019-01-01", 2);
        var house = new House(House.Plain())
            .With(days)
            .With(days with { Meter = "garage", ConsumptionKwh = null, GridImportKwh = null });

        FirstDays(house, 2).ShouldBe(new(48, 24, 18, 42, 0, 0, 6));
    }

    [Fact]
    public void A_total_fills_what_the_fine_data_leaves_of_its_period()
    {
        var total = new EnergyTotalRecorded
        {
            EffectiveOn = Day("2019-01-01"),
            Meter = "main",
            From = At("2019-01-01"),
            To = At("2019-01-11"),
            GenerationWh = 200_000,
        };
        var house = new House(House.Plain()).Append([total]).With(House.SameDays("2019-01-01", 4));

        FirstDays(house, 4).Generation.ShouldBe(48);
        FirstDays(house, 10).Generation.ShouldBe(200, 0.01);
    }

    [Fact]
    public void A_years_total_comes_back_to_the_watt_hour()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 20; trial++)
        {
            var wh = random.Next(4_000_000, 12_000_000);
            var total = new EnergyTotalRecorded
            {
                EffectiveOn = Day("2019-01-01"),
                Meter = "main",
                From = At("2019-01-01"),
                To = At("2020-01-01"),
                GenerationWh = wh,
            };

            FirstDays(new House(House.Plain()).Append([total]), 365).Generation.ShouldBe(wh / 1000.0);
        }
    }

    [Fact]
    public void A_silent_week_is_estimated_and_marked()
    {
        var house = new House(House.Plain())
            .With(House.SameDays("2019-01-01", 7))
            .With(House.SameDays("2019-01-15", 7));
        var history = house.Outlook("2019-01-22").History;

        history.MeteredShare.ShouldBe(2 / 3.0, 1e-6);
        history.EnergyKwh.Consumption.ShouldBeNear(21 * 12, 0.05);
    }

    [Fact]
    public void Import_and_export_in_one_interval_are_not_netted()
    {
        double?[] Hours(double kwh) => [.. Enumerable.Repeat((double?)kwh, 24)];
        var day = new ReadingsPush
        {
            Start = At("2019-01-01"),
            IntervalMinutes = 60,
            GenerationKwh = Hours(1),
            GridImportKwh = Hours(0.4),
            GridExportKwh = Hours(0.7),
        };

        FirstDays(new House(House.Plain()).With(day), 1).ShouldBe(new(24, 16.8, 9.6, 16.8, 0, 0, 7.2));
    }

    [Fact]
    public void Energy_charged_from_the_grid_saves_nothing()
    {
        double?[] Halves(double first, double second) =>
            [.. Enumerable.Range(0, 24).Select(hour => (double?)(hour < 12 ? first : second))];
        var history = new House(House.Plain() with { Battery = new BatterySpec { UsableKwh = 10 } })
            .With(
                new ReadingsPush
                {
                    Start = At("2019-01-01"),
                    IntervalMinutes = 60,
                    GenerationKwh = Halves(0, 0),
                    GridExportKwh = Halves(0, 0),
                    GridImportKwh = Halves(1.1, 0),
                    BatteryChargeKwh = Halves(0.6, 0),
                    BatteryDischargeKwh = Halves(0, 0.5),
                }
            )
            .Outlook("2019-01-02")
            .History;

        // 13.2 kWh were bought for 12 used: the battery's loss of 1.2 kWh costs 0.36 €.
        (history.SavingsEur, history.SelfSufficiency).ShouldBe((-0.36, 0));
    }

    [Fact]
    public void Meters_that_do_not_balance_are_reported()
    {
        var days = House.SameDays("2019-01-01", 30);

        new House(House.Plain())
            .With(days with { GridExportKwh = [.. days.GenerationKwh!.Select(kwh => kwh / 4)] })
            .Outlook()
            .Warnings.ShouldContain(warning => warning.Contains("balance"));
    }

    [Fact]
    public void A_metered_summer_gives_a_seasonal_forecast_with_a_warning()
    {
        var outlook = new House(House.Plain()).With(House.SameDays("2019-06-01", 61, scale: 3.5)).Outlook();

        // 42 kWh a day would be 15,330 a year. June and July bring about 27 % of a German year.
        outlook.In(2021).EnergyKwh.Generation.ShouldBeNear(61 * 42 / 0.27, 0.1);
        outlook.Warnings.ShouldContain(warning =>
            warning.StartsWith("Readings cover 16.7 %", StringComparison.Ordinal)
        );
    }
}
