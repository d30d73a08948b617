using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

/// <param name="DueOn">As in the alert of that kind, which is raised up to a year before.</param>
public sealed record Deadline(AlertKind Kind, DateOnly DueOn, double AmountEur)
{
    /// <summary>Those from today on, the nearest first. A battery that pays already has no deadline; it would be today's, every day.</summary>
    public static List<Deadline> In(Outlook outlook)
    {
        List<Deadline?> all =
        [
            outlook.VatSwitch is { DeclareBy: { } declareBy, RecordedOn: null } vat
                ? new(AlertKind.VatSwitch, declareBy, vat.GainEur ?? 0)
                : null,
            .. outlook
                .FeedIn.Arrays.GroupBy(array => array.EndsOn)
                .Select(ending => new Deadline(
                    AlertKind.FeedInExpiry,
                    ending.Key,
                    Rounding.Eur(ending.Sum(array => array.YearlyLossEur))
                )),
            outlook.Battery?.Warranty is { } warranty
                ? new(AlertKind.BatteryWarranty, warranty.EndsOn.AddDays(-1), warranty.ShortfallEur)
                : null,
            outlook.Battery?.Replacement is { BreakEvenOn: { } on } purchase && on > outlook.AsOf
                ? new(AlertKind.BatteryReplacement, on, purchase.BestGainEur)
                : null,
        ];
        return
        [
            .. all.OfType<Deadline>()
                .Where(deadline => deadline.DueOn >= outlook.AsOf && deadline.DueOn < outlook.Lifetime.HorizonOn)
                .OrderBy(deadline => deadline.DueOn),
        ];
    }
}
