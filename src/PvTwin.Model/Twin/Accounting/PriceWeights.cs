using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Twin.Accounting;

/// <summary>
/// The one place where prices become the simulation's weights, and its weighted energy becomes money again. On import,
/// the weight is an interval's premium over the unit price. On export, it is 1 where the market price is negative.
/// </summary>
internal static class PriceWeights
{
    public static IntervalWeights Of(PriceBook prices)
    {
        var intervals = new IntervalPrices(prices);
        return new IntervalWeights(Import: intervals.Premiums, Export: intervals.NegativePrices);
    }

    /// <summary>What self-consumption saved beyond the unit price, before any rise in prices.</summary>
    public static double SavedPremiumEur(this EnergyPeriod period) => period.WeightedSelfConsumedKwh;

    /// <summary>What grid import cost beyond the unit price, before any rise in prices.</summary>
    public static double PaidPremiumEur(this EnergyPeriod period) => period.WeightedImportKwh;

    /// <summary>The mean premium over time.</summary>
    public static double MeanPremiumEurPerKwh(this EnergyPeriod period) => period.MeanImportWeight;

    /// <summary>Export at negative prices, in the time in which that goes unpaid.</summary>
    public static double NegativePriceExportKwh(this EnergyPeriod period) => period.WeightedExportKwh;

    /// <summary>A month's savings and feed-in pay at each capacity of the battery.</summary>
    public static double[] EarningsEur(
        this BatteryResponse response,
        int month,
        double annualYieldKwh,
        MarginalPrices prices,
        bool isFullFeedIn
    )
    {
        // Under full feed-in the dispatch sees no demand, so its import is zero too, and nothing is saved.
        var load = isFullFeedIn ? default : response.ConsumptionIn(month);

        double EarnedEur(DispatchTotals totals)
        {
            var savedEur = (load.Kwh - totals.Import) * prices.ImportEurPerKwh;
            var savedPremiumEur = (load.WeightedKwh - totals.WeightedImport) * prices.PremiumGrowth;
            var payEur = totals.Export * prices.ExportEurPerKwh;
            var unpaidEur = totals.WeightedExport * prices.UnpaidEurPerKwh;
            return savedEur + savedPremiumEur + payEur - unpaidEur;
        }

        return response.Row(month, annualYieldKwh, EarnedEur);
    }
}
