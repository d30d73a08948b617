using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.Calibration;

/// <summary>
/// Finds the factor on a battery's modelled capacity at which a replay of its latest year gives the metered discharge.
/// The factor is not a state of health: totals cannot tell fade from a reserve, or from a load profile that differs
/// from the model's. The thresholds are PvTwin's own choice.
/// </summary>
internal static class ReplayMatch
{
    private const int MinDays = 60;

    // The sizes that are tried, as shares of the modelled capacity.
    private const int SizeCount = 16;
    private const double SmallestShare = 0.25;
    private const double ShareStep = 0.0625;

    /// <summary>The index of the size that is the modelled capacity itself.</summary>
    private const int ModelledSizeIndex = (int)((1 - SmallestShare) / ShareStep);

    /// <summary>The series holds generation as a share of the annual yield. A yield of 1 leaves it in kWh.</summary>
    private const double UnitYieldKwh = 1;

    /// <summary>A replay this near to the meters needs no correction.</summary>
    private const double Tolerance = 0.01;

    /// <param name="days">The days on which the battery was installed, in order.</param>
    /// <param name="limits">The battery's power and losses.</param>
    /// <returns>The factor on the modelled capacity; null where too little of the battery's work is metered.</returns>
    public static double? Share(CompletedReadings readings, IEnumerable<PlantDay> days, BatteryLimits limits)
    {
        var newestFirst = days.Reverse().Where(day => IsBatteryMetered(day, readings));
        var year = newestFirst.Take(QuarterHours.DaysPerYear).Reverse().ToList();
        var meteredKwh = year.Sum(day => readings.Flows.Sum(Channel.BatteryDischarge, day.Slots));
        if (year.Count < MinDays || meteredKwh <= 0)
        {
            return null;
        }

        var replayedKwh = DischargeBySize(year, readings, limits);
        if (Math.Abs(replayedKwh[ModelledSizeIndex] - meteredKwh) <= Tolerance * meteredKwh)
        {
            return 1;
        }

        // One season seldom uses the full capacity, so the correction is weighted by the share of a year metered.
        var trust = year.Count / (double)QuarterHours.DaysPerYear;
        return double.Lerp(1, MatchingShare(replayedKwh, meteredKwh), trust);
    }

    private static bool IsBatteryMetered(PlantDay day, CompletedReadings readings) =>
        day.HasWorkingBattery
        && readings.Slots.Contains(day.Slots)
        && day.Slots.AsEnumerable().All(slot => readings.BatteryEvidenceAt(slot) != Evidence.None);

    private static double[] DischargeBySize(List<PlantDay> days, CompletedReadings readings, BatteryLimits limits)
    {
        var replay = new ResidualLoadSeries(days.Sum(day => day.Slots.Count));
        var at = 0;
        foreach (var day in days)
        {
            foreach (var slot in day.Slots)
            {
                var recorded = ResidualLoad.WithoutBattery(readings.Flows[slot]);
                replay.Set(at, slot.OfYear, recorded, UnitYieldKwh, from: day.Profile, to: day.Profile);
                at++;
            }
        }

        var modelledKwh = days.Average(day => day.Battery.CapacityKwh);
        var sizes = Enumerable
            .Range(0, SizeCount)
            .Select(sizeIndex => new DispatchCase(limits with { CapacityKwh = ShareOf(sizeIndex) * modelledKwh }));
        return Array.ConvertAll(replay.Simulate(UnitYieldKwh, [.. sizes]), totals => totals.Discharge);
    }

    /// <summary>Interpolates between the two sizes on either side of the metered discharge.</summary>
    private static double MatchingShare(double[] replayedKwh, double meteredKwh)
    {
        var above = Array.FindIndex(replayedKwh, kwh => kwh >= meteredKwh);
        if (above < 0)
        {
            return ShareOf(SizeCount - 1);
        }

        if (above == 0)
        {
            return SmallestShare;
        }

        var excessSteps = (replayedKwh[above] - meteredKwh) / (replayedKwh[above] - replayedKwh[above - 1]);
        return ShareOf(above - excessSteps);
    }

    private static double ShareOf(double sizeIndex) => SmallestShare + (sizeIndex * ShareStep);
}
