namespace PvTwin.Model.Metering;

/// <summary>
/// Fills in unknown (NaN) channels from generation + import + discharge = consumption + export + charge.
/// </summary>
internal static class EnergyBalance
{
    private const double Unknown = double.NaN;

    public static int UnknownCount(in EnergyFlows flows) =>
        OneIfUnknown(flows.Generation)
        + OneIfUnknown(flows.Consumption)
        + OneIfUnknown(flows.GridImport)
        + OneIfUnknown(flows.GridExport)
        + OneIfUnknown(flows.BatteryCharge)
        + OneIfUnknown(flows.BatteryDischarge);

    /// <summary>
    /// Solves for one unknown channel, or for the two directions of the grid or the battery, of which the balance gives
    /// only the net. Flows with any other unknowns are returned unchanged.
    /// </summary>
    public static EnergyFlows Solve(in EnergyFlows flows)
    {
        var unknownCount = UnknownCount(flows);
        if (unknownCount is 0 or > 2)
        {
            return flows;
        }

        // Known sources less known sinks. An unknown sink took this much, or an unknown source gave its opposite.
        var residual =
            Or(flows.Generation, 0)
            + Or(flows.GridImport, 0)
            + Or(flows.BatteryDischarge, 0)
            - Or(flows.Consumption, 0)
            - Or(flows.GridExport, 0)
            - Or(flows.BatteryCharge, 0);
        if (unknownCount == 1)
        {
            var closingValues = new EnergyFlows(
                Generation: -residual,
                Consumption: residual,
                GridImport: -residual,
                GridExport: residual,
                BatteryCharge: residual,
                BatteryDischarge: -residual
            );
            return Fill(flows, closingValues);
        }

        var surplus = Math.Max(residual, 0);
        var deficit = Math.Max(-residual, 0);
        if (IsUnknown(flows.GridImport) && IsUnknown(flows.GridExport))
        {
            return flows with { GridImport = deficit, GridExport = surplus };
        }

        if (IsUnknown(flows.BatteryCharge) && IsUnknown(flows.BatteryDischarge))
        {
            return flows with { BatteryCharge = surplus, BatteryDischarge = deficit };
        }

        return flows;
    }

    /// <summary>
    /// Completes flows that the meters leave open, keeping every metered value. Channels are borrowed from
    /// <paramref name="modelled"/> until the balance settles the rest.
    /// </summary>
    public static EnergyFlows Complete(in EnergyFlows metered, in EnergyFlows modelled)
    {
        var flows = Fill(metered, modelled);
        if (IsUnknown(metered.Generation) && IsUnknown(metered.Consumption))
        {
            // The modelled weather is not the real one. So generation is the export plus the modelled self-consumption.
            var generation = flows.GridExport + modelled.Generation - modelled.GridExport;
            return Solve(flows with { Generation = generation, Consumption = Unknown });
        }

        if (IsUnknown(metered.Generation) || IsUnknown(metered.Consumption))
        {
            return Solve(flows with { Generation = metered.Generation, Consumption = metered.Consumption });
        }

        return Solve(flows with { GridImport = metered.GridImport, GridExport = metered.GridExport });
    }

    /// <summary>
    /// Fills in unknown channels under full feed-in, where generation equals export and consumption equals import.
    /// </summary>
    public static EnergyFlows AllSold(in EnergyFlows flows)
    {
        var counterparts = new EnergyFlows(
            Generation: flows.GridExport,
            Consumption: flows.GridImport,
            GridImport: flows.Consumption,
            GridExport: flows.Generation,
            BatteryCharge: 0,
            BatteryDischarge: 0
        );
        return Fill(flows, counterparts);
    }

    /// <summary>The value if it is known, or else the fallback.</summary>
    public static double Or(double value, double fallback) => IsUnknown(value) ? fallback : value;

    private static EnergyFlows Fill(in EnergyFlows flows, in EnergyFlows fallback) =>
        new(
            Or(flows.Generation, fallback.Generation),
            Or(flows.Consumption, fallback.Consumption),
            Or(flows.GridImport, fallback.GridImport),
            Or(flows.GridExport, fallback.GridExport),
            Or(flows.BatteryCharge, fallback.BatteryCharge),
            Or(flows.BatteryDischarge, fallback.BatteryDischarge)
        );

    private static bool IsUnknown(double value) => double.IsNaN(value);

    private static int OneIfUnknown(double value) => IsUnknown(value) ? 1 : 0;
}
