using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

/// <summary>
/// How the batteries of one model age. The medians count only measured batteries, and are null without any.
/// </summary>
/// <param name="Model">Null for those whose model is not registered.</param>
/// <param name="WarrantedFadePerYear">The median over those with a warranty, measured or not.</param>
/// <param name="HeadingBelowWarranty">How many are expected to fall below the promise before it ends.</param>
/// <param name="ShortfallEur">
/// The capacity that these and those already below will lack at the end, at the price of a new battery.
/// </param>
public sealed record BatteryModelFade(
    string? Model,
    int Batteries,
    int Measured,
    double? AgeYears,
    double? StateOfHealth,
    double? FadePerYear,
    double? WorstFadePerYear,
    double? WarrantedFadePerYear,
    int HeadingBelowWarranty,
    int BelowWarranty,
    double ShortfallEur
)
{
    private const int AgeDigits = 1;

    /// <summary>
    /// Sums up a fleet's batteries by model, the most numerous first. Names that differ only in letter case or spacing
    /// are one model.
    /// </summary>
    public static IEnumerable<BatteryModelFade> Of(IEnumerable<(FleetBattery Battery, DateOnly AsOf)> fleet) =>
        fleet
            .GroupBy(entry => WithoutSpaces(entry.Battery.Model ?? ""), StringComparer.OrdinalIgnoreCase)
            .Select(model => OfModel([.. model]))
            .OrderByDescending(model => model.Batteries)
            .ThenBy(model => model.Model, StringComparer.Ordinal);

    private static BatteryModelFade OfModel(List<(FleetBattery Battery, DateOnly AsOf)> entries)
    {
        var all = entries.ConvertAll(entry => entry.Battery);
        var measured = all.FindAll(IsMeasured);
        var failing = all.FindAll(FailsWarranty);
        var measuredAges = entries
            .Where(entry => IsMeasured(entry.Battery))
            .Select(entry => Math.Round(Dates.YearsBetween(entry.Battery.InstalledOn, entry.AsOf), AgeDigits));

        return new BatteryModelFade(
            Model: CommonestSpelling(all),
            Batteries: all.Count,
            Measured: measured.Count,
            AgeYears: MedianOrNull(measuredAges),
            StateOfHealth: MedianOrNull(measured.Select(battery => battery.StateOfHealth)),
            FadePerYear: MedianOrNull(measured.Select(battery => battery.FadePerYear)),
            WorstFadePerYear: measured.Count > 0 ? measured.Max(battery => battery.FadePerYear) : null,
            WarrantedFadePerYear: MedianOrNull(all.Select(battery => battery.WarrantedFadePerYear).OfType<double>()),
            HeadingBelowWarranty: failing.Count(battery => battery.WarrantyStatus == WarrantyStatus.HeadingBelow),
            BelowWarranty: failing.Count(battery => battery.WarrantyStatus == WarrantyStatus.Below),
            ShortfallEur: Rounding.Eur(failing.Sum(battery => battery.WarrantyShortfallEur ?? 0))
        );
    }

    private static bool IsMeasured(FleetBattery battery) => battery.Basis == HealthBasis.Measured;

    private static bool FailsWarranty(FleetBattery battery) =>
        battery.WarrantyStatus is WarrantyStatus.HeadingBelow or WarrantyStatus.Below;

    private static string WithoutSpaces(string name) => string.Concat(name.Where(letter => !char.IsWhiteSpace(letter)));

    private static string? CommonestSpelling(List<FleetBattery> batteries)
    {
        var spellings = batteries
            .GroupBy(battery => battery.Model)
            .OrderByDescending(spelling => spelling.Count())
            .ThenBy(spelling => spelling.Key, StringComparer.Ordinal);
        return spellings.First().Key;
    }

    private static double? MedianOrNull(IEnumerable<double> values)
    {
        var known = values.ToList();
        return known.Count > 0 ? Rounding.Share(Statistics.Median(known)) : null;
    }
}
