using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Advice;

/// <summary>What each array is paid, until when, and what the end of its tariff costs.</summary>
internal static class FeedInAdvice
{
    public static FeedInOutlook Of(LifeEnergy energy, Valuation value, BatteryAdvice batteries)
    {
        var (prices, hardware) = (value.Prices, energy.System.Hardware);
        ArrayFeedIn FeedInOf(PvArray array)
        {
            var endsOn = prices.LastPaidDay(array);
            var (eurPerKwh, afterEurPerKwh) = (
                prices.TariffEurPerKwh(array, Dates.Earlier(endsOn, Dates.Later(energy.AsOf, array.From))),
                prices.FeedInEurPerKwh(array, endsOn.AddDays(1))
            );

            // The year after the end, or the last one simulated if the horizon comes first.
            var to = Dates.Earlier(endsOn.AddDays(1).AddYears(1), value.Horizon);
            var exportKwh = energy
                .Months.Where(period => period.From >= to.AddYears(-1) && period.From < to)
                .Sum(period => period.Flows.GridExport * array.PeakKwp / hardware.PeakKwpOn(period.From));
            return new ArrayFeedIn(
                array.Id,
                Rounding.Share(eurPerKwh),
                endsOn,
                Rounding.Share(afterEurPerKwh),
                Rounding.Eur(exportKwh * (eurPerKwh - afterEurPerKwh))
            );
        }

        var arrays = hardware.Arrays.Select(FeedInOf).ToList();
        var nextEnd = arrays
            .Select(array => array.EndsOn)
            .Where(day => day.AddYears(1) >= energy.AsOf)
            .DefaultIfEmpty(arrays.Max(array => array.EndsOn))
            .Min();
        return new FeedInOutlook(
            Rounding.Share(
                hardware.Arrays.Zip(arrays, (array, paid) => array.PeakKwp * paid.EurPerKwh).Sum()
                    / hardware.Arrays.Sum(array => array.PeakKwp)
            ),
            arrays.Min(array => array.EndsOn),
            arrays,
            ExpiryAdvice.For(energy.Plant, value, batteries, nextEnd)
        );
    }
}
