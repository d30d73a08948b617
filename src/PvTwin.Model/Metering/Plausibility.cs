namespace PvTwin.Model.Metering;

/// <summary>Bounds that no real day passes. They are PvTwin's own choice, wide enough for a system whose size is given as half.</summary>
internal static class Plausibility
{
    /// <summary>The best days in Germany yield about 7.5 kWh per kWp.</summary>
    private const double MaxDailyKwhPerKwp = 15;

    /// <summary>A house connection of 3 × 63 A, at its limit all day.</summary>
    private const double MaxDailyHouseKwh = 1040;

    /// <summary>No quarter-hour holds more than this share of a day's limit: 2.5 kW per kWp, or 173 kW of load.</summary>
    public const double MaxQuarterHourShare = 1 / 24.0;

    /// <summary>A larger roof may stand on a business, whose own figures then count.</summary>
    public static double MaxDailyKwh(Channel channel, double peakKwp, double annualConsumptionKwh) =>
        channel is Channel.Generation or Channel.GridExport
            ? MaxDailyKwhPerKwp * peakKwp
            : Math.Max(MaxDailyHouseKwh, Math.Max(100 * peakKwp, annualConsumptionKwh / 30));
}
