namespace PvTwin.Model.Twin.Facts;

/// <summary>Registered facts that are within their ranges, yet more likely a slip than true. The limits are PvTwin's own choice.</summary>
internal static class Doubts
{
    public static IEnumerable<string> On(SystemSpec spec)
    {
        if (!spec.Site.IsInGermany())
        {
            yield return "The site lies outside Germany. German law and German weather are applied all the same.";
        }

        if (
            (double)spec.Investment.PvGrossEur / spec.Arrays.Sum(array => array.PeakKwp)
            is var perKwp
                and (> 0 and < 100 or > 15_000)
        )
        {
            yield return $"The price comes to {perKwp:0.##} € per kWp, which is hardly possible. Check investment.pvGrossEur and the peak power.";
        }

        if (
            (double?)spec.Investment.BatteryGrossEur / spec.Battery?.UsableKwh
            is { } perKwh
                and (> 0 and < 20 or > 10_000)
        )
        {
            yield return $"The battery's price comes to {perKwh:0.##} € per kWh, which is hardly possible. Check investment.batteryGrossEur and its size.";
        }

        if (spec.AnnualConsumptionKwh is { } kwh and > 0 and < 100)
        {
            yield return $"A consumption of {kwh:0.##} kWh a year is hardly possible. Give annualConsumptionKwh in kWh, without a thousands mark.";
        }
    }
}
