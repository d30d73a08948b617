using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Tests;

/// <summary>
/// A year of three Powerwalls in Seattle, from the repository craigahobbs/tespo. A third of the capacity went in late
/// May.
/// </summary>
public sealed class PowerwallTests(ITestOutputHelper output)
{
    private static readonly SystemSpec Seattle = House.Plain("2020-05-01") with
    {
        Site = new Site
        {
            Latitude = 47.6,
            Longitude = -122.3,
            TimeZone = "America/Los_Angeles",
        },
        Arrays = [new ArraySpec { PeakKwp = 12 }],
        Battery = new BatterySpec { UsableKwh = 40.5, PowerKw = 15 },
        Assumptions = null,
    };

    private static House Metered(string from, string to)
    {
        var house = new House(Seattle);
        var readings = house.ReadRealFile("tesla-2022-5min.zip");
        return house.Append(
            readings
                .ToEvents("main", house.Facts.Calendar, null)
                .Where(day => day.EffectiveOn >= Day(from) && day.EffectiveOn < Day(to))
        );
    }

    [Fact]
    public void The_loss_in_May_is_a_step()
    {
        var battery = Metered("2022-01-01", "2023-01-01").Outlook("2023-01-01").Battery!;
        output.WriteLine(
            string.Join(
                '\n',
                [
                    .. battery.Measurements,
                    .. battery.Steps,
                    battery.RoundTripEfficiency,
                    battery.StandbyW,
                    (object)battery.MinStateOfCharge,
                ]
            )
        );

        battery.Measurements.Where(point => point.On.Month <= 4).Average(point => point.UsableKwh).ShouldBe(36, 1.5);
        battery
            .Measurements.Where(point => point.On.Month >= 6)
            .ShouldAllBe(point => Math.Abs(point.UsableKwh - 24) <= 1.5);
        battery.Steps.ShouldHaveSingleItem().On.ShouldBeInRange(Day("2022-05-20"), Day("2022-05-26"));

        // Taken for fade, the loss would be over 25 points a year.
        battery.FadePerYear.ShouldBeLessThan(0.06);
    }

    [Fact]
    public void Fitted_on_the_summer_it_replays_the_autumn()
    {
        var fitted = Metered("2022-06-01", "2022-09-01").Project("2022-09-01").Scenario.Plant;
        var past = Metered("2022-09-01", "2023-01-01").Project().Past;
        var slots = fitted.SlotsOf(Day("2022-09-01"), Day("2023-01-01"));
        var profile = fitted.On(Day("2022-09-01")).Profile;
        var autumn = new ResidualLoadSeries(slots.Count);
        foreach (var slot in slots)
        {
            var recorded = ResidualLoad.WithoutBattery(past.Readings.Flows[slot]);
            autumn.Set(slots.OffsetOf(slot), slot.OfYear, recorded, annualYieldKwh: 1, profile, profile);
        }

        var limits = fitted.LimitsOn(Day("2022-11-01"), fitted.System.Hardware.Batteries[0], 0);
        var importKwh = autumn.Simulate(annualYieldKwh: 1, limits).Import;
        output.WriteLine($"{importKwh:0} kWh with {limits}");

        importKwh.ShouldBeNear(1695, 0.10);
    }
}
