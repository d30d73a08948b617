using System.Runtime.CompilerServices;
using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Plants;

/// <summary>
/// A quarter-hour as it would be without a battery, in kWh. Any battery can be simulated on it. Surplus and deficit
/// are both above zero where sun and load took turns within the interval.
/// </summary>
/// <param name="Surplus">Generation that the house could not use at once.</param>
/// <param name="Deficit">Consumption that generation did not meet at once.</param>
internal readonly record struct ResidualLoad(double Generation, double Consumption, double Surplus, double Deficit)
{
    /// <summary>The residual load of generation and consumption that are steady within the interval.</summary>
    public static ResidualLoad Of(double generation, double consumption) =>
        new(
            generation,
            consumption,
            Surplus: Math.Max(generation - consumption, 0),
            Deficit: Math.Max(consumption - generation, 0)
        );

    /// <summary>Takes the real battery out of metered flows, and with it whatever it charged from the grid.</summary>
    public static ResidualLoad WithoutBattery(in EnergyFlows flows)
    {
        var beyondSolar = flows.BatteryCharge + flows.GridExport - flows.Generation - flows.BatteryDischarge;
        var maxFromGrid = Math.Min(flows.BatteryCharge, flows.GridImport);
        var gridCharge = Math.Max(0, Math.Min(beyondSolar, maxFromGrid));
        return new ResidualLoad(
            flows.Generation,
            flows.Consumption,
            Surplus: flows.GridExport + flows.BatteryCharge - gridCharge,
            Deficit: flows.GridImport + flows.BatteryDischarge - gridCharge
        );
    }

    /// <summary>The battery takes what it can of surplus and deficit, and the grid the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EnergyFlows Dispatch(ref BatteryState battery, in BatteryLimits limits)
    {
        var (charge, discharge) = battery.Step(Surplus, Deficit, limits);
        return new EnergyFlows(Generation, Consumption, Deficit - discharge, Surplus - charge, charge, discharge);
    }
}
