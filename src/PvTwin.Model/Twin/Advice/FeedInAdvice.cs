using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Advice;

/// <summary>What each array is paid, until when, and what the end of its tariff costs.</summary>
internal static class FeedInAdvice
{
    /// <param name="prospects">What a new battery would earn; null once the system is out of service.</param>
    public static FeedInOutlook Of(LifeEnergy energy, Valuation valuation, BatteryProspects? prospects)
    {
        var arrays = energy.System.Hardware.Arrays;
        var feedIns = arrays.Select(array => FeedInOf(array, energy, valuation)).ToList();
        var nextEnd = NextEnd(feedIns, energy.AsOf);
        return new FeedInOutlook(
            EurPerKwh: Rounding.Share(MeanEurPerKwh(arrays, feedIns)),
            EndsOn: feedIns.Min(feedIn => feedIn.EndsOn),
            Arrays: feedIns,
            AfterExpiry: prospects is null ? null : ExpiryAdvice.For(energy.Plant, valuation, prospects, nextEnd)
        );
    }

    private static ArrayFeedIn FeedInOf(PvArray array, LifeEnergy energy, Valuation valuation)
    {
        var rates = valuation.Prices.FeedIn;
        var endsOn = rates.ExtendedLastPaidDay(array);
        var nearestPaidDay = Dates.Earlier(endsOn, Dates.Later(energy.AsOf, array.From));
        var eurPerKwh = rates.TariffEurPerKwh(array, nearestPaidDay);
        var afterEurPerKwh = rates.PayEurPerKwh(array, endsOn.AddDays(1));

        // The year after the end, or the last one simulated if the horizon comes first.
        var yearEnd = Dates.Earlier(endsOn.AddDays(1).AddYears(1), valuation.Horizon);
        var lossEur = ExportInYearBeforeKwh(yearEnd, array, energy) * (eurPerKwh - afterEurPerKwh);
        return new ArrayFeedIn(
            array.Id,
            Rounding.Share(eurPerKwh),
            endsOn,
            Rounding.Share(afterEurPerKwh),
            Rounding.Eur(lossEur)
        );
    }

    /// <summary>The array's part of the export, by its share of the peak power.</summary>
    private static double ExportInYearBeforeKwh(DateOnly to, PvArray array, LifeEnergy energy)
    {
        var hardware = energy.System.Hardware;
        var year = energy.Months.Where(period => period.From >= to.AddYears(-1) && period.From < to);
        return year.Sum(period => period.Flows.GridExport * array.PeakKwp / hardware.PeakKwpOn(period.From));
    }

    /// <summary>The tariffs, weighted by peak power.</summary>
    private static double MeanEurPerKwh(IReadOnlyList<PvArray> arrays, List<ArrayFeedIn> feedIns)
    {
        var weighted = arrays.Zip(feedIns, (array, feedIn) => array.PeakKwp * feedIn.EurPerKwh);
        return weighted.Sum() / arrays.Sum(array => array.PeakKwp);
    }

    /// <summary>The first end of a tariff that is at most a year ago; or the last, if all are longer ago.</summary>
    private static DateOnly NextEnd(List<ArrayFeedIn> feedIns, DateOnly asOf)
    {
        var ends = feedIns.ConvertAll(feedIn => feedIn.EndsOn);
        var current = ends.FindAll(day => day.AddYears(1) >= asOf);
        return current.Count > 0 ? current.Min() : ends.Max();
    }
}
