using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Solar;

namespace PvTwin.Formats.Profiles;

/// <summary>One row of a weather file.</summary>
/// <param name="Year">Zero in a typical year, whose months come from different ones.</param>
/// <param name="Hour">From 0, on the file's own clock.</param>
internal readonly record struct WeatherHour(
    Row Row,
    int Year,
    int Month,
    int Day,
    int Hour,
    double Global,
    double Diffuse,
    double TemperatureC,
    double WindMPerS
);

internal static class WeatherHours
{
    /// <summary>A year of 365 days. Of several years, each month comes from the one whose light is nearest to the mean.</summary>
    public static HourlyWeather Typical(IEnumerable<WeatherHour> rows, int firstMinute)
    {
        var months = rows.Select(Checked).Where(hour => hour is not { Month: 2, Day: 29 }).ToLookup(hour => hour.Month);
        var hours = Enumerable
            .Range(1, 12)
            .SelectMany(month =>
            {
                var count = 24 * DateTime.DaysInMonth(2001, month);
                var whole = months[month]
                    .GroupBy(hour => hour.Year)
                    .Select(InOrder)
                    .Where(year => year.Count == count)
                    .ToList();
                var mean =
                    whole.Count > 0
                        ? whole.Average(year => year.Sum(hour => hour.Global))
                        : throw InvalidInputException.ForWhole(
                            $"Month {month} lacks some of its {count} hours. A weather file must cover a whole year, hour by hour."
                        );
                return whole.MinBy(year => Math.Abs(year.Sum(hour => hour.Global) - mean))!;
            })
            .ToList();
        return new HourlyWeather
        {
            FirstMinute = firstMinute,
            GlobalWPerM2 = hours.ConvertAll(hour => Math.Round(Math.Max(0, hour.Global), 1) + 0),
            DiffuseWPerM2 = hours.ConvertAll(hour =>
                Math.Round(Math.Clamp(hour.Diffuse, 0, Math.Max(0, hour.Global)), 1) + 0
            ),
            TemperatureC = hours.ConvertAll(hour => Math.Round(hour.TemperatureC, 1) + 0),
            WindMPerS = hours.ConvertAll(hour => Math.Round(Math.Max(0, hour.WindMPerS), 1) + 0),
        };
    }

    private static List<WeatherHour> InOrder(IEnumerable<WeatherHour> month) =>
        [
            .. month
                .GroupBy(hour => (hour.Day, hour.Hour))
                .OrderBy(same => same.Key)
                .Select(same =>
                    same.FirstOrDefault(hour => hour with { Row = same.First().Row } != same.First())
                        is { Row: not null } other
                        ? throw other.Row.Fault(
                            $"this hour also stands in {same.First().Row.Place}, with other values. PvTwin reads hourly weather."
                        )
                        : same.First()
                ),
        ];

    private static WeatherHour Checked(WeatherHour hour) =>
        hour is not { Month: >= 1 and <= 12, Day: >= 1, Hour: >= 0 and < 24 }
        || hour.Day > DateTime.DaysInMonth(2000, hour.Month)
            ? throw hour.Row.Fault("the month, day or hour does not exist.")
        : hour
            is {
                Global: >= -10 and <= 1500,
                Diffuse: >= -10 and <= 1500,
                TemperatureC: >= -70 and <= 60,
                WindMPerS: >= -5 and <= 80
            }
            ? hour
        : throw hour.Row.Fault(
            "a value is missing or out of range. Irradiance is in W/m², temperature in °C and wind in m/s."
        );
}
