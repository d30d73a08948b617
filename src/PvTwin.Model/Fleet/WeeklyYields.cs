using PvTwin.Model.Metering;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

/// <summary>A system's yield in the weeks of the last year, from Monday to Sunday. A week that is not metered throughout is null.</summary>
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

    /// <summary>The Monday on or before a day, and so the end of the last whole week.</summary>
    public static DateOnly MondayOf(DateOnly day) => day.AddDays(-(day.DayNumber % 7));

    /// <returns>Null without any metered week.</returns>
    public static WeeklyYields? Of(Projection projection, MeterHistory readings)
    {
        var (system, from) = (projection.System, MondayOf(projection.AsOf).AddDays(-7 * Weeks));
        var totals = readings
            .PeriodPoints()
            .Where(total => total.Values[(int)Channel.Generation] >= 0)
            .Select(total => (From: system.Calendar.DayOf(total.From), To: system.Calendar.DayOf(total.To)))
            .Where(total => total.To >= from)
            .ToList();

        // A month's total is spread over its days by the model, which knows nothing of that month's weather.
        bool IsGuessed(MeteredDay day) =>
            day.IsFromTotal
            && totals
                .Where(total => total.From <= day.Date && day.Date < total.To)
                .Min(total => (int?)total.To.DayNumber - total.From.DayNumber) > 1;
        var days = projection
            .Past.MeteredDays.Where(day => day.Date >= from && day.Coverage >= MinCoverage && !IsGuessed(day))
            .ToLookup(day => (day.Date.DayNumber - from.DayNumber) / 7);
        double?[] PerKwp(Func<MeteredDay, double> kwh) =>
            [
                .. Enumerable
                    .Range(0, Weeks)
                    .Select(week =>
                        days[week].Count() == 7
                            ? Math.Round(days[week].Sum(day => kwh(day) / day.Coverage / day.Day.Equipment.PeakKwp), 2)
                            : (double?)null
                    ),
            ];
        var metered = PerKwp(day => day.GenerationKwh);
        return Array.Exists(metered, week => week is not null)
            ? new WeeklyYields(
                system.Spec.Site.Latitude,
                system.Spec.Site.Longitude,
                from,
                metered,
                PerKwp(day => day.ExpectedKwh)
            )
            : null;
    }

    /// <returns>Null if the week is not metered, or not among these.</returns>
    internal (double Metered, double Modelled)? WeekFrom(DateOnly monday) =>
        (monday.DayNumber - From.DayNumber) / 7 is var week and >= 0 and < Weeks
        && KwhPerKwp[week] is { } metered
        && ModelledKwhPerKwp[week] is > 0 and var modelled
            ? (metered, modelled)
            : null;
}
