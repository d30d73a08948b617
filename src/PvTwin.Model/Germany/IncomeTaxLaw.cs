namespace PvTwin.Model.Germany;

public enum Depreciation
{
    /// <summary>5 % a year, by month, § 7(1) EStG.</summary>
    Linear,

    /// <summary>Linear, plus the whole special allowance of § 7g(5) EStG in the first year.</summary>
    Special,

    /// <summary>A share of the book value, § 7(2) EStG, changing to linear once that is more.</summary>
    Declining,
}

/// <summary>The rules of the Einkommensteuergesetz for a PV system run as a trade.</summary>
internal static class IncomeTaxLaw
{
    /// <summary>The useful life in the tax authorities' depreciation table.</summary>
    private const int LifeMonths = 240;

    /// <summary>§§ 3 no. 72, 52(4) EStG. Exceeding a limit loses the whole exemption.</summary>
    /// <param name="lastExtendedOn">Sets the limit for each unit of a building with several.</param>
    public static bool IsExempt(
        MarketData market,
        int year,
        DateOnly lastExtendedOn,
        double peakKwp,
        int units,
        double otherKwp
    ) =>
        peakKwp + otherKwp <= market.Rate(Rates.ExemptKwpPerOwner, Dates.YearEnd(year))
        && peakKwp
            <= (
                units == 1
                    ? market.Rate(Rates.ExemptKwp, Dates.YearEnd(year))
                    : units * market.Rate(Rates.ExemptKwpPerUnit, lastExtendedOn)
            );

    /// <summary>Liebhaberei on request, BMF letter of 2021-10-29.</summary>
    public static bool MayOptOut(DateOnly commissionedOn, double ownersKwp, int fromYear) =>
        ownersKwp <= 10 && (commissionedOn.Year >= 2004 || fromYear > commissionedOn.Year + 20);

    /// <summary>The shares of the cost that are written off in the year of purchase and the twenty after it.</summary>
    /// <param name="firstMonth">From 1; it counts in full, § 7(1) EStG.</param>
    /// <param name="rate">The special allowance or the declining rate.</param>
    public static double[] DepreciationShares(Depreciation method, int firstMonth, double rate)
    {
        var (shares, bookValue, monthsLeft) = (new double[21], 1.0, LifeMonths);
        for (var year = 0; monthsLeft > 0; year++)
        {
            var months = Math.Min(monthsLeft, year == 0 ? 13 - firstMonth : 12);

            // After the five years of the special allowance, the rest is spread over the remaining life, § 7a(9) EStG.
            var even = bookValue * months / monthsLeft;
            shares[year] = method switch
            {
                Depreciation.Special when year < 5 => ((double)months / LifeMonths) + (year == 0 ? rate : 0),
                Depreciation.Declining => Math.Max(even, bookValue * rate * months / 12),
                _ => even,
            };
            (bookValue, monthsLeft) = (bookValue - shares[year], monthsLeft - months);
        }

        return shares;
    }
}
