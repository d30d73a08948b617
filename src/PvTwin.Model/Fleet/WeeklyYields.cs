using PvTwin.Model.Metering;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

/// <summary>One week's yield in kWh per kWp: as metered, and as the model gives it for mean weather.</summary>
internal readonly record struct WeekYield(double Metered, double Modelled);

/// <summary>
/// A system's yield in the weeks of the last year, from Monday to Sunday. A week that is not metered throughout is
/// null.
/// </summary>
/// <param name="From">The first week's Monday.</param>
/// <param name="ModelledKwhPerKwp">What its site, orientation and age would give in mean weather.</param>
public sealed record WeeklyYields(
    double Latitude,
    double Longitude,
    DateOnly From,
    IReadOnlyList<double?> KwhPerKwp,
    IReadOnlyList<double?> ModelledKwhPerKwp
)
{
    public const int Weeks = 52;

    /// <summary>The share of a day's light that must be metered. PvTwin's own choice.</summary>
    private const double MinCoverage = 0.95;

    private const int YieldDigits = 2;

    /// <summary>The Monday on or before a day, and so the end of the last whole week.</summary>
    public static DateOnly MondayOf(DateOnly day)
    {
        // Day number 0 is a Monday.
        var daysSinceMonday = day.DayNumber % UnitFactors.DaysPerWeek;
        return day.AddDays(-daysSinceMonday);
    }

    /// <returns>Null without any metered week.</returns>
    public static WeeklyYields? Of(Projection projection, MeterHistory readings)
    {
        var from = MondayOf(projection.AsOf).AddDays(-UnitFactors.DaysPerWeek * Weeks);
        var totals = GenerationTotalsSince(from, readings, projection.System.Calendar);
        var daysByWeek = projection
            .Past.MeteredDays.Where(day => day.Date >= from && day.Coverage >= MinCoverage)
            .Where(day => !IsShareOfLongerTotal(day, totals))
            .ToLookup(day => WeeksBetween(from, day.Date));

        var metered = KwhPerKwpByWeek(daysByWeek, day => day.GenerationKwh);
        if (Array.TrueForAll(metered, week => week is null))
        {
            return null;
        }

        var modelled = KwhPerKwpByWeek(daysByWeek, day => day.ExpectedKwh);
        var site = projection.System.Spec.Site;
        return new WeeklyYields(site.Latitude, site.Longitude, from, metered, modelled);
    }

    /// <returns>Null if the week is not metered, or not among these.</returns>
    internal WeekYield? WeekFrom(DateOnly monday)
    {
        var week = WeeksBetween(From, monday);
        if (week is < 0 or >= Weeks)
        {
            return null;
        }

        if (KwhPerKwp[week] is not { } metered || ModelledKwhPerKwp[week] is not { } modelled)
        {
            return null;
        }

        return modelled > 0 ? new WeekYield(metered, modelled) : null;
    }

    private static int WeeksBetween(DateOnly from, DateOnly to) =>
        (to.DayNumber - from.DayNumber) / UnitFactors.DaysPerWeek;

    /// <summary>The periods for which generation was recorded as one total.</summary>
    private static List<TotalPeriod> GenerationTotalsSince(DateOnly from, MeterHistory readings, LocalCalendar calendar)
    {
        // A total without generation has NaN there, which fails the comparison.
        var withGeneration = readings.PeriodPoints().Where(total => total.Values[(int)Channel.Generation] >= 0);
        var periods = withGeneration.Select(total => new TotalPeriod(
            calendar.DayOf(total.From),
            calendar.DayOf(total.To)
        ));
        return [.. periods.Where(period => period.To >= from)];
    }

    /// <summary>
    /// A total for a month is spread over its days by the model, which knows nothing of that month's weather. Such days
    /// cannot be compared with a neighbour's.
    /// </summary>
    private static bool IsShareOfLongerTotal(MeteredDay day, List<TotalPeriod> totals)
    {
        if (!day.IsFromTotal)
        {
            return false;
        }

        var covering = totals.FindAll(total => total.Contains(day.Date));
        return covering.Count > 0 && covering.TrueForAll(total => total.Days > 1);
    }

    private static double?[] KwhPerKwpByWeek(ILookup<int, MeteredDay> daysByWeek, Func<MeteredDay, double> kwhOf)
    {
        var yields = new double?[Weeks];
        for (var week = 0; week < Weeks; week++)
        {
            var days = daysByWeek[week];
            if (days.Count() == UnitFactors.DaysPerWeek)
            {
                // Dividing by the coverage makes up for the small gaps in a day.
                var kwhPerKwp = days.Sum(day => kwhOf(day) / day.Coverage / day.Day.Equipment.PeakKwp);
                yields[week] = Math.Round(kwhPerKwp, YieldDigits);
            }
        }

        return yields;
    }

    /// <param name="To">The day after the last.</param>
    private readonly record struct TotalPeriod(DateOnly From, DateOnly To)
    {
        public int Days => To.DayNumber - From.DayNumber;

        public bool Contains(DateOnly day) => From <= day && day < To;
    }
}
