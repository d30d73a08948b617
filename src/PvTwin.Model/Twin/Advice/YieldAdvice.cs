using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Calibration;
using PvTwin.Model.Twin.History;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Simulation;

namespace PvTwin.Model.Twin.Advice;

/// <summary>Says how the modules and their meter are doing.</summary>
internal static class YieldAdvice
{
    public static PvOutlook Of(MeteredPast past, PvDegradation degradation, LifeEnergy energy, Valuation valuation)
    {
        var plant = energy.Plant;
        var books = new PeriodBooks(valuation);
        var isRunning = energy.AsOf < valuation.Horizon;
        var measured = degradation.Measured is { } fit
            ? Percentiles.Around(fit.PerYear, fit.Error, Rounding.Share)
            : null;
        return new PvOutlook(
            DegradationPerYear: Rounding.Share(plant.PvDegradationPerYear),
            DegradationBasis: plant.IsDegradationFitted ? HealthBasis.Measured : HealthBasis.Modelled,
            DegradationRange: Percentiles.Around(plant.PvDegradationPerYear, degradation.Error, Rounding.Share),
            MeasuredDegradationPerYear: measured,
            Shortfall: isRunning ? YieldWatch.Shortfall(past.MeteredDays, MeanEurPerKwh(books, energy.AsOf)) : null,
            Silence: isRunning ? Silence(past.End, books, energy.AsOf) : null
        );
    }

    /// <summary>What a generated kWh saves and earns, from a year before the day to a year after.</summary>
    private static double MeanEurPerKwh(PeriodBooks books, DateOnly day)
    {
        var around = books.Between(day.AddYears(-1), day.AddYears(1));
        return around.EarnedEur / Math.Max(1, around.EnergyKwh.Generation);
    }

    /// <returns>Null before the first reading, and until the next one is overdue.</returns>
    private static MeterSilence? Silence(EndOfReadings? end, PeriodBooks books, DateOnly asOf)
    {
        if (end is null || asOf.DayNumber - end.SilentFrom.DayNumber < end.OverdueDays)
        {
            return null;
        }

        return new MeterSilence(end.SilentFrom, books.Between(end.SilentFrom, asOf).EarnedEur);
    }
}
