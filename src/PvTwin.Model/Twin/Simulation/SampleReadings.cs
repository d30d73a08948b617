using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Plants;

namespace PvTwin.Model.Twin.Energy;

/// <summary>What the meters of a made-up system would have recorded. The same seed gives the same readings.</summary>
public static class SampleReadings
{
    /// <summary>
    /// Each day borrows its weather and its load from a day of the typical year at most this far away.
    /// </summary>
    private const int MaxShiftDays = 10;

    private static readonly Channel[] ChannelsWithoutBattery =
    [
        Channel.Generation,
        Channel.Consumption,
        Channel.GridImport,
        Channel.GridExport,
    ];

    /// <summary>
    /// Quarter-hours from <paramref name="from"/> or commissioning, whichever is later, to <paramref name="to"/>,
    /// excluded.
    /// </summary>
    public static MeterReadings For(SystemFacts facts, MarketData market, DateOnly from, DateOnly to, ulong seed)
    {
        var system = new PvSystem(facts, market);
        var plant = Plant.Of(system, SiteYear.Of(system), PlantCalibration.None);
        var model = HouseModel.Of(plant);
        IEnumerable<Channel> channels = system.Hardware.Batteries.Count > 0 ? Channels.All : ChannelsWithoutBattery;
        var readings = channels.ToDictionary(channel => channel, _ => new List<Reading>());

        var random = new SeededRandom(seed);
        var battery = default(BatteryState);
        foreach (var day in plant.DaysUntil(to).Where(day => day.Date >= from))
        {
            var weatherShift = ShiftSlots(random.Next());
            var loadShift = ShiftSlots(random.Next());
            foreach (var slot in day.Slots)
            {
                var generationKwh = model.GenerationKwh((slot + weatherShift).OfYear, day.Equipment);
                var consumptionKwh = model.ConsumptionKwh((slot + loadShift).OfYear, day.Profile);
                var flows = HouseModel.Flows(generationKwh, consumptionKwh, day, ref battery);
                Record(readings, slot, flows, StateOfCharge(day, battery));
            }
        }

        return new MeterReadings(
            readings.ToDictionary(entry => entry.Key, IReadOnlyList<Reading> (entry) => entry.Value)
        );
    }

    /// <param name="uniform">A random number from 0 to 1.</param>
    private static int ShiftSlots(double uniform)
    {
        var days = (int)(uniform * ((2 * MaxShiftDays) + 1)) - MaxShiftDays;
        return days * QuarterHours.PerDay;
    }

    private static void Record(
        Dictionary<Channel, List<Reading>> readings,
        Slot slot,
        in EnergyFlows flows,
        double stateOfCharge
    )
    {
        var start = slot.StartUnixSeconds;
        foreach (var (channel, values) in readings)
        {
            var value = channel == Channel.StateOfCharge ? stateOfCharge : Math.Max(0, flows[channel]);
            values.Add(new Reading(start, start + QuarterHours.Seconds, value));
        }
    }

    /// <summary>In whole per cent, as batteries report it.</summary>
    private static double StateOfCharge(PlantDay day, BatteryState battery)
    {
        if (day.Equipment.Battery?.Spec is not { } spec || day.Battery.CapacityKwh <= 0)
        {
            return 0;
        }

        var filledShare = Math.Min(1, battery.StoredKwh / day.Battery.CapacityKwh);
        var state = double.Lerp(spec.MinStateOfCharge ?? 0, spec.MaxStateOfCharge ?? 1, filledShare);
        return Math.Round(state, digits: 2);
    }
}
