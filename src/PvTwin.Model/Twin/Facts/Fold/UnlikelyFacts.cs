using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// Warns of registered facts that are within their ranges, yet more likely a typing error than true. The limits are
/// PvTwin's own choice. A value of zero is taken as meant.
/// </summary>
internal static class UnlikelyFacts
{
    private const double MinPvEurPerKwp = 100;
    private const double MaxPvEurPerKwp = 15_000;
    private const double MinBatteryEurPerKwh = 20;
    private const double MaxBatteryEurPerKwh = 10_000;
    private const double MinConsumptionKwhPerYear = 100;

    public static IEnumerable<Message> In(SystemSpec spec)
    {
        if (!spec.Site.IsInGermany())
        {
            yield return UnlikelyFactMessages.SiteAbroad();
        }

        var pvEurPerKwp = (double)spec.Investment.PvGrossEur / spec.TotalPeakKwp();
        if (pvEurPerKwp is (> 0 and < MinPvEurPerKwp) or > MaxPvEurPerKwp)
        {
            yield return UnlikelyFactMessages.PvPrice(pvEurPerKwp);
        }

        var batteryEurPerKwh = (double?)spec.Investment.BatteryGrossEur / spec.Battery?.UsableKwh;
        if (batteryEurPerKwh is (> 0 and < MinBatteryEurPerKwh) or > MaxBatteryEurPerKwh)
        {
            yield return UnlikelyFactMessages.BatteryPrice(batteryEurPerKwh.Value);
        }

        if (spec.AnnualConsumptionKwh is > 0 and < MinConsumptionKwhPerYear)
        {
            yield return UnlikelyFactMessages.Consumption(spec.AnnualConsumptionKwh.Value);
        }
    }
}
