using NodaTime;
using PvTwin.Model;
using PvTwin.Model.Solar;

namespace PvTwin.Formats.Profiles;

/// <summary>
/// Makes one year of 365 days from the hours of a weather file. If the file has several years, each month comes from
/// the year whose irradiation in that month is nearest to the mean.
/// </summary>
internal static class TypicalYear
{
    /// <summary>Any year without a leap day serves to count the days of a month.</summary>
    private const int SomeCommonYear = 2001;
    private const int Decimals = 1;

    /// <param name="firstMinute">When the first hour's irradiance holds, in minutes after midnight UTC.</param>
    /// <exception cref="InvalidInputException">An hour is invalid or contradicted, or a month has gaps.</exception>
    public static HourlyWeather From(IEnumerable<WeatherHour> fileHours, int firstMinute)
    {
        var hoursByMonth = Checked(fileHours).Where(hour => !hour.IsOnLeapDay).ToLookup(hour => hour.Month);

        List<WeatherHour> hours = [];
        for (var month = 1; month <= 12; month++)
        {
            hours.AddRange(TypicalMonth(month, hoursByMonth[month]));
        }

        return new HourlyWeather
        {
            FirstMinute = firstMinute,
            GlobalWPerM2 = hours.ConvertAll(hour => Rounded(GlobalWPerM2(hour))),
            DiffuseWPerM2 = hours.ConvertAll(hour => Rounded(Math.Clamp(hour.DiffuseWPerM2, 0, GlobalWPerM2(hour)))),
            TemperatureC = hours.ConvertAll(hour => Rounded(hour.TemperatureC)),
            WindMPerS = hours.ConvertAll(hour => Rounded(Math.Max(0, hour.WindMPerS))),
        };
    }

    private static IEnumerable<WeatherHour> Checked(IEnumerable<WeatherHour> hours)
    {
        foreach (var hour in hours)
        {
            hour.Check();
            yield return hour;
        }
    }

    private static List<WeatherHour> TypicalMonth(int month, IEnumerable<WeatherHour> hoursOfAllYears)
    {
        var hourCount = NodaConstants.HoursPerDay * DateTime.DaysInMonth(SomeCommonYear, month);
        var candidates = hoursOfAllYears.GroupBy(hour => hour.Year).Select(EachHourOnce);
        var complete = candidates.Where(hours => hours.Count == hourCount).ToList();
        if (complete.Count == 0)
        {
            throw InvalidInputException.ForWhole(WeatherFileMessages.IncompleteMonth(month, hourCount));
        }

        var meanWhPerM2 = complete.Average(IrradiationWhPerM2);
        return complete.MinBy(hours => Math.Abs(IrradiationWhPerM2(hours) - meanWhPerM2))!;
    }

    /// <summary>Puts the hours of one month in order. An hour may be repeated, but only with the same values.</summary>
    private static List<WeatherHour> EachHourOnce(IEnumerable<WeatherHour> month)
    {
        List<WeatherHour> hours = [];
        foreach (var sameHour in month.GroupBy(hour => (hour.Day, hour.Hour)).OrderBy(group => group.Key))
        {
            var first = sameHour.First();
            foreach (var other in sameHour.Skip(1))
            {
                if (!other.Repeats(first))
                {
                    throw other.Row.Error(WeatherFileMessages.ContradictedHour(first.Row.Place.Description));
                }
            }

            hours.Add(first);
        }

        return hours;
    }

    private static double IrradiationWhPerM2(List<WeatherHour> hours) => hours.Sum(hour => hour.GlobalWPerM2);

    private static double GlobalWPerM2(WeatherHour hour) => Math.Max(0, hour.GlobalWPerM2);

    /// <summary>Adding zero turns a negative zero, which JSON would show as <c>-0</c>, into a plain one.</summary>
    private static double Rounded(double value) => Math.Round(value, Decimals) + 0;
}
