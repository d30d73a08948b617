namespace PvTwin.Demo;

/// <summary>Gross prices by year of commissioning. They are made up, and only roughly those of their years.</summary>
internal static class SamplePrices
{
    public const decimal BaseFeeEurPerMonth = 10;

    /// <summary>Modules got cheaper fast until this year, and slowly from then on.</summary>
    private const int PvTurningYear = 2013;

    /// <summary>From this year on, a sample states its feed-in tariff and does not rely on the law's tables.</summary>
    private const int FirstYearOfStatedFeedIn = 2027;

    private const decimal StatedFeedInEurPerKwh = 0.07m;

    private static readonly Trend EarlyPvEurPerKwp = new(PvTurningYear, Price: 1900, FallPerYear: 480, Max: 5200);
    private static readonly Trend LatePvEurPerKwp = new(PvTurningYear, Price: 1800, FallPerYear: 60, Min: 1350);
    private static readonly Trend BatteryEurPerKwh = new(Year: 2021, Price: 800, FallPerYear: 60, Min: 550);

    public static decimal PvEur(double peakKwp, int year)
    {
        var eurPerKwp = year < PvTurningYear ? EarlyPvEurPerKwp : LatePvEurPerKwp;
        return RoundToHundreds(peakKwp * eurPerKwp.In(year));
    }

    public static decimal BatteryEur(double usableKwh, int year) =>
        RoundToHundreds(usableKwh * BatteryEurPerKwh.In(year));

    public static decimal ElectricityEurPerKwh(int year)
    {
        const int BaseYear = 2004;
        const decimal BaseEurPerKwh = 0.18m;
        const decimal YearlyRiseEurPerKwh = 0.008m;
        const decimal MaxEurPerKwh = 0.36m;

        return Math.Min(MaxEurPerKwh, BaseEurPerKwh + (YearlyRiseEurPerKwh * (year - BaseYear)));
    }

    /// <returns>Null where the statutory tariff applies.</returns>
    public static decimal? FeedInEurPerKwh(int year) => year >= FirstYearOfStatedFeedIn ? StatedFeedInEurPerKwh : null;

    private static decimal RoundToHundreds(double eur) => 100 * (decimal)Math.Round(eur / 100);

    /// <summary>A price that falls along a straight line through one year, within limits.</summary>
    private sealed record Trend(int Year, int Price, int FallPerYear, int Min = 0, int Max = int.MaxValue)
    {
        public int In(int year) => Math.Clamp(Price - (FallPerYear * (year - Year)), Min, Max);
    }
}
