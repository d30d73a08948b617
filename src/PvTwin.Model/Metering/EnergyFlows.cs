namespace PvTwin.Model.Metering;

/// <summary>
/// The six energy channels over some period, in kWh. Import and export can both be above zero, as can charge and
/// discharge. A channel that follows from meters which disagree may be slightly negative. NaN means not known.
/// </summary>
public readonly record struct EnergyFlows(
    double Generation,
    double Consumption,
    double GridImport,
    double GridExport,
    double BatteryCharge,
    double BatteryDischarge
)
{
    /// <summary>What the house did not have to buy. Grid energy lost in the battery lowers it.</summary>
    public double SelfConsumed => Consumption - GridImport;

    /// <summary>
    /// Sources less sinks: zero for perfect meters, a few per cent where conversion losses go unmetered.
    /// </summary>
    public double Residual => Generation + GridImport + BatteryDischarge - Consumption - GridExport - BatteryCharge;

    public double this[Channel channel] =>
        channel switch
        {
            Channel.Generation => Generation,
            Channel.Consumption => Consumption,
            Channel.GridImport => GridImport,
            Channel.GridExport => GridExport,
            Channel.BatteryCharge => BatteryCharge,
            Channel.BatteryDischarge => BatteryDischarge,
            _ => throw new ArgumentOutOfRangeException(nameof(channel), channel, "Not an energy channel."),
        };

    public static EnergyFlows operator +(EnergyFlows a, EnergyFlows b) =>
        new(
            a.Generation + b.Generation,
            a.Consumption + b.Consumption,
            a.GridImport + b.GridImport,
            a.GridExport + b.GridExport,
            a.BatteryCharge + b.BatteryCharge,
            a.BatteryDischarge + b.BatteryDischarge
        );

    public static EnergyFlows operator *(EnergyFlows flows, double factor) =>
        new(
            flows.Generation * factor,
            flows.Consumption * factor,
            flows.GridImport * factor,
            flows.GridExport * factor,
            flows.BatteryCharge * factor,
            flows.BatteryDischarge * factor
        );
}
