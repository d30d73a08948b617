using NodaTime;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Research;

/// <summary>Adds up a calendar year's quarter-hours to its <see cref="IntervalFigures"/>.</summary>
internal sealed class IntervalTally(LocalCalendar calendar)
{
    // Summer and daytime are those of Hirschburger and Weidlich 2020: April to September, and 08:00 to 20:00.
    private const int FirstSummerMonth = 4;
    private const int LastSummerMonth = 9;
    private const int DaytimeFromHour = 8;
    private const int DaytimeToHour = 20;

    /// <summary>Turns kW per kWh of yearly load into W per MWh.</summary>
    private const double WPerMwhFactor = 1e6;

    private readonly EnergyFlows[] flowsByHour = new EnergyFlows[IntervalFigures.SeasonHours];
    private readonly int[] slotsByHour = new int[IntervalFigures.SeasonHours];
    private readonly double[] cutKwhByCap = new double[IntervalFigures.Caps.Count];
    private double peakFeedInShare;

    /// <param name="year">It must begin on 1 January.</param>
    public static IntervalFigures FiguresOf(MeteredSpan year, LocalCalendar calendar)
    {
        var tally = new IntervalTally(calendar);
        foreach (var day in year.Days)
        {
            var season = SeasonOf(day.Date);
            foreach (var (slot, flows) in year.SlotsOn(day))
            {
                tally.AddToProfile(season, tally.LocalHourOf(slot, day), flows);
                tally.AddExport(flows.GridExport, day.Equipment.PeakKwp);
            }
        }

        return tally.Figures(year);
    }

    private static Season SeasonOf(DateOnly day) =>
        day.Month switch
        {
            3 or 4 or 5 => Season.Spring,
            6 or 7 or 8 => Season.Summer,
            9 or 10 or 11 => Season.Autumn,
            _ => Season.Winter,
        };

    private static bool IsDaytime(int profileIndex) =>
        profileIndex % UnitFactors.HoursPerDay is >= DaytimeFromHour and < DaytimeToHour;

    /// <summary>Only a day on which the clocks change needs the slower look-up in the time zone.</summary>
    private int LocalHourOf(Slot slot, PlantDay day) =>
        day.Slots.Count == QuarterHours.PerDay
            ? day.Slots.OffsetOf(slot) / QuarterHours.PerHour
            : Instant.FromDateTimeOffset(slot.Start).InZone(calendar.Zone).Hour;

    private void AddToProfile(Season season, int hour, in EnergyFlows flows)
    {
        var index = IntervalFigures.ProfileIndex(season, hour);
        flowsByHour[index] += flows;
        slotsByHour[index]++;
    }

    private void AddExport(double exportKwh, double peakKwp)
    {
        var slotAtPeakPowerKwh = peakKwp * QuarterHours.Hours;
        peakFeedInShare = Math.Max(peakFeedInShare, exportKwh / slotAtPeakPowerKwh);
        for (var cap = 0; cap < cutKwhByCap.Length; cap++)
        {
            var capKwh = IntervalFigures.Caps[cap] * slotAtPeakPowerKwh;
            cutKwhByCap[cap] += Math.Max(0, exportKwh - capKwh);
        }
    }

    /// <summary>
    /// The yearly load and the months have their gaps filled. Sums over quarter-hours do not, and so are set against
    /// what was metered.
    /// </summary>
    private IntervalFigures Figures(MeteredSpan year)
    {
        var loadKwh = year.Total.Consumption;
        var summerKwh = year.Months[(FirstSummerMonth - 1)..LastSummerMonth].Sum(month => month.Consumption);

        var metered = flowsByHour.Aggregate((sum, hour) => sum + hour);
        var daytimeKwh = flowsByHour.Where((_, index) => IsDaytime(index)).Sum(hour => hour.Consumption);

        return new IntervalFigures(
            SummerShare: summerKwh / loadKwh,
            DaytimeShare: daytimeKwh / metered.Consumption,
            PeakFeedInShare: peakFeedInShare,
            CutShares: [.. cutKwhByCap.Select(cutKwh => cutKwh / metered.Generation)],
            ImportWPerMwh: ProfileWPerMwh(Channel.GridImport, loadKwh),
            ExportWPerMwh: ProfileWPerMwh(Channel.GridExport, loadKwh)
        );
    }

    private int[] ProfileWPerMwh(Channel channel, double loadKwh)
    {
        var profile = new int[IntervalFigures.SeasonHours];
        for (var index = 0; index < profile.Length; index++)
        {
            var meteredHours = Math.Max(1, slotsByHour[index]) * QuarterHours.Hours;
            profile[index] = (int)Math.Round(WPerMwhFactor * flowsByHour[index][channel] / meteredHours / loadKwh);
        }

        return profile;
    }
}
