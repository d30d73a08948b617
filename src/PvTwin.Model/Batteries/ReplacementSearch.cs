using PvTwin.Model.Finance;

namespace PvTwin.Model.Batteries;

/// <summary>A month or a part of one. Includes <c>From</c>, excludes <c>To</c>.</summary>
/// <param name="OldCapacityKwh">What the present battery still holds then; zero without one.</param>
/// <param name="EarningsEur">What the house saves and earns in it, with batteries from none to the largest in even steps.</param>
internal sealed record SearchMonth(DateOnly From, DateOnly To, double OldCapacityKwh, double[] EarningsEur);

/// <summary>The battery that could be bought.</summary>
/// <param name="WindowKwh">What it cycles when new, which a reserve makes less than the usable capacity.</param>
/// <param name="PriceGrowth">Nominal, per year.</param>
internal sealed record BatteryOffer(
    double UsableKwh,
    double WindowKwh,
    double PriceEurPerKwh,
    double PriceGrowth,
    FadeCurve Fade,
    double CyclesPerYear
);

/// <summary>Buying on some day. Both terms are discounted to the start of the search.</summary>
/// <param name="NetCostShare">The price then, less the value left at the horizon, as a share of today's price.</param>
internal readonly record struct Buying(DateOnly On, double ExtraSavingsEur, double NetCostShare);

/// <summary>
/// Finds when a new battery pays. The gain from buying in a month is the extra savings over keeping the old battery, plus
/// the new one's price times the unused share of its life at the horizon, less its price; every term discounted.
/// </summary>
internal sealed class ReplacementSearch
{
    /// <summary>Closer to the horizon, the gain would rest on the remaining value alone.</summary>
    public const int MinYearsOfUse = 5;

    private const int StepsPerYear = 48;

    private readonly IReadOnlyList<SearchMonth> months;
    private readonly BatteryOffer offer;
    private readonly Discounting discounting;
    private readonly double start,
        horizon,
        lifeYears,
        perKwh;
    private readonly double[] middles,
        discounts,
        oldEur,
        newKwhByAge;

    /// <param name="months">Unbroken, from today to the horizon.</param>
    /// <param name="largestKwh">The capacity of the last value in each month's earnings.</param>
    public ReplacementSearch(
        IReadOnlyList<SearchMonth> months,
        double largestKwh,
        BatteryOffer offer,
        Discounting discounting
    )
    {
        (this.months, this.offer, this.discounting, perKwh) = (
            months,
            offer,
            discounting,
            (months[0].EarningsEur.Length - 1) / largestKwh
        );
        (start, horizon, lifeYears) = (
            Dates.InYears(months[0].From),
            Dates.InYears(months[^1].To),
            offer.Fade.AgeAt(0, offer.CyclesPerYear)
        );
        middles = [.. months.Select(month => (Dates.InYears(month.From) + Dates.InYears(month.To)) / 2)];
        discounts = Array.ConvertAll(middles, year => discounting.Factor(start, year));
        oldEur = [.. months.Select(month => Earnings(month, month.OldCapacityKwh))];
        newKwhByAge =
        [
            .. Enumerable
                .Range(0, (int)((horizon - start) * StepsPerYear) + 2)
                .Select(step => step / (double)StepsPerYear)
                .Select(age => offer.WindowKwh * offer.Fade.HealthAt(age, age * offer.CyclesPerYear)),
        ];
    }

    /// <summary>Today, and the first of each month up to five years before the horizon, as places in the list of months.</summary>
    public IEnumerable<int> Candidates =>
        Enumerable
            .Range(0, months.Count)
            .Where(index =>
                index == 0
                || (months[index].From.Day == 1 && months[index].From <= months[^1].To.AddYears(-MinYearsOfUse))
            );

    /// <summary>The price per usable kWh at which buying today gains zero.</summary>
    public double BreakEvenPriceEurPerKwh =>
        Buy(0) is var now ? Math.Max(0, now.ExtraSavingsEur / (offer.UsableKwh * now.NetCostShare)) : 0;

    /// <summary>What a euro in that month is worth at the start.</summary>
    public double Discount(int month) => discounts[month];

    /// <summary>The first month in which a battery bought in that one no longer runs, or the number of months.</summary>
    public int EndOfUse(int first)
    {
        var found = Array.BinarySearch(middles, Dates.InYears(months[first].From) + lifeYears);
        return found < 0 ? ~found : found;
    }

    public double GainEur(Buying buying) =>
        buying.ExtraSavingsEur - (offer.UsableKwh * offer.PriceEurPerKwh * buying.NetCostShare);

    public Buying Buy(int first)
    {
        var (bought, extraEur) = (Dates.InYears(months[first].From), 0.0);
        for (var month = first; month < middles.Length; month++)
        {
            extraEur +=
                (
                    Earnings(months[month], newKwhByAge[(int)(((middles[month] - bought) * StepsPerYear) + 0.5)])
                    - oldEur[month]
                ) * discounts[month];
        }

        var unusedShare = Math.Max(0, 1 - ((horizon - bought) / lifeYears));
        var netCostShare =
            Math.Pow(1 + offer.PriceGrowth, bought - start)
            * (discounting.Factor(start, bought) - (unusedShare * discounting.Factor(start, horizon)));
        return new Buying(months[first].From, extraEur, netCostShare);
    }

    private double Earnings(SearchMonth month, double capacityKwh)
    {
        var (row, position) = (month.EarningsEur, capacityKwh * perKwh);
        var index = Math.Min((int)position, row.Length - 2);
        return row[index] + ((row[index + 1] - row[index]) * (position - index));
    }
}
