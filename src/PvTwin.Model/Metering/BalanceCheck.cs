using PvTwin.Model.Words;

namespace PvTwin.Model.Metering;

/// <summary>Tells conversion loss from a meter that misses something.</summary>
public static class BalanceCheck
{
    /// <summary>Beyond this share of the energy supplied, a residual is more than conversion loss.</summary>
    private const double TolerableShare = 0.08;

    /// <summary>A residual this small passes, however little energy was supplied.</summary>
    private const double NegligibleKwh = 0.1;

    /// <param name="flows">Totals over a time in which all channels were metered.</param>
    /// <returns>Null if the balance closes well enough.</returns>
    public static string? Warning(EnergyFlows flows) => WarningMessage(flows)?.English;

    /// <inheritdoc cref="Warning"/>
    internal static Message? WarningMessage(EnergyFlows flows)
    {
        var suppliedKwh = flows.Generation + flows.GridImport + flows.BatteryDischarge;
        var tolerableKwh = Math.Max(TolerableShare * suppliedKwh, NegligibleKwh);
        var imbalanceKwh = Math.Abs(flows.Residual);
        if (imbalanceKwh <= tolerableKwh)
        {
            return null;
        }

        return flows.Residual > 0
            ? ReadingsCheckMessages.LoadMissing(imbalanceKwh, suppliedKwh)
            : ReadingsCheckMessages.SourceMissing(imbalanceKwh, suppliedKwh);
    }
}
