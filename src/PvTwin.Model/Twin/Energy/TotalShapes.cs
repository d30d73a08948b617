using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>The weights by which totals are shared among quarter-hours: a simulated run of the house.</summary>
internal sealed class TotalShapes
{
    /// <summary>The battery and the grid share each surplus and deficit, and the model may split them wrongly or know of no battery.</summary>
    private const double RivalWeight = 0.05;

    /// <summary>Energy finds a likely hour even where the model has no surplus or deficit. More would let any battery carry it within the hour.</summary>
    private const double SunAndLoadWeight = 0.002;

    private const double FloorKwh = 1e-7;

    private readonly IReadOnlyList<PlantDay> days;
    private readonly ChannelSeries simulated;
    private readonly Dictionary<Channel, float[]> weights = [];

    private TotalShapes(
        IReadOnlyList<PlantDay> days,
        ChannelSeries over,
        Func<int, PlantDay, (double GenerationKwh, double ConsumptionKwh)> house
    )
    {
        (this.days, simulated) = (days, new ChannelSeries(over.FromSlot, over.ToSlot));
        var battery = default(BatteryState);
        foreach (var day in days)
        {
            for (var slot = Math.Max(day.FromSlot, over.FromSlot); slot < Math.Min(day.ToSlot, over.ToSlot); slot++)
            {
                var (generationKwh, consumptionKwh) = house(slot, day);
                simulated[slot] = SyntheticYear.Flows(generationKwh, consumptionKwh, day, ref battery);
            }
        }
    }

    /// <summary>From the typical year alone.</summary>
    public static TotalShapes Of(SyntheticYear model, IReadOnlyList<PlantDay> days, ChannelSeries over) =>
        new(days, over, (slot, day) =>
            (
                model.GenerationKwh(QuarterHours.OfYear(slot), day.Equipment),
                model.ConsumptionKwh(QuarterHours.OfYear(slot), day.Equipment.Setup)
            )
        );

    /// <summary>
    /// The run with the house's own generation and consumption where they are metered. Where one is not, it is scaled to the balance
    /// of each stretch. So export follows the real sun, and the seasons of export and import follow the real size of the load.
    /// </summary>
    /// <param name="merged">The meters, with their totals spread by these shapes.</param>
    public TotalShapes FittedTo(ChannelSeries merged, TotalCover cover)
    {
        var (generation, consumption) = (
            Balanced(Channel.Generation, merged, cover),
            Balanced(Channel.Consumption, merged, cover)
        );
        FollowGrid(generation, (Channel.Generation, Channel.GridExport, Channel.BatteryCharge), merged, cover);
        FollowGrid(consumption, (Channel.Consumption, Channel.GridImport, Channel.BatteryDischarge), merged, cover);
        return new TotalShapes(days, merged, (slot, _) =>
            (generation[slot - merged.FromSlot], consumption[slot - merged.FromSlot])
        );
    }

    /// <summary>All above zero, with the series' first slot at index 0.</summary>
    public float[] Of(Channel channel)
    {
        if (weights.TryGetValue(channel, out var known))
        {
            return known;
        }

        var (rival, source) = channel switch
        {
            Channel.GridExport => (Channel.BatteryCharge, Channel.Generation),
            Channel.BatteryCharge => (Channel.GridExport, Channel.Generation),
            Channel.GridImport => (Channel.BatteryDischarge, Channel.Consumption),
            Channel.BatteryDischarge => (Channel.GridImport, Channel.Consumption),
            _ => (channel, channel),
        };
        var (ownKwh, rivalKwh, sourceKwh) = (simulated.Of(channel), simulated.Of(rival), simulated.Of(source));
        var blend = weights[channel] = new float[ownKwh.Length];
        for (var at = 0; at < blend.Length; at++)
        {
            blend[at] = (float)(
                ownKwh[at] + (RivalWeight * rivalKwh[at]) + (SunAndLoadWeight * sourceKwh[at]) + FloorKwh
            );
        }

        return blend;
    }

    private float[] Balanced(Channel channel, ChannelSeries merged, TotalCover cover)
    {
        var (kwh, typical) = ((float[])merged.Of(channel).Clone(), simulated.Of(channel));
        foreach (
            var (from, to) in cover.Stretches(
                Channel.GridImport,
                Channel.GridExport,
                Channel.BatteryCharge,
                Channel.BatteryDischarge
            )
        )
        {
            var (balancedKwh, typicalKwh) = (0.0, FloorKwh);
            for (var slot = from; slot < to; slot += QuarterHours.PerDay)
            {
                var count = Math.Min(QuarterHours.PerDay, to - slot);
                if (merged.Sum(slot, count) is var given && double.IsNaN(given[channel]))
                {
                    var modelled = simulated.Sum(slot, count);
                    (balancedKwh, typicalKwh) = (
                        balancedKwh + EnergyBalance.Complete(given, modelled)[channel],
                        typicalKwh + modelled[channel]
                    );
                }
            }

            var factor = (float)(Math.Max(0, balancedKwh) / typicalKwh);
            for (var at = from - merged.FromSlot; at < to - merged.FromSlot; at++)
            {
                kwh[at] = float.IsNaN(kwh[at]) ? factor * typical[at] : kwh[at];
            }
        }

        return kwh;
    }

    /// <summary>
    /// Reshapes totals of generation, or consumption, around what the grid's meter tells in more detail: what went through it and the
    /// battery, and the rest as the model's own use.
    /// </summary>
    private void FollowGrid(
        float[] kwh,
        (Channel Whole, Channel Grid, Channel Battery) of,
        ChannelSeries merged,
        TotalCover cover
    )
    {
        var (typical, grid, battery) = (simulated.Of(of.Whole), merged.Of(of.Grid), merged.Of(of.Battery));
        double Metered(int at) => grid[at] + EnergyBalance.Or(battery[at], 0);
        double Own(int at) =>
            Math.Max(
                0,
                typical[at] - simulated.Of(of.Grid)[at] - (float.IsNaN(battery[at]) ? 0 : simulated.Of(of.Battery)[at])
            );
        foreach (var (from, to) in cover.Stretches(of.Whole))
        {
            var shares = Enumerable
                .Range(from - merged.FromSlot, to - from)
                .Where(at => cover.Holds(merged.FromSlot + at, of.Whole))
                .ToList();
            if (shares.Count == 0 || !cover.IsFinerThan(of.Grid, from, to))
            {
                continue;
            }

            // The total says the less about own use, the more of it falls outside the grid's readings.
            var known = shares.FindAll(at => !float.IsNaN(grid[at]));
            var ownFactor = double.Lerp(
                1,
                Math.Max(0, known.Sum(at => kwh[at] - Metered(at))) / (known.Sum(Own) + FloorKwh),
                known.Count / (double)shares.Count
            );
            foreach (var day in known.Chunk(QuarterHours.PerDay))
            {
                var level =
                    day.Sum(at => Metered(at) + (ownFactor * Own(at))) / (day.Sum(at => typical[at]) + FloorKwh);
                Array.ForEach(day, at =>
                    kwh[at] = (float)(
                        cover.Holds(merged.FromSlot + at, of.Grid)
                            ? level * typical[at]
                            : Metered(at) + (ownFactor * Own(at))
                    )
                );
            }
        }
    }
}
