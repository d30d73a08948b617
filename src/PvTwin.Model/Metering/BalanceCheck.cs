namespace PvTwin.Model.Metering;

/// <summary>Tells conversion loss from a meter that misses something.</summary>
public static class BalanceCheck
{
    /// <summary>Beyond this share of the energy supplied, a residual is more than conversion loss.</summary>
    private const double TolerableShare = 0.08;

    /// <param name="flows">Totals over a time in which all channels were metered.</param>
    /// <returns>Null if the balance closes well enough.</returns>
    public static string? Warning(EnergyFlows flows)
    {
        var suppliedKwh = flows.Generation + flows.GridImport + flows.BatteryDischarge;
        if (Math.Abs(flows.Residual) <= Math.Max(TolerableShare * suppliedKwh, 0.1))
        {
            return null;
        }

        return $"The energy balance is off by {Math.Abs(flows.Residual):0.#} kWh of {suppliedKwh:0.#} kWh supplied. "
            + (
                flows.Residual > 0
                    ? "A load, such as a wallbox, may be missing from the consumption."
                    : "A source, such as a second inverter, may be missing from the generation."
            );
    }
}
