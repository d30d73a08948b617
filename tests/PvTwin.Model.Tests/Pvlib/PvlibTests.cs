using PvTwin.Model.Metering;
using PvTwin.Model.Solar;

namespace PvTwin.Model.Tests.Pvlib;

/// <summary>
/// Holds each step from the sun to AC power against pvlib. The two use the same published models but for the position
/// of the sun. So under pvlib's sun they may differ only by the table's rounding, and under PvTwin's own by what its
/// error can cause.
/// </summary>
public sealed class PvlibTests
{
    /// <summary>
    /// The declination moves by at most 0.4° a day. PvTwin keeps one value for a whole day, and its year without leap
    /// days is up to another day out of step with the calendar. pvlib's SPA is exact in comparison.
    /// </summary>
    private const double SunToleranceDeg = 2 * 0.4;

    /// <summary>Two units in the table's last digit, for the rounding of a result and of its inputs.</summary>
    private const double RoundingTolerance = 0.002;

    /// <summary>As in the table's header.</summary>
    private static readonly PvLosses Losses = new(
        LossShare: 0.14,
        TemperatureCoefficient: -0.0047,
        InverterEfficiency: 0.96,
        DcAcRatio: 1.3
    );

    [Fact]
    public void The_table_holds_eight_hours_at_each_of_five_sites() => PvlibHour.All.Count.ShouldBe(40);

    [Fact]
    public void The_sun_stands_within_two_days_of_declination_of_pvlibs()
    {
        foreach (var hour in PvlibHour.All)
        {
            var own = hour.OwnSun;
            var pvlib = hour.PvlibSun;
            var cosSeparation = (own.East * pvlib.East) + (own.North * pvlib.North) + (own.Up * pvlib.Up);

            double.RadiansToDegrees(Math.Acos(cosSeparation)).ShouldBeLessThan(SunToleranceDeg, $"{hour}");
            own.ExtraterrestrialWPerM2.ShouldBe(pvlib.ExtraterrestrialWPerM2, RoundingTolerance, $"{hour}");
        }
    }

    [Fact]
    public void Under_the_same_sun_the_plane_gets_pvlibs_irradiance()
    {
        foreach (var hour in PvlibHour.All)
        {
            PlaneWPerM2(hour, hour.PvlibSun).ShouldBe(hour.PlaneWPerM2, RoundingTolerance, $"{hour}");
        }
    }

    [Fact]
    public void At_the_same_irradiance_the_cells_have_pvlibs_temperature()
    {
        foreach (var hour in PvlibHour.All)
        {
            var weather = hour.WeatherUnder(hour.PvlibSun);
            var noctC = hour.Modules.IsRoofIntegrated
                ? CellTemperature.RoofIntegratedNoctC
                : CellTemperature.RoofMountedNoctC;

            var cellC = CellTemperature.NoctSam(hour.PlaneWPerM2, weather.TemperatureC, weather.WindMPerS, noctC);

            cellC.ShouldBe(hour.CellC, RoundingTolerance, $"{hour}");
        }
    }

    [Fact]
    public void Under_the_same_sun_the_inverter_gives_pvlibs_power()
    {
        foreach (var hour in PvlibHour.All)
        {
            AcWPerKwp(hour, hour.PvlibSun).ShouldBe(hour.AcWPerKwp, RoundingTolerance, $"{hour}");
        }
    }

    [Fact]
    public void Under_its_own_sun_the_chain_errs_only_as_far_as_the_sun_does()
    {
        foreach (var hour in PvlibHour.All)
        {
            var toleranceWPerM2 = EffectOfSunErrorWPerM2(hour);

            PlaneWPerM2(hour, hour.OwnSun).ShouldBe(hour.PlaneWPerM2, toleranceWPerM2, $"{hour}");

            // Before losses, a kWp makes one watt of each W/m².
            AcWPerKwp(hour, hour.OwnSun).ShouldBe(hour.AcWPerKwp, toleranceWPerM2, $"{hour}");
        }
    }

    /// <summary>
    /// The light from the sun's direction is at most the global irradiance. It reaches the plane multiplied by
    /// cos θ / cos z, for the angle of incidence θ and the zenith angle z. To first order, that ratio changes by at
    /// most (1 + tan z) / cos z for each radian that the sun is off.
    /// </summary>
    private static double EffectOfSunErrorWPerM2(PvlibHour hour)
    {
        var zenithRad = Math.Acos(hour.PvlibSun.Up);
        var changePerRad = (1 + Math.Tan(zenithRad)) / Math.Cos(zenithRad);
        var globalWPerM2 = hour.WeatherUnder(hour.PvlibSun).GlobalWPerM2;
        return globalWPerM2 * changePerRad * double.DegreesToRadians(SunToleranceDeg);
    }

    private static double PlaneWPerM2(PvlibHour hour, SunPosition sun)
    {
        var plane = new TiltedPlane(hour.Modules.TiltDeg, hour.Modules.AzimuthDeg);
        return plane.Irradiance(hour.WeatherUnder(sun)).TotalWPerM2;
    }

    private static double AcWPerKwp(PvlibHour hour, SunPosition sun)
    {
        var kwhPerKwp = PvYield.KwhPerKwp([hour.WeatherUnder(sun)], [hour.Modules], Losses).Single();
        return 1000 * (kwhPerKwp / QuarterHours.Hours);
    }
}
