using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Advice;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Twin.Uncertainty;

/// <summary>
/// The search for the day to buy a battery, in one draw after another. To each month's gain it adds how much more a new battery is
/// worth over the old one in the draw than in the forecast. The new battery fades as forecast.
/// </summary>
internal sealed class RedrawnPurchase
{
    private readonly ReplacementSearch search;
    private readonly (int Month, int End, Buying Buying)[] candidates;
    private readonly (double Weight, MarginalPrices Prices, double ForecastEur)[] months;
    private readonly double[] moreEur,
        priceFactors;
    private readonly double newKwh;
    private readonly int firstPeriod;

    /// <param name="forecast">The response with nothing drawn.</param>
    public RedrawnPurchase(LifeEnergy energy, Valuation value, BatteryAdvice batteries, YearResponse.Slice forecast)
    {
        var ahead = batteries.Ahead;
        (search, firstPeriod) = (batteries.Search(), energy.Months.Length - ahead.Count);
        newKwh = BatteryAdvice.MeanHealth * batteries.OfferedLimits!.Value.CapacityKwh;
        candidates = [.. search.Candidates.Select(month => (month, search.EndOfUse(month), search.Buy(month)))];
        months =
        [
            .. ahead.Select(
                (period, month) =>
                    value.MarginalOn(period.From) is var prices
                        ? (
                            energy.Plant.On(period.Middle).Profile.IsFullFeedIn
                                ? 0
                                : search.Discount(month) * period.Days / 365.25,
                            prices,
                            WorthEur(forecast.With(newKwh), forecast.With(period.BatteryKwh), prices, 1)
                        )
                        : default
            ),
        ];
        (moreEur, priceFactors) = (new double[ahead.Count + 1], new double[ahead.Count]);
    }

    /// <summary>To be called for each period in turn.</summary>
    /// <param name="withOld">The draw's response with the old battery as it is then.</param>
    public void Set(
        int period,
        in YearDraw year,
        in YearResponse.Slice slice,
        (double SelfKwh, double ExportKwh) withOld
    )
    {
        if (period - firstPeriod is var month and >= 0)
        {
            var (weight, prices, forecastEur) = months[month];
            moreEur[month + 1] =
                moreEur[month] + (weight * (WorthEur(slice.With(newKwh), withOld, prices, year.Price) - forecastEur));
            priceFactors[month] = year.BatteryPrice;
        }
    }

    public (DateOnly? BreakEvenOn, DateOnly? BestOn) Dates()
    {
        var (breakEvenOn, bestOn, bestEur) = ((DateOnly?)null, (DateOnly?)null, 0.005);
        foreach (var (month, end, buying) in candidates)
        {
            var gainEur = search.GainEur(
                new Buying(
                    buying.On,
                    buying.ExtraSavingsEur + moreEur[end] - moreEur[month],
                    buying.NetCostShare * priceFactors[month]
                )
            );
            if (gainEur > bestEur)
            {
                (breakEvenOn, bestOn, bestEur) = (breakEvenOn ?? buying.On, buying.On, gainEur);
            }
        }

        return (breakEvenOn, bestOn);
    }

    /// <summary>For a whole year.</summary>
    private static double WorthEur(
        (double SelfKwh, double ExportKwh) withNew,
        (double SelfKwh, double ExportKwh) withOld,
        in MarginalPrices prices,
        double priceFactor
    ) =>
        ((withNew.SelfKwh - withOld.SelfKwh) * prices.ImportEurPerKwh * priceFactor)
        + ((withNew.ExportKwh - withOld.ExportKwh) * prices.ExportEurPerKwh);
}
