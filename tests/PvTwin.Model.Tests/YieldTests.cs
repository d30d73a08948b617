using PvTwin.Formats.Json;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Advice;
using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Tests;

public sealed class YieldTests
{
    /// <summary>
    /// Two hours of generation a day, from 10 kWh in winter to 40 in summer, times a factor by the day's number.
    /// </summary>
    private static House Generating(int days, Func<int, double> factor)
    {
        var house = new House(House.Plain("2016-01-01") with { Assumptions = null }).With(
            new ReadingsPush
            {
                Start = At("2016-01-01"),
                IntervalMinutes = 60,
                GenerationKwh =
                [
                    .. Enumerable
                        .Range(0, days)
                        .SelectMany(day =>
                            Enumerable
                                .Range(0, 24)
                                .Select(hour =>
                                    (double?)(
                                        hour is 11 or 12
                                            ? factor(day) * (25 - (15 * double.CosPi(2 * day / 365.25))) / 2
                                            : 0
                                    )
                                )
                        ),
                ],
            }
        );
        house.Today = Day("2016-01-01").AddDays(days);
        return house;
    }

    /// <summary>A factor for each day about 1, with spells of dull and bright weeks.</summary>
    private static Func<int, double> Weather(int seed, double spells)
    {
        var random = new Random(seed);
        double[] weeks = [.. Enumerable.Range(0, 600).Select(_ => 1 + (spells * ((2 * random.NextDouble()) - 1)))];
        double[] days =
        [
            .. Enumerable
                .Range(0, 4000)
                .Select(day => weeks[day / 7] * Math.Min(1.25, 0.3 + (1.8 * random.NextDouble()))),
        ];
        return day => days[day];
    }

    /// <summary>What a review on every fourth day would have raised.</summary>
    private static List<YieldShortfall> Alarms(IReadOnlyList<MeteredDay> metered) =>
        [
            .. Enumerable
                .Range(1, metered.Count / 4)
                .Select(step => YieldWatch.Shortfall([.. metered.Take(4 * step)], 0.1))
                .OfType<YieldShortfall>()
                .Where(low => low.IsBeyondWeather),
        ];

    [Fact]
    public void Eight_years_show_a_fast_degradation_and_the_forecast_follows()
    {
        var weather = Weather(1, 0.05);
        var outlook = Generating(2922, day => weather(day) * Math.Pow(0.985, day / 365.25)).Outlook();

        outlook.Pv.DegradationBasis.ShouldBe(HealthBasis.Measured);
        0.015.ShouldBeInRange(outlook.Pv.MeasuredDegradationPerYear!.P10, outlook.Pv.MeasuredDegradationPerYear.P90);
        outlook.Pv.DegradationPerYear.ShouldBeInRange(0.011, outlook.Pv.MeasuredDegradationPerYear.P50);
        (outlook.In(2031).EnergyKwh.Generation / outlook.In(2030).EnergyKwh.Generation).ShouldBe(
            1 - outlook.Pv.DegradationPerYear,
            1e-4
        );
        outlook
            .Assumptions.Single(noted => noted.Name == "assumptions.pvDegradationPerYear")
            .Value.ShouldBe(outlook.Pv.DegradationPerYear);
    }

    [Fact]
    public void Two_years_of_wild_weather_leave_the_default_nearly_as_it_is_and_less_tell_nothing()
    {
        var weather = Weather(2, 0.4);
        var house = Generating(731, day => weather(day) * (day < 366 ? 1 : 0.93));
        var pv = house.Outlook().Pv;

        (pv.MeasuredDegradationPerYear!.P90 - pv.MeasuredDegradationPerYear.P10).ShouldBeGreaterThan(0.05);
        pv.DegradationPerYear.ShouldBe(0.005, 0.001);
        house
            .Outlook("2017-11-01")
            .Pv.ShouldSatisfyAllConditions(
                early => early.MeasuredDegradationPerYear.ShouldBeNull(),
                early => early.DegradationPerYear.ShouldBe(0.005)
            );
    }

