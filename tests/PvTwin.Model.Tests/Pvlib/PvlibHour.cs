using System.Globalization;
using PvTwin.Model.Solar;

namespace PvTwin.Model.Tests.Pvlib;

/// <summary>A row of <c>hours.csv</c>: an array, made-up weather, and what pvlib makes of them.</summary>
internal sealed class PvlibHour(Dictionary<string, string> cells)
{
    public static IReadOnlyList<PvlibHour> All { get; } = Read();

    public Orientation Modules =>
        new(Share: 1, Number("tilt"), Number("azimuth"), IsRoofIntegrated: Number("integrated") == 1);

    public SunPosition PvlibSun
    {
        get
        {
            var zenith = Math.SinCos(double.DegreesToRadians(Number("zenith")));
            var azimuth = Math.SinCos(double.DegreesToRadians(Number("sun_azimuth")));
            return new SunPosition(zenith.Sin * azimuth.Sin, zenith.Sin * azimuth.Cos, zenith.Cos, Number("dni_extra"));
        }
    }

    public SunPosition OwnSun
    {
        get
        {
            var utc = DateTimeOffset.Parse(cells["utc"], CultureInfo.InvariantCulture);
            var hourOfYear = (24 * (utc.DayOfYear - 1)) + utc.TimeOfDay.TotalHours;
            return SunPosition.At(Number("latitude"), Number("longitude"), hourOfYear);
        }
    }

    public double PlaneWPerM2 => Number("poa");

    public double CellC => Number("cell");

    public double AcWPerKwp => Number("ac");

    public WeatherSample WeatherUnder(SunPosition sun) =>
        new(sun, Number("ghi"), Number("dhi"), Number("air"), Number("wind"));

    public override string ToString() => $"{cells["utc"]} at latitude {cells["latitude"]}";

    private static List<PvlibHour> Read()
    {
        var path = Path.Join(Repository.Root, "tests/PvTwin.Model.Tests/Pvlib/hours.csv");
        var rows = File.ReadLines(path).Where(line => !line.StartsWith('#')).Select(line => line.Split(',')).ToList();
        var header = rows[0];
        return [.. rows.Skip(1).Select(row => new PvlibHour(header.Zip(row).ToDictionary()))];
    }

    private double Number(string column) => double.Parse(cells[column], CultureInfo.InvariantCulture);
}
