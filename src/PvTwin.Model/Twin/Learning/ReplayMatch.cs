using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Energy;

namespace PvTwin.Model.Twin.Learning;

/// <summary>
/// Sizes a battery so that a replay of its latest year delivers what the meters showed. That is no capacity: from totals, fade
/// cannot be told from a reserve, or from a house whose hours differ from the model's.
/// </summary>
internal static class ReplayMatch
{
    private const int MinDays = 60,
        Lanes = 16;
    private const double LeastShare = 0.25,
        ShareStep = 0.0625;

    /// <summary>A replay this near to the meters needs no mending.</summary>
    private const double Tolerance = 0.01;

    /// <param name="days">The battery's, in order.</param>
    /// <param name="limits">Its power and losses.</param>
    /// <returns>The factor on the modelled capacity; null where too little of the battery's work is metered.</returns>
    public static double? Share(MeteredPast past, IEnumerable<PlantDay> days, BatteryLimits limits)
    {
        var year = days.Where(day =>
                day.Battery.CapacityKwh > 0
                && !day.Equipment.Setup.IsFullFeedIn
                && day.FromSlot >= past.Series.FromSlot
                && day.ToSlot <= past.Series.ToSlot
            )
            .Reverse()
            .Where(day =>
                Enumerable
                    .Range(day.FromSlot, day.ToSlot - day.FromSlot)
                    .All(slot => past.BatteryEvidenceAt(slot) != Evidence.None)
            )
            .Take(365)
            .Reverse()
            .ToList();
        var meteredKwh = year.Sum(day =>
            past.Series.Sum(Channel.BatteryDischarge, day.FromSlot, day.ToSlot - day.FromSlot)
        );
        if (year.Count < MinDays || meteredKwh <= 0)
        {
            return null;
        }

        var (replay, at) = (new DriverSeries(year.Sum(day => day.ToSlot - day.FromSlot)), 0);
        foreach (var day in year)
        {
            for (var slot = day.FromSlot; slot < day.ToSlot; slot++)
            {
                replay.Set(
                    at++,
                    QuarterHours.OfYear(slot),
                    Drivers.Behind(past.Series[slot]),
                    1,
                    day.Equipment.Setup,
                    day.Equipment.Setup
                );
            }
        }

        static double ShareOf(double lane) => LeastShare + (lane * ShareStep);
        var modelledKwh = year.Average(day => day.Battery.CapacityKwh);
        var lanes = Enumerable
            .Range(0, Lanes)
            .Select(lane => (limits with { CapacityKwh = ShareOf(lane) * modelledKwh }, double.PositiveInfinity, 0.0));
        var kwh = Array.ConvertAll(replay.Year(1, [.. lanes]), sums => sums.Discharge);
        if (Math.Abs(kwh[(int)((1 - LeastShare) / ShareStep)] - meteredKwh) <= Tolerance * meteredKwh)
        {
            return 1;
        }

        var matching = Array.FindIndex(kwh, replayed => replayed >= meteredKwh) switch
        {
            < 0 => ShareOf(Lanes - 1),
            0 => LeastShare,
            var above => ShareOf(above - ((kwh[above] - meteredKwh) / (kwh[above] - kwh[above - 1]))),
        };

        // One season seldom tries the whole capacity, so part of a year moves it only part of the way.
        return double.Lerp(1, matching, year.Count / 365.0);
    }
}