    [Fact]
    public void A_lost_string_raises_an_alert_with_its_cost_until_it_is_mended()
    {
        // Half is lost from 1 May to 30 June 2018, the days 851 to 911, in which 2,311 kWh were due.
        var house = Generating(1000, day => day is >= 851 and < 912 ? 0.5 : 1);

        house.Review("2018-05-01").Alerts.ShouldBeEmpty();
        var alert = house.Review("2018-07-01").Alerts.ShouldHaveSingleItem();
        var low = house.Outlook().Pv.Shortfall!;
        (alert.Kind, alert.DueOn).ShouldBe((AlertKind.LowYield, Day("2018-05-01")));
        (low.ExpectedKwh - low.MeteredKwh).ShouldBeNear(2311 / 2.0, 0.05);

        // Nearly all of it would have been sold at 0.10 €.
        alert.AmountEur.ShouldBeInRange(110, 135);
        alert.ShouldBeGerman();
        house.Review("2018-07-15").Events.ShouldHaveSingleItem().ShouldBeOfType<AlertWithdrawn>();
    }

    [Fact]
    public void Weather_and_a_week_of_snow_raise_no_alert()
    {
        var weather = Weather(3, 0.3);
        var metered = Generating(1461, day => day % 365 is >= 10 and < 17 ? 0 : weather(day))
            .Project()
            .Past.MeteredDays;

        Alarms(metered).ShouldBeEmpty();
    }

    /// <summary>
    /// Both houses in Konstanz made next to nothing in January 2017, as under snow. The one in Seattle has runs of days
    /// with no yield at all.
    /// </summary>
    [Theory]
    [InlineData("konstanz-3", "konstanz-house3.csv")]
    [InlineData("konstanz-4", "konstanz-house4.csv")]
    [InlineData("enphase", "enphase-hourly.csv")]
    [InlineData("tesla", "tesla-2020-2025-daily.zip")]
    public void Real_houses_raise_alerts_only_where_the_modules_stood_still(string system, string file)
    {
        var house = new House(
            TwinJson.Read<SystemSpec>(File.ReadAllBytes(Path.Join(Repository.Root, $"docs/backtest/{system}.json")))
        );
        var metered = house.With(house.ReadRealFile(file)).Project().Past.MeteredDays;

        Alarms(metered)
            .ShouldAllBe(low =>
                metered.Count(day =>
                    day.Date >= low.From && day.Date < low.To && day.GenerationKwh < 0.05 * day.ExpectedKwh
                ) >= 5
            );

        // Seattle's outage of autumn 2023 was mended in October, and the dull winter after it must not bring it back.
        Alarms(metered).ShouldNotContain(low => low.To.Year == 2024);
    }

    [Fact]
    public void A_meter_that_is_silent_for_over_a_week_raises_an_alert_until_it_speaks()
    {
        var house = new House(House.Plain() with { Arrays = [new ArraySpec { PeakKwp = 4 }] }).With(
            House.SameDays("2019-01-01", 400)
        );

        // The last reading is of 4 February 2020, and a day is worth 3 × 0.30 + 9 × 0.10 €.
        house.Review("2020-02-12").Alerts.ShouldBeEmpty();
        var alert = house.Review("2020-02-25").Alerts.ShouldHaveSingleItem();
        (alert.Kind, alert.DueOn, alert.AmountEur).ShouldBe((AlertKind.SilentMeter, Day("2020-02-05"), 20 * 1.8));
        alert.ShouldBeGerman();
        house.With(House.SameDays("2020-02-24", 1)).Review().Alerts.ShouldBeEmpty();
        house.Review("2022-01-01").Alerts.ShouldBeEmpty();
    }

    [Fact]
    public void Monthly_totals_are_not_missed_before_the_next_is_due()
    {
        var house = new House(House.Plain()).Append([
            new EnergyTotalRecorded
            {
                EffectiveOn = Day("2019-06-01"),
                Meter = "main",
                From = At("2019-06-01"),
                To = At("2019-07-01"),
                GenerationWh = 1_300_000,
            },
        ]);

        house.Outlook("2019-08-05").Pv.Silence.ShouldBeNull();
        house.Outlook("2019-08-10").Pv.Silence!.From.ShouldBe(Day("2019-07-01"));
    }
}
