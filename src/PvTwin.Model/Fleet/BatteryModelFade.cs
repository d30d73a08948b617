using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

/// <summary>How the batteries of one model age. The medians count only measured batteries, and are null without any.</summary>
/// <param name="Model">Null for those whose model is not registered.</param>
/// <param name="WarrantedFadePerYear">The median over those with a warranty, measured or not.</param>
/// <param name="HeadingBelowWarranty">How many are expected to fall below the promise before it ends.</param>
/// <param name="ShortfallEur">The capacity that these and those already below will lack at the end, at the price of a new battery.</param>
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
    /// <summary>The most numerous first. Names that differ only in letter case or spacing are one model.</summary>
    public static IEnumerable<BatteryModelFade> Of(IEnumerable<(FleetBattery Battery, DateOnly AsOf)> fleet) =>
        fleet
            .GroupBy(
                entry => string.Concat((entry.Battery.Model ?? "").Where(letter => !char.IsWhiteSpace(letter))),
                StringComparer.OrdinalIgnoreCase
            )
            .Select(model => OfModel([.. model]))
            .OrderByDescending(model => model.Batteries)
            .ThenBy(model => model.Model, StringComparer.Ordinal);

    private static BatteryModelFade OfModel(List<(FleetBattery Battery, DateOnly AsOf)> entries)
    {
        static double? Median(IEnumerable<double?> values) =>
            values.OfType<double>().ToList() is [_, ..] known ? Rounding.Share(Statistics.Median(known)) : null;
        var (all, measured) = (
            entries.ConvertAll(entry => entry.Battery),
            entries.FindAll(entry => entry.Battery.Basis == HealthBasis.Measured)
        );
        var failing = all.FindAll(battery =>
            battery.WarrantyStatus is WarrantyStatus.HeadingBelow or WarrantyStatus.Below
        );
        return new BatteryModelFade(
            all.GroupBy(battery => battery.Model)
                .OrderByDescending(name => name.Count())
                .ThenBy(name => name.Key, StringComparer.Ordinal)
                .First()
                .Key,
            all.Count,
            measured.Count,
            Median(
                measured.Select(entry =>
                    (double?)Math.Round(Dates.YearsBetween(entry.Battery.InstalledOn, entry.AsOf), 1)
                )
            ),
            Median(measured.Select(entry => (double?)entry.Battery.StateOfHealth)),
            Median(measured.Select(entry => (double?)entry.Battery.FadePerYear)),
            measured.Max(entry => (double?)entry.Battery.FadePerYear),
            Median(all.Select(battery => battery.WarrantedFadePerYear)),
            failing.Count(battery => battery.WarrantyStatus == WarrantyStatus.HeadingBelow),
            failing.Count(battery => battery.WarrantyStatus == WarrantyStatus.Below),
            Rounding.Eur(failing.Sum(battery => battery.WarrantyShortfallEur ?? 0))
        );
    }
}
