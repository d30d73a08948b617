using PvTwin.Model.Metering;

namespace PvTwin.Model.Germany;

public enum FeedInMode
{
    /// <summary>The house uses what it can, and the rest is sold.</summary>
    Surplus,

    /// <summary>Everything is sold, and everything that the house uses is bought.</summary>
    Full,
}

/// <summary>What the Erneuerbare-Energien-Gesetz pays for power from a roof, and what it asks. Rates are net of VAT.</summary>
internal static class FeedInLaw
{
    /// <summary>The full-load quarter-hours that each month uses up of an extension, from January, § 51a(2) EEG 2023.</summary>
    private static readonly int[] ExtensionUse = [87, 189, 340, 442, 490, 508, 498, 453, 371, 231, 118, 73];

    /// <summary>The day on which the EEG 2000 came into force.</summary>
    public static DateOnly FirstPaidDay { get; } = new(2000, 4, 1);

    /// <summary>Self-consumption by systems from this day on owes the levy; older ones are exempt, § 61e EEG 2021.</summary>
    public static DateOnly FirstLevyDay { get; } = new(2014, 8, 1);

    /// <summary>Twenty years and the rest of the year of commissioning, § 25(1) EEG 2023.</summary>
    public static DateOnly LastPaidDay(DateOnly commissionedOn) => Dates.YearEnd(commissionedOn.Year + 20);

    /// <summary>Half the unpaid quarter-hours are made up after the regular end, to the end of a month, § 51a EEG 2023.</summary>
    public static DateOnly Extended(DateOnly lastPaidDay, int unpaidQuarterHours)
    {
        var next = lastPaidDay.AddDays(1);
        for (var credit = (unpaidQuarterHours + 1) / 2; credit > 0; next = next.AddMonths(1))
        {
            credit -= ExtensionUse[next.Month - 1];
        }

        return next.AddDays(-1);
    }

    /// <summary>Arrays on one site within twelve calendar months count as one for the tiers, § 24(1) EEG 2023.</summary>
    public static bool StacksOn(DateOnly later, DateOnly earlier) =>
        earlier < later && ((later.Year - earlier.Year) * 12) + later.Month - earlier.Month < 12;

    public static IEnumerable<FeedInTier> TiersOn(MarketData market, DateOnly commissionedOn, FeedInMode mode) =>
        market
            .FeedInTiers.Where(tier => tier.Mode == mode && tier.From <= commissionedOn && commissionedOn <= tier.Until)
            .Reverse()
            .DistinctBy(tier => tier.UpToKwp)
            .OrderBy(tier => tier.UpToKwp);

    /// <summary>The tiers' rates, weighted by the power in each, § 23c EEG 2023. Null beyond the table's dates or sizes.</summary>
    /// <param name="stackedOnKwp">Earlier power that already fills the lower tiers.</param>
    public static double? StatutoryEurPerKwh(
        MarketData market,
        DateOnly commissionedOn,
        FeedInMode mode,
        double peakKwp,
        double stackedOnKwp = 0
    )
    {
        var (filledKwp, topKwp, sum) = (stackedOnKwp, stackedOnKwp + peakKwp, 0.0);
        foreach (var tier in TiersOn(market, commissionedOn, mode))
        {
            var withinKwp = Math.Max(0, Math.Min(tier.UpToKwp, topKwp) - filledKwp);
            sum += withinKwp * tier.EurPerKwh;
            filledKwp += withinKwp;
        }

        return filledKwp >= topKwp - 1e-9 ? sum / peakKwp : null;
    }

    /// <summary>
    /// The pay once the tariff has ended: the year's market value up to a ceiling, less a deduction that a smart meter halves
    /// (§§ 21(1) no. 4, 23b, 53(4) EEG 2023). Null for the years in which the law promises nothing (§ 25(2)).
    /// </summary>
    public static double? FollowOnEurPerKwh(MarketData market, DateOnly day, bool hasSmartMeter) =>
        market.Find(Rates.FollowOnCeiling, day) is { } ceiling
            ? Math.Max(
                0,
                Math.Min(market.Latest(Rates.SolarMarketValue, day), ceiling.Value)
                    - (market.Latest(Rates.MarketingDeduction, day) / (hasSmartMeter ? 2 : 1))
            )
            : null;

