using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Plants;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Advice;

/// <summary>Compares carrying on, converting to self-consumption and adding a battery, in the first year without a tariff.</summary>
internal static class ExpiryAdvice
{
    /// <returns>Null if the outlook has no whole year left after that day.</returns>
    public static AfterExpiry? For(Plant plant, Valuation value, BatteryAdvice batteries, DateOnly lastPaidDay)
    {
        var from = batteries.Ahead.Find(period => period.From > lastPaidDay && period.From.Day == 1)?.From
            ?? DateOnly.MaxValue;
        if (from == DateOnly.MaxValue || from.AddYears(1) > value.Horizon)
        {
            return null;
        }

        var (grid, offer) = (batteries.Grid!, batteries.Offer());
        var year = batteries.Ahead.FindAll(period => period.From >= from && period.From < from.AddYears(1));
        var profile = plant.On(from).Profile;
        var converted = profile.IsFullFeedIn ? profile with { IsFullFeedIn = false } : profile;
        double YearEur(EnergyProfile with, Func<EnergyPeriod, double> capacityKwh) =>
            year.Sum(period =>
            {
                var day = period.From;
                var prices = value.MarginalOn(day) with
                {
                    ExportEurPerKwh = value.Prices.MeanOverArrays(day, array =>
                        value.Prices.FeedInEurPerKwh(array, day)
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
            Rounding.Eur(YearEur(profile, period => period.BatteryKwh)),
            profile.IsFullFeedIn ? Rounding.Eur(YearEur(converted, period => period.BatteryKwh)) : null,
            Rounding.Eur(YearEur(converted, _ => offer.WindowKwh)),
            offer.UsableKwh,
            Rounding.Eur(priceEur)
        );
    }
}
