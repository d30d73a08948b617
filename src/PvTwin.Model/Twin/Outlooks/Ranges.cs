namespace PvTwin.Model.Twin.Outlooks;

/// <summary>
/// How far the figures may move with weather, prices, consumption and ageing, and with what the readings leave open.
/// </summary>
/// <param name="BatteryBreakEvenOn">Of the replacement, or without a battery, of the retrofit.</param>
/// <param name="NextYearEur">Savings plus feed-in pay in the twelve months from <c>asOf</c>.</param>
public sealed record Ranges(
    int Draws,
    Percentiles NpvEur,
    DatePercentiles PaybackOn,
    DatePercentiles BatteryBreakEvenOn,
    DatePercentiles BatteryBestOn,
    Percentiles NextYearEur,
    IReadOnlyList<YearRange> Years
);

/// <param name="CumulativeEur">The sum of the ledger up to the year's end.</param>
public sealed record YearRange(int Year, Percentiles CumulativeEur);