    /// <summary>The bonus for each self-consumed kWh, § 33(2) EEG 2009 and 2012. Use above 30 % of generation earns the higher rate.</summary>
    public static double BonusEurPerKwh(
        MarketData market,
        DateOnly commissionedOn,
        double sizeKwp,
        double tariffEurPerKwh,
        double selfShare
    )
    {
        if (market.Find(Rates.BonusDeductionLow, commissionedOn) is not { } low)
        {
            return sizeKwp <= 30 ? market.Rate(Rates.FlatBonus, commissionedOn) : 0;
        }

        var lowShare = selfShare > 0.3 ? 0.3 / selfShare : 1;
        return Math.Max(
            0,
            tariffEurPerKwh - double.Lerp(market.Rate(Rates.BonusDeductionHigh, commissionedOn), low.Value, lowShare)
        );
    }

    /// <summary>The share of a year's generation that the tariff pays for; the rest earns the market value, §§ 33, 66(19) EEG 2012.</summary>
    public static double PaidShare(MarketData market, DateOnly commissionedOn, double sizeKwp, int year) =>
        year >= 2014 && sizeKwp > 10 ? market.Find(Rates.PaidShare, commissionedOn)?.Value ?? 1 : 1;

    /// <summary>The part of a year's self-consumption that owes the levy. Up to 10 kWp, the first 10,000 kWh are free, §§ 61a, 61b EEG 2021.</summary>
    public static double LeviedShare(MarketData market, DateOnly day, double sizeKwp, double yearKwh) =>
        sizeKwp > Math.Max(10, market.Rate(Rates.LevyExemptKwp, day)) ? 1
        : market.Rate(Rates.LevyExemptKwp, day) <= 10 && yearKwh > 10_000 ? 1 - (10_000 / yearKwh)
        : 0;

    /// <summary>The most that may be fed in, as a share of peak power: § 6(2) EEG 2012, § 9(2) EEG 2021 and 2023. Plug-in sizes are free.</summary>
    public static double CapShare(MarketData market, DateOnly commissionedOn, double sizeKwp) =>
        sizeKwp > 2 && sizeKwp <= market.Rate(Rates.FeedInCapUpToKwp, commissionedOn)
            ? market.Rate(Rates.FeedInCap, commissionedOn)
            : 1;

    /// <summary>The first day without pay at negative prices: the year after a smart meter, below 100 kWp, § 51(2) EEG 2023.</summary>
    public static DateOnly? UnpaidFrom(
        MarketData market,
        DateOnly commissionedOn,
        double sizeKwp,
        DateOnly? smartMeterOn
    ) =>
        !(sizeKwp >= market.Find(Rates.NegativePricesFromKwp, commissionedOn)?.Value) ? null
        : sizeKwp >= 100 ? commissionedOn
        : smartMeterOn is { } fitted ? Dates.Later(commissionedOn, Dates.NewYear(fitted.Year + 1))
        : null;

    /// <summary>The negative quarter-hours from a day to the end of the 19th year after commissioning, § 51a(1) EEG 2023.</summary>
    public static int UnpaidQuarterHours(
        DayAheadPrices prices,
        LocalCalendar calendar,
        DateOnly from,
        DateOnly commissionedOn
    )
    {
        var (count, end) = (0, QuarterHours.Nearest(calendar.StartOf(Dates.NewYear(commissionedOn.Year + 20))));
        for (var slot = QuarterHours.Nearest(calendar.StartOf(from)); slot < end && !prices.IsEmpty; slot++)
        {
            count += prices.At(slot) < 0 ? 1 : 0;
        }

        return count;
    }
}
