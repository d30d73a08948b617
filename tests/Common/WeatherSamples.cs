using System.Text;

namespace PvTwin.Testing;

/// <summary>
/// One made-up year in each layout: 300 W/m² from 10:00 to 14:00 UTC, 200 of it diffuse, at 51° N and 7° E. That is 438
/// kWh/m².
/// </summary>
internal static class WeatherSamples
{
    private const int GlobalWPerM2 = 300;
    private const int DiffuseWPerM2 = 200;
    private const int DirectWPerM2 = GlobalWPerM2 - DiffuseWPerM2;

    /// <summary>PVGIS's hourly series alone has less light from November to February.</summary>
    private const int WinterGlobalWPerM2 = 100;

    private static readonly List<DateTime> Hours =
    [
        .. Enumerable.Range(0, 8760).Select(hour => new DateTime(2018, 1, 1).AddHours(hour)),
    ];

    public static byte[] Of(string layout)
    {
        var text = layout switch
        {
            "pvgis-csv" => PvgisCsv(),
            "pvgis-json" => PvgisJson(),
            "pvgis-hourly" => PvgisHourly(),
            "epw" => Epw(),
            _ => Dwd(),
        };
        return Encoding.UTF8.GetBytes(text);
    }

    private static string PvgisCsv() =>
        $"""
            Latitude (decimal degrees): 51.000
            Longitude (decimal degrees): 7.000
            Irradiance Time Offset (h): 0.5
            month,year
            1,2018
            time(UTC),T2m,RH,G(h),Gb(n),Gd(h),WS10m
            {Lines(PvgisCsvRow)}
            T2m: 2-m air temperature

            """;

    private static string PvgisCsvRow(DateTime utc) =>
        $"{utc:yyyyMMdd:HHmm},9.5,80,{IfLit(utc, GlobalWPerM2)},0,{IfLit(utc, DiffuseWPerM2)},3.0";

    private static string PvgisJson()
    {
        const string Inputs = """{"location":{"latitude":51,"longitude":7,"irradiance_time_offset":0.5}}""";
        var rows = string.Join(',', Hours.Select(PvgisJsonRow));
        return $$$"""{"inputs":{{{Inputs}}},"outputs":{"tmy_hourly":[{{{rows}}}]}}""";
    }

    private static string PvgisJsonRow(DateTime utc)
    {
        var global = IfLit(utc, GlobalWPerM2);
        var diffuse = IfLit(utc, DiffuseWPerM2);
        return $$"""{"time(UTC)":"{{utc:yyyyMMdd:HHmm}}","T2m":9.5,"G(h)":{{global}},"Gd(h)":{{diffuse}},"WS10m":3}""";
    }

    private static string PvgisHourly() =>
        "Latitude (decimal degrees):\t51.000\n"
        + "Longitude (decimal degrees):\t7.000\n"
        + "Slope: 0 deg.\n"
        + "Azimuth: 0 deg.\n"
        + "time,G(i),H_sun,T2m,WS10m,Int\n"
        + Lines(PvgisHourlyRow);

    private static string PvgisHourlyRow(DateTime utc)
    {
        var isWinter = utc.Month is < 3 or > 10;
        var global = IfLit(utc, isWinter ? WinterGlobalWPerM2 : GlobalWPerM2);
        return $"{utc:yyyyMMdd:HH}30,{global},0,9.5,3.0,0";
    }

    private static string Epw() =>
        $"""
            LOCATION,Here,-,DEU,Test,1,51.0,7.0,1,100
            DATA PERIODS,1,1,Data,Monday,1/1,12/31
            {Lines(EpwRow)}
            """;

    /// <summary>EPW and the DWD number the hours from 1 to 24, here in Central European Time.</summary>
    private static string EpwRow(DateTime cet)
    {
        var utc = cet.AddHours(-1);
        var global = IfLit(utc, GlobalWPerM2);
        var diffuse = IfLit(utc, DiffuseWPerM2);
        return $"2018,{cet.Month},{cet.Day},{cet.Hour + 1},0,?,9.5,0,80,99000,0,0,0,"
            + $"{global},0,{diffuse},0,0,0,0,180,3.0";
    }

    private static string Dwd() =>
        $"""
            Koordinatensystem : Lambert konform konisch

             RW HW MM DD HH t WG B D
            ***
            {Lines(DwdRow)}
            """;

    private static string DwdRow(DateTime cet)
    {
        var utc = cet.AddHours(-1);
        var direct = IfLit(utc, DirectWPerM2);
        var diffuse = IfLit(utc, DiffuseWPerM2);
        return $" 1 1 {cet.Month, 2} {cet.Day, 2} {cet.Hour + 1, 2}  9.5 3.0 {direct, 4} {diffuse, 4}";
    }

    private static int IfLit(DateTime utc, int irradianceWPerM2) => utc.Hour is >= 10 and < 14 ? irradianceWPerM2 : 0;

    private static string Lines(Func<DateTime, string> row) => string.Concat(Hours.Select(hour => row(hour) + "\n"));
}
