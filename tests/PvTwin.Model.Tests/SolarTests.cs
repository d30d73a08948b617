using System.Globalization;
using PvTwin.Formats.Profiles;
using PvTwin.Model.Solar;

namespace PvTwin.Model.Tests;

public sealed class SolarTests
{
    private static readonly PvLosses Lossless = new(0, 0, 0.96, 0.5);

    private static Sky[] Real(string name, double latitude, double longitude) =>
        WeatherFile
            .Read(File.ReadAllBytes(Repository.RealFile("weather/" + name)), default)
            .Hours.Skies(latitude, longitude);

    private static double PlaneKwh(Sky[] year, double tilt, double azimuth) =>
        new Plane(tilt, azimuth) is var plane ? year.Sum(sky => plane.Under(sky).TotalWPerM2) / 4000 : 0;

    /// <summary>At solar noon the sun stands 90° − latitude ± 23.44° high at the solstices.</summary>
    [Theory]
    [InlineData(171, 90 - 51.46 + 23.44)]
    [InlineData(354, 90 - 51.46 - 23.44)]
    public void The_sun_stands_south_at_noon(int day, double elevationDeg)
    {
        var sun = SunPosition.At(51.46, 15, (24 * day) + 11);

        double.RadiansToDegrees(Math.Asin(sun.Up)).ShouldBe(elevationDeg, 0.1);
        sun.East.ShouldBe(0, 0.01);
        SunPosition.At(51.46, 15, (24 * day) + 8).East.ShouldBeGreaterThan(0.5);
    }

    /// <summary>The expected values are pvlib's on DWD's year, by Perez with an albedo of 0.2.</summary>
    [Theory]
    [InlineData(0, 180, 1010.8)]
    [InlineData(30, 180, 1181)]
    [InlineData(30, 90, 961)]
    [InlineData(30, 270, 958)]
    [InlineData(90, 180, 855)]
    public void Essens_planes_get_their_light(double tilt, double azimuth, double kwhPerM2)
    {
        PlaneKwh(SyntheticWeather.Year(51.4562, 7.0568), tilt, azimuth).ShouldBeNear(kwhPerM2, 0.05);
        PlaneKwh(Real("dwd-try2015-essen.dat", 51.4562, 7.0568), tilt, azimuth).ShouldBeNear(kwhPerM2, 0.02);
    }

    [Fact]
    public void Denvers_yield_is_that_of_PVWatts()
    {
        var rows = File.ReadLines(Repository.RealFile("weather/nrel-pvwatts-denver-roofmount.csv"))
            .Skip(18)
            .Take(8760)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .ToList();
        var year = new HourlyWeather
        {
            FirstMinute = (7 * 60) + 30,
            GlobalWPerM2 =
            [
                .. rows.Select(
                    (row, hour) => row[4] + (row[3] * Math.Max(0, SunPosition.At(39.73, -105.18, hour + 7.5).Up))
                ),
            ],
            DiffuseWPerM2 = rows.ConvertAll(row => row[4]),
            TemperatureC = rows.ConvertAll(row => row[5]),
            WindMPerS = rows.ConvertAll(row => row[6]),
        }.Skies(39.73, -105.18);

        // The file's own inputs; PVWatts version 5 gives its standard module −0.47 % per kelvin.
        var kwh =
            4.0 * PvYield.KwhPerKwp(year, [new Facing(1, 20, 180)], new PvLosses(0.1408, -0.0047, 0.96, 1.2)).Sum();

        PlaneKwh(year, 20, 180).ShouldBeNear(1930.9, 0.02);
        kwh.ShouldBeNear(5938, 0.02);
    }

    [Fact]
    public void The_synthetic_year_has_runs_of_dull_and_bright_days_like_DWDs()
    {
        static (double Spread, double Persistence) Days(Sky[] year)
        {
            var clearness = year.Chunk(96)
                .Select(day =>
                    day.Sum(sky => sky.GlobalWPerM2) / day.Sum(sky => sky.Sun.ExtraterrestrialHorizontalWPerM2)
                )
                .ToList();
            var off = clearness.ConvertAll(day => day - clearness.Average());
            return (
                Math.Sqrt(off.Average(day => day * day)),
                off.Zip(off.Skip(1), (a, b) => a * b).Sum() / off.Sum(day => day * day)
            );
        }

        var (ours, real) = (
            Days(SyntheticWeather.Year(51.4562, 7.0568)),
            Days(Real("dwd-try2015-essen.dat", 51.4562, 7.0568))
        );

        ours.Spread.ShouldBeNear(real.Spread, 0.15);
        ours.Persistence.ShouldBe(real.Persistence, 0.1);
    }

    [Fact]
    public void The_south_is_sunnier_than_the_north() =>
        (
            PlaneKwh(SyntheticWeather.Year(48.14, 11.58), 0, 180) / PlaneKwh(SyntheticWeather.Year(53.55, 9.99), 0, 180)
        ).ShouldBeInRange(1.12, 1.25);

    [Fact]
    public void An_hourly_PVGIS_series_gives_back_the_light_in_its_plane()
    {
        var given =
            File.ReadLines(Repository.RealFile("weather/pvgis-hourly-aachen-2020-20kWp-42deg.csv"))
                .Where(line =>
                    line.StartsWith("2020", StringComparison.Ordinal)
                    && !line.StartsWith("20200229", StringComparison.Ordinal)
                )
                .Sum(line => double.Parse(line.Split(',')[2], CultureInfo.InvariantCulture)) / 1000;

        PlaneKwh(Real("pvgis-hourly-aachen-2020-20kWp-42deg.csv", 50.763, 6.074), 42, 177).ShouldBeNear(given, 0.01);
    }

    [Fact]
    public void A_small_inverter_clips_and_two_facings_share_it()
    {
        var year = SyntheticWeather.Year(51.46, 7.01);
        var (east, west) = (new Facing(0.5, 45, 90), new Facing(0.5, 45, 270));

        PvYield.KwhPerKwp(year, [new Facing(1, 30, 180)], Lossless with { DcAcRatio = 2 }).Max().ShouldBe(0.5f / 4);
        PvYield
            .KwhPerKwp(year, [east, west], Lossless)
            .Max()
            .ShouldBeLessThan(0.85f * PvYield.KwhPerKwp(year, [east with { Share = 1 }], Lossless).Max());
    }

    [Fact]
    public void Modules_lose_more_in_their_first_year()
    {
        var outlook = new House(
            House.Plain() with
            {
                Assumptions = new() { PvFirstYearDegradation = 0.03, PvDegradationPerYear = 0.007 },
            }
        ).Outlook();

        (outlook.In(2021).EnergyKwh.Generation / outlook.In(2019).EnergyKwh.Generation).ShouldBe(
            0.97 * Math.Pow(0.993, 1.48) / (1 - (0.03 * 0.48)),
            0.001
        );
    }
}
