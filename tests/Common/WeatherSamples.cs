using System.Text;

namespace PvTwin.Testing;

/// <summary>One made-up year in each layout: 300 W/m² from 10:00 to 14:00 UTC, 200 of it diffuse, at 51° N and 7° E. That is 438 kWh/m².</summary>
internal static class WeatherSamples
{
    private static readonly List<DateTime> Hours =
    [
        .. Enumerable.Range(0, 8760).Select(hour => new DateTime(2018, 1, 1).AddHours(hour)),
    ];

    public static byte[] Of(string layout) =>
        Encoding.UTF8.GetBytes(
            layout switch
            {
                "pvgis-csv" =>
                    "Latitude (decimal degrees): 51.000\nLongitude (decimal degrees): 7.000\nIrradiance Time Offset (h): 0.5\nmonth,year\n1,2018\n"
                        + "time(UTC),T2m,RH,G(h),Gb(n),Gd(h),WS10m\n"
                        + Lines(at => $"{at:yyyyMMdd:HHmm},9.5,80,{300 * Lit(at)},0,{200 * Lit(at)},3.0")
                        + "\nT2m: 2-m air temperature\n",
                "pvgis-json" =>
                    """{"inputs":{"location":{"latitude":51,"longitude":7,"irradiance_time_offset":0.5}},"outputs":{"tmy_hourly":["""
                        + string.Join(
                            ',',
                            Hours.Select(at =>
                                $$"""{"time(UTC)":"{{at:yyyyMMdd:HHmm}}","T2m":9.5,"G(h)":{{300 * Lit(at)}},"Gd(h)":{{200 * Lit(at)}},"WS10m":3}"""
                            )
                        )
                        + "]}}",
                "pvgis-hourly" =>
                    "Latitude (decimal degrees):\t51.000\nLongitude (decimal degrees):\t7.000\nSlope: 0 deg.\nAzimuth: 0 deg.\ntime,G(i),H_sun,T2m,WS10m,Int\n"
                        + Lines(at =>
                            $"{at:yyyyMMdd:HH}30,{(at.Month is >= 3 and <= 10 ? 300 : 100) * Lit(at)},0,9.5,3.0,0"
                        ),
                "epw" => "LOCATION,Here,-,DEU,Test,1,51.0,7.0,1,100\nDATA PERIODS,1,1,Data,Monday,1/1,12/31\n"
                    + Lines(at =>
                        $"2018,{at.Month},{at.Day},{at.Hour + 1},0,?,9.5,0,80,99000,0,0,0,{300 * Lit(at.AddHours(-1))},0,{200 * Lit(at.AddHours(-1))},0,0,0,0,180,3.0"
                    ),
                _ => "Koordinatensystem : Lambert konform konisch\n\n RW HW MM DD HH t WG B D\n***\n"
                    + Lines(at =>
                        $" 1 1 {at.Month, 2} {at.Day, 2} {at.Hour + 1, 2}  9.5 3.0 {100 * Lit(at.AddHours(-1)), 4} {200 * Lit(at.AddHours(-1)), 4}"
                    ),
            }
        );

    private static int Lit(DateTime utc) => utc.Hour is >= 10 and < 14 ? 1 : 0;

    private static string Lines(Func<DateTime, string> line) => string.Concat(Hours.Select(at => line(at) + "\n"));
}
