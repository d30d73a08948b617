using System.Runtime.CompilerServices;
using PvTwin.Model.Batteries;
using PvTwin.Model.Metering;

namespace PvTwin.Model.Twin.Energy;

/// <summary>A quarter-hour as it would be without a battery, in kWh. Any battery can be simulated on it.</summary>
internal readonly record struct Drivers(double Generation, double Consumption, double Surplus, double Deficit)
{
    public static Drivers Net(double generation, double consumption) =>
        new(generation, consumption, Math.Max(generation - consumption, 0), Math.Max(consumption - generation, 0));

    /// <summary>Surplus is export + charge and deficit is import + discharge, both less what was charged from the grid.</summary>
    public static Drivers Behind(in EnergyFlows flows)
    {
        var beyondSolar = flows.BatteryCharge + flows.GridExport - flows.Generation - flows.BatteryDischarge;
        var gridCharge = Math.Max(0, Math.Min(beyondSolar, Math.Min(flows.BatteryCharge, flows.GridImport)));
        return new Drivers(
            flows.Generation,
            flows.Consumption,
            flows.GridExport + flows.BatteryCharge - gridCharge,
            flows.GridImport + flows.BatteryDischarge - gridCharge
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EnergyFlows Dispatch(ref BatteryState battery, in BatteryLimits limits)
    {
        var (charge, discharge) = battery.Step(Surplus, Deficit, limits);
        return new EnergyFlows(Generation, Consumption, Deficit - discharge, Surplus - charge, charge, discharge);
    }
}
