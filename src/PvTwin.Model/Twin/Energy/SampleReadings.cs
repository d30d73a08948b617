using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Energy;

/// <summary>What the meters of a made-up system would have recorded. The same seed gives the same readings.</summary>
public static class SampleReadings
{
    /// <summary>Each day borrows its weather and its load from a day of the synthetic year at most this far away.</summary>
    private const int MaxShiftDays = 10;

    /// <summary>Quarter-hours from <paramref name="from"/> or commissioning, whichever is later, to <paramref name="to"/>, excluded.</summary>
    public static MeterReadings For(SystemFacts facts, MarketData market, DateOnly from, DateOnly to, ulong seed)
    {
        var system = new PvSystem(facts, market);
        var plant = new Plant(system, new Surroundings(system));
        var year = SyntheticYear.Of(plant);
        var readings = Channels
            .All.Take(system.Hardware.Batteries.Count > 0 ? 7 : 4)
            .ToDictionary(channel => channel, _ => new List<Reading>());
        var (random, battery) = (new SeededRandom(seed), default(BatteryState));
        int Shift() => ((int)(random.Next() * ((2 * MaxShiftDays) + 1)) - MaxShiftDays) * QuarterHours.PerDay;
        foreach (var day in plant.DaysUntil(to).Where(day => day.Date >= from))
        {
            var (weatherShift, loadShift) = (Shift(), Shift());
            for (var slot = day.FromSlot; slot < day.ToSlot; slot++)
            {
                var flows = SyntheticYear.Flows(
                    year.GenerationKwh(QuarterHours.OfYear(slot + weatherShift), day.Equipment),
                    year.ConsumptionKwh(QuarterHours.OfYear(slot + loadShift), day.Equipment.Setup),
                    day,
                    ref battery
                );
                var start = (long)slot * QuarterHours.Seconds;
                foreach (var (channel, list) in readings)
                {
                    var value =
                        channel == Channel.StateOfCharge ? StateOfCharge(day, battery) : Math.Max(0, flows[channel]);
                    list.Add(new Reading(start, start + QuarterHours.Seconds, value));
                }
            }
        }

        return new MeterReadings(
            readings.ToDictionary(entry => entry.Key, IReadOnlyList<Reading> (entry) => entry.Value)
        );
    }

    /// <summary>In whole per cent, as batteries report it.</summary>
    private static double StateOfCharge(PlantDay day, BatteryState battery) =>
        day.Equipment.Battery?.Spec is { } spec && day.Battery.CapacityKwh > 0
            ? Math.Round(
                double.Lerp(
                    spec.MinStateOfCharge ?? 0,
                    spec.MaxStateOfCharge ?? 1,
                    Math.Min(1, battery.StoredKwh / day.Battery.CapacityKwh)
                ),
                2
            )
            : 0;
}
