using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Money;

/// <summary>Compares carrying on, converting to self-consumption and adding a battery, in the first year without a tariff.</summary>
internal static class ExpiryAdvice
{
    /// <returns>Null if the outlook has no whole year left after that day.</returns>
    public static AfterExpiry? For(Scenario scenario, BatteryAdvice batteries, DateOnly lastPaidDay)
    {
        var from = batteries.Ahead.Find(period => period.From > lastPaidDay && period.From.Day == 1)?.From
            ?? DateOnly.MaxValue;
        if (from == DateOnly.MaxValue || from.AddYears(1) > scenario.Value.Horizon)
        {
            return null;
        }

        var (grid, offer) = (batteries.Grid!, batteries.Offer());
        var year = batteries.Ahead.FindAll(period => period.From >= from && period.From < from.AddYears(1));
        var setup = scenario.Plant.On(from).Setup;
        var converted = setup.IsFullFeedIn ? setup with { IsFullFeedIn = false } : setup;
        double YearEur(Setup with, Func<EnergyPeriod, double> capacityKwh) =>
            year.Sum(period =>
            {
                var day = period.From;
                var prices = scenario.Value.MarginalOn(day) with
                {
                    ExportEurPerKwh = scenario.Value.Prices.MeanOverArrays(day, array =>
                        scenario.Value.Prices.FeedInEurPerKwh(array, day)
                    ),
                };
                return BatteryResponse.Along(
                    grid.EarningsEur(period, with, prices),
                    capacityKwh(period) / grid.MaxCapacityKwh
                );
            });

        var priceEur =
            offer.UsableKwh
            * offer.PriceEurPerKwh
            * Math.Pow(1 + offer.PriceGrowth, Dates.YearsBetween(batteries.Ahead[0].From, from));
        return new AfterExpiry(
            Rounding.Eur(YearEur(setup, period => period.BatteryKwh)),
            setup.IsFullFeedIn ? Rounding.Eur(YearEur(converted, period => period.BatteryKwh)) : null,
            Rounding.Eur(YearEur(converted, _ => offer.WindowKwh)),
            offer.UsableKwh,
            Rounding.Eur(priceEur)
        );
    }
}
