using NodaTime;
using PvTwin.Formats.Meters;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Formats.Profiles;

/// <summary>Reads a year of consumption: one of BDEW's standard profiles of 2025, or any meter file with a consumption column.</summary>
public static class LoadProfileFile
{
    private const int PerDay = 96;
    private const int PerYear = 365 * PerDay;

    private static readonly string[] DayTypes = ["wt", "sa", "ft"];

    /// <summary>The nationwide holidays of 2018, whose weekdays the model's year has.</summary>
    private static readonly (int Month, int Day)[] Holidays =
    [
        (1, 1),
        (3, 30),
        (4, 2),
        (5, 1),
        (5, 10),
        (5, 21),
        (10, 3),
        (12, 25),
        (12, 26),
    ];

    /// <param name="isDynamised">For a standard profile: whether to apply BDEW's seasonal factor, as H25, P25 and S25 need.</param>
    public static LoadProfileRecorded Read(
        byte[] bytes,
        LocalCalendar calendar,
        DateOnly today,
        bool? isDynamised,
        ImportOptions? options = null
    )
    {
        var table = NamedTable.Find(TextDecoding.Decode(bytes), names => names.Count(DayTypes.Contains) == 36);
        table?.GivenMark = options?.DecimalMark;
        return new LoadProfileRecorded
        {
            EffectiveOn = today,
            Source = table is null ? "A meter file" : "BDEW standard load profile",
            IsShapeOnly = table is not null,
            ConsumptionKwh = Array.ConvertAll(
                table is null
                    ? Metered(MeterFile.Read(bytes, calendar, options).Readings, calendar)
                    : Standard(table, isDynamised),
                kwh => Math.Round(kwh, 4)
            ),
        };
    }

    /// <summary>Three columns for each month, for workdays, Saturdays, and Sundays and holidays; a row for each quarter-hour.</summary>
    private static double[] Standard(NamedTable table, bool? isDynamised)
    {
        Require.That(
            isDynamised is not null,
            "dynamised",
            "the file does not say which profile it is. Set it to true for H25, P25 and S25, to false for G25 and L25."
        );
        var columns = DayTypes
            .Select(type =>
                table
                    .Header.Cells.Index()
                    .Where(cell => NamedTable.Plain(cell.Item) == type)
                    .Select(cell => cell.Index)
                    .ToList()
            )
            .ToList();
        static string? Clock(Row row) => Array.Find(row.Cells, cell => cell.Contains(':'));
        var rows = table
            .Rows.Where(row => Clock(row) is not null)
            .DistinctBy(Clock)
            .OrderBy(Clock, StringComparer.Ordinal)
            .ToList();
        if (rows.Count != PerDay || columns.Exists(months => months.Count != 12))
        {
            throw table.Header.Fault(
                $"a standard profile has 12 columns each of WT, SA and FT, and {PerDay} rows such as 00:00-00:15. This has {rows.Count} rows."
            );
        }

        var read = table.NumbersBetween(0, 250, rows, [.. columns.SelectMany(months => months)]);
        return
        [
            .. Enumerable
                .Range(1, 365)
                .SelectMany(t =>
                {
                    var day = new DateOnly(2018, 1, 1).AddDays(t - 1);
                    var type =
                        day.DayOfWeek == DayOfWeek.Sunday || Holidays.Contains((day.Month, day.Day)) ? 2
                        : day.DayOfWeek == DayOfWeek.Saturday || day is { Month: 12, Day: 24 or 31 } ? 1
                        : 0;

                    // BDEW's polynomial in the day of the year.
                    var factor =
                        isDynamised == true
                            ? 1.24 + (t * (2.1e-3 + (t * (-7.02e-5 + (t * (3.2e-7 - (t * 3.92e-10)))))))
                            : 1;
                    return rows.Select(row => factor * read(row, columns[type][day.Month - 1]));
                }),
        ];
    }

    /// <summary>The latest reading for each time of the year. A gap takes the same time from the nearest week.</summary>
    private static double[] Metered(MeterReadings readings, LocalCalendar calendar)
    {
        var (kwh, covered, years) = (new double[PerYear], new double[PerYear], new int[PerYear]);
        foreach (var reading in readings[Channel.Consumption].Where(reading => reading.IsFine))
        {
            for (var from = reading.FromUnixSeconds; from < reading.ToUnixSeconds; from += 900 - (from % 900))
            {
                var (local, seconds) = (
                    Instant.FromUnixTimeSeconds(from).InZone(calendar.Zone),
                    Math.Min(reading.ToUnixSeconds - from, 900 - (from % 900))
                );
                if (local is not { Month: 2, Day: 29 })
                {
                    var place =
                        ((new DateOnly(2018, local.Month, local.Day).DayOfYear - 1) * PerDay)
                        + (local.Hour * 4)
                        + (local.Minute / 15);
                    (kwh[place], covered[place]) = years[place] == local.Year ? (kwh[place], covered[place]) : (0, 0);
                    (kwh[place], covered[place], years[place]) = (
                        kwh[place] + (reading.Value * seconds / reading.Seconds),
                        covered[place] + seconds,
                        local.Year
                    );
                }
            }
        }

        var share = covered.Count(seconds => seconds > 0) / (double)PerYear;
        var weeks = Enumerable.Range(0, 53).SelectMany(week => new[] { week, -week }).ToList();
        int? Donor(int place) =>
            weeks
                .Select(week => (int?)((place + (week * 7 * PerDay) + PerYear) % PerYear))
                .FirstOrDefault(near => covered[near!.Value] > 0);
        return share >= 0.9
            ?
            [
                .. Enumerable
                    .Range(0, PerYear)
                    .Select(place => Donor(place) is { } near ? kwh[near] * 900 / covered[near] : 0),
            ]
            : throw InvalidInputException.ForWhole(
                $"The file's consumption covers {100 * share:0} % of a year at intervals of an hour or less; a profile needs 90 %. "
                    + "For a house without PV, set the option channel to consumption."
            );
    }
}
