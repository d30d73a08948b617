using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>The six energy channels for a run of quarter-hours, in kWh, NaN where unknown. <c>ToSlot</c> is excluded.</summary>
internal sealed class ChannelSeries
{
    private readonly float[][] kwh;

    public ChannelSeries(int fromSlot, int toSlot)
    {
        (FromSlot, ToSlot) = (fromSlot, Math.Max(fromSlot, toSlot));
        kwh = [.. Channels.Energy.Select(_ => GC.AllocateUninitializedArray<float>(ToSlot - FromSlot))];
        Array.ForEach(kwh, channel => Array.Fill(channel, float.NaN));
    }

    public int FromSlot { get; }

    public int ToSlot { get; }

    public EnergyFlows this[int slot]
    {
        get
        {
            var at = slot - FromSlot;
            return new EnergyFlows(kwh[0][at], kwh[1][at], kwh[2][at], kwh[3][at], kwh[4][at], kwh[5][at]);
        }
        set
        {
            var at = slot - FromSlot;
            (kwh[0][at], kwh[1][at], kwh[2][at]) = (
                (float)value.Generation,
                (float)value.Consumption,
                (float)value.GridImport
            );
            (kwh[3][at], kwh[4][at], kwh[5][at]) = (
                (float)value.GridExport,
                (float)value.BatteryCharge,
                (float)value.BatteryDischarge
            );
        }
    }

    /// <summary>One channel, with <see cref="FromSlot"/> at index 0.</summary>
    public float[] Of(Channel channel) => kwh[(int)channel];

    public EnergyFlows Sum(int slot, int count)
    {
        double Of(int channel) => Series.Sum(kwh[channel].AsSpan(slot - FromSlot, count));
        return new EnergyFlows(Of(0), Of(1), Of(2), Of(3), Of(4), Of(5));
    }

    public double Sum(Channel channel, int slot, int count) => Series.Sum(Of(channel).AsSpan(slot - FromSlot, count));

    public double Dot(Channel channel, int slot, ReadOnlySpan<float> weights) =>
        Series.Dot(Of(channel).AsSpan(slot - FromSlot, weights.Length), weights);

    /// <summary>The flows with a battery that is wholly unmetered taken as idle.</summary>
    public static EnergyFlows WithIdleBattery(in EnergyFlows flows) =>
        double.IsNaN(flows.BatteryCharge) && double.IsNaN(flows.BatteryDischarge)
            ? flows with
            {
                BatteryCharge = 0,
                BatteryDischarge = 0,
            }
            : flows;
}
