namespace PvTwin.Model.Metering;

/// <summary>Fills in unknown (NaN) channels from generation + import + discharge = consumption + export + charge.</summary>
internal static class EnergyBalance
{
    public static int UnknownCount(in EnergyFlows flows) =>
        Unknown(flows.Generation)
        + Unknown(flows.Consumption)
        + Unknown(flows.GridImport)
        + Unknown(flows.GridExport)
        + Unknown(flows.BatteryCharge)
        + Unknown(flows.BatteryDischarge);

    /// <summary>
    /// Solves for one unknown channel, or for the two directions of the grid or the battery, of which the balance
    /// gives only the net. Anything more open is returned as it came.
    /// </summary>
    public static EnergyFlows Solve(in EnergyFlows flows)
    {
        var unknown = UnknownCount(flows);
        if (unknown is 0 or > 2)
        {
            return flows;
        }

        var spare =
            Or(flows.Generation, 0)
            + Or(flows.GridImport, 0)
            + Or(flows.BatteryDischarge, 0)
            - Or(flows.Consumption, 0)
            - Or(flows.GridExport, 0)
            - Or(flows.BatteryCharge, 0);
        if (unknown == 1)
        {
            return Fill(flows, new EnergyFlows(-spare, spare, -spare, spare, spare, -spare));
        }

        var (over, under) = (Math.Max(spare, 0), Math.Max(-spare, 0));
        if (double.IsNaN(flows.GridImport) && double.IsNaN(flows.GridExport))
        {
            return flows with { GridImport = under, GridExport = over };
        }

        return double.IsNaN(flows.BatteryCharge) && double.IsNaN(flows.BatteryDischarge)
            ? flows with
            {
                BatteryCharge = over,
                BatteryDischarge = under,
            }
            : flows;
    }

    /// <summary>
    /// Completes flows that the meters leave open, keeping every metered value. Channels are borrowed from
    /// <paramref name="modelled"/> until the balance settles the rest.
    /// </summary>
    public static EnergyFlows Complete(in EnergyFlows metered, in EnergyFlows modelled)
    {
        var flows = Fill(metered, modelled);
        if (double.IsNaN(metered.Generation) && double.IsNaN(metered.Consumption))
        {
            // The model's weather is not the real one, so only its own use is borrowed, not its generation.
            var generation = flows.GridExport + modelled.Generation - modelled.GridExport;
            return Solve(flows with { Generation = generation, Consumption = double.NaN });
        }

        return Solve(
            double.IsNaN(metered.Generation) || double.IsNaN(metered.Consumption)
                ? flows with
                {
                    Generation = metered.Generation,
                    Consumption = metered.Consumption,
                }
                : flows with
                {
                    GridImport = metered.GridImport,
                    GridExport = metered.GridExport,
                }
        );
    }

    /// <summary>Under full feed-in, generation and export stand for each other, as do consumption and import.</summary>
    public static EnergyFlows AllSold(in EnergyFlows flows) =>
        Fill(flows, new(flows.GridExport, flows.GridImport, flows.Consumption, flows.Generation, 0, 0));

    public static double Or(double value, double fallback) => double.IsNaN(value) ? fallback : value;

    private static EnergyFlows Fill(in EnergyFlows flows, in EnergyFlows fallback) =>
        new(
            Or(flows.Generation, fallback.Generation),
            Or(flows.Consumption, fallback.Consumption),
            Or(flows.GridImport, fallback.GridImport),
            Or(flows.GridExport, fallback.GridExport),
            Or(flows.BatteryCharge, fallback.BatteryCharge),
            Or(flows.BatteryDischarge, fallback.BatteryDischarge)
        );

    private static int Unknown(double value) => double.IsNaN(value) ? 1 : 0;
}
