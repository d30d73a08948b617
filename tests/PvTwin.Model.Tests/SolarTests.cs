using System.Globalization;
using PvTwin.Formats.Profiles;
using PvTwin.Model.Metering;
using PvTwin.Model.Solar;

namespace PvTwin.Model.Tests;

public sealed class SolarTests
{
    private static readonly PvLosses Lossless = new(0, 0, 0.96, 0.5);

    private static WeatherSample[] Real(string name, double latitude, double longitude) =>
        WeatherFile
            .Read(File.ReadAllBytes(Repository.RealFile("weather/" + name)), default)
            .Hours.QuarterHourSamples(latitude, longitude);

    private static double PlaneKwh(WeatherSample[] year, double tilt, double azimuth)
    {
        var plane = new TiltedPlane(tilt, azimuth);
        return year.Sum(weather => plane.Irradiance(weather).TotalWPerM2) * QuarterHours.Hours / 1000;
    }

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
        var year = DenverYear();

        // The file's own inputs; PVWatts version 5 gives its standard module −0.47 % per kelvin.
        const double PeakKwp = 4;
        var south = new Orientation(Share: 1, TiltDeg: 20, AzimuthDeg: 180);
        var losses = new PvLosses(
            LossShare: 0.1408,
            TemperatureCoefficient: -0.0047,
            InverterEfficiency: 0.96,
            DcAcRatio: 1.2
        );
        var kwh = PeakKwp * PvYield.KwhPerKwp(year, [south], losses).Sum();

        PlaneKwh(year, south.TiltDeg, south.AzimuthDeg).ShouldBeNear(1930.9, 0.02);
        kwh.ShouldBeNear(5938, 0.02);
    }

    [Fact]
    public void The_synthetic_year_has_runs_of_dull_and_bright_days_like_DWDs()
    {
        var synthetic = DailyClearness(SyntheticWeather.Year(51.4562, 7.0568));
        var real = DailyClearness(Real("dwd-try2015-essen.dat", 51.4562, 7.0568));

        synthetic.Sigma.ShouldBeNear(real.Sigma, 0.15);
        synthetic.Autocorrelation.ShouldBe(real.Autocorrelation, 0.1);
    }

    [Fact]
    public void The_south_is_sunnier_than_the_north()
    {
        var munichKwh = PlaneKwh(SyntheticWeather.Year(48.14, 11.58), tilt: 0, azimuth: 180);
        var hamburgKwh = PlaneKwh(SyntheticWeather.Year(53.55, 9.99), tilt: 0, azimuth: 180);

        (munichKwh / hamburgKwh).ShouldBeInRange(1.12, 1.25);
    }

    [Fact]
    public void An_hourly_PVGIS_series_gives_back_the_light_in_its_plane()
    {
        const string FileName = "pvgis-hourly-aachen-2020-20kWp-42deg.csv";
        var hours = File.ReadLines(Repository.RealFile("weather/" + FileName))
            .Where(line => line.StartsWith("2020", StringComparison.Ordinal))
            .Where(line => !line.StartsWith("20200229", StringComparison.Ordinal));
        var givenKwh = hours.Sum(line => double.Parse(line.Split(',')[2], CultureInfo.InvariantCulture)) / 1000;

        PlaneKwh(Real(FileName, 50.763, 6.074), tilt: 42, azimuth: 177).ShouldBeNear(givenKwh, 0.01);
    }

    [Fact]
    public void A_small_inverter_clips_and_two_orientations_share_it()
    {
        var year = SyntheticWeather.Year(51.46, 7.01);
        var south = new Orientation(Share: 1, TiltDeg: 30, AzimuthDeg: 180);
        var east = new Orientation(Share: 0.5, TiltDeg: 45, AzimuthDeg: 90);
        var west = east with { AzimuthDeg = 270 };

        var clippedPeakKwh = PvYield.KwhPerKwp(year, [south], Lossless with { DcAcRatio = 2 }).Max();
        var eastWestPeakKwh = PvYield.KwhPerKwp(year, [east, west], Lossless).Max();
        var eastPeakKwh = PvYield.KwhPerKwp(year, [east with { Share = 1 }], Lossless).Max();

        clippedPeakKwh.ShouldBe(0.5f / 4);
        eastWestPeakKwh.ShouldBeLessThan(0.85f * eastPeakKwh);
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

    /// <summary>The weather in PVWatts' hourly output for Denver, whose clock is seven hours behind UTC.</summary>
    private static WeatherSample[] DenverYear()
    {
        const double Latitude = 39.73;
        const double Longitude = -105.18;
        const int DirectNormal = 3;
        const int Diffuse = 4;
        const int Temperature = 5;
        const int Wind = 6;

        var rows = File.ReadLines(Repository.RealFile("weather/nrel-pvwatts-denver-roofmount.csv"))
            .Skip(18)
            .Take(HourlyWeather.Hours)
            .Select(line => Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture)))
            .ToList();

        double GlobalWPerM2(double[] row, int hour)
        {
            var sun = SunPosition.At(Latitude, Longitude, hour + 7.5);
            return row[Diffuse] + (row[DirectNormal] * sun.HeightAboveHorizon);
        }

        var weather = new HourlyWeather
        {
            FirstMinute = (7 * 60) + 30,
            GlobalWPerM2 = [.. rows.Select(GlobalWPerM2)],
            DiffuseWPerM2 = rows.ConvertAll(row => row[Diffuse]),
            TemperatureC = rows.ConvertAll(row => row[Temperature]),
            WindMPerS = rows.ConvertAll(row => row[Wind]),
        };
        return weather.QuarterHourSamples(Latitude, Longitude);
    }

    /// <summary>How much the days' clearness index varies, and how much a day resembles the one before.</summary>
    private static (double Sigma, double Autocorrelation) DailyClearness(WeatherSample[] year)
    {
        static double ClearnessOf(WeatherSample[] day) =>
            day.Sum(weather => weather.GlobalWPerM2) / day.Sum(weather => weather.Sun.ExtraterrestrialHorizontalWPerM2);

        var clearness = year.Chunk(QuarterHours.PerDay).Select(ClearnessOf).ToList();
        var mean = clearness.Average();
        var deviations = clearness.ConvertAll(day => day - mean);
        var sumOfSquares = deviations.Sum(day => day * day);
        var sumOfLaggedProducts = deviations.Zip(deviations.Skip(1), (day, next) => day * next).Sum();
        return (Math.Sqrt(sumOfSquares / deviations.Count), sumOfLaggedProducts / sumOfSquares);
    }
}
