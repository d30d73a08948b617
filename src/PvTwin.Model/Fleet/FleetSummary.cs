using PvTwin.Model.Twin.Alerts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Fleet;

/// <summary>How urgently a system needs someone, by its open alerts, from least to most.</summary>
public enum Attention
{
    None,

    /// <summary>A deadline is more than three months away, or only expected.</summary>
    Ahead,

    /// <summary>A deadline is near or has come.</summary>
    Due,

    /// <summary>Something is broken: the yield, the meter or the battery.</summary>
    Fault,
}

/// <param name="WarrantedFadePerYear">The steady fade that would just keep the warranty's promise; null without a warranty.</param>
public sealed record FleetBattery(
    string? Model,
    DateOnly InstalledOn,
    double RegisteredUsableKwh,
    double StateOfHealth,
    HealthBasis Basis,
    double FadePerYear,
    double? WarrantedFadePerYear,
    WarrantyStatus? WarrantyStatus,
    double? WarrantyShortfallEur
)
{
    internal static FleetBattery Of(BatteryOutlook battery) =>
        new(
            battery.Model,
            battery.InstalledOn,
            battery.RegisteredUsableKwh,
            battery.StateOfHealth,
            battery.Basis,
            battery.FadePerYear,
            battery.Warranty is { } warranty
                ? Rounding.Share(
                    (1 - warranty.PromisedHealth)
                        / Math.Max(1, Dates.YearsBetween(battery.InstalledOn, warranty.EndsOn))
                )
                : null,
            battery.Warranty?.Status,
            battery.Warranty?.ShortfallEur
        );
}

public enum BatteryDeal
{
    Retrofit,
    Replacement,
}

/// <summary>A battery that pays, at the price which the system's outlook assumes.</summary>
/// <param name="GainEur">For a purchase on <c>bestOn</c>, discounted to today.</param>
public sealed record BatteryGain(
    BatteryDeal Deal,
    double UsableKwh,
    DateOnly BreakEvenOn,
    DateOnly BestOn,
    double GainEur,
    double BreakEvenPriceEurPerKwh
);

/// <summary>The figures of an outlook by which a fleet is sorted and summed.</summary>
public sealed record FleetSummary
{
    public required DateOnly AsOf { get; init; }

    public required DateOnly CommissionedOn { get; init; }

    public required double PeakKwp { get; init; }

    public required Attention Attention { get; init; }

    /// <summary>The amounts of the open alerts together.</summary>
    public required double AtStakeEur { get; init; }

    /// <summary>The kinds of the alerts that are neither acknowledged nor snoozed.</summary>
    public required IReadOnlyList<AlertKind> OpenAlerts { get; init; }

    public Deadline? NextDeadline { get; init; }

    public required double MeteredShare { get; init; }

    /// <summary>Since commissioning.</summary>
    public required double GenerationKwh { get; init; }

    /// <summary>Since commissioning, the investment included.</summary>
    public required double NetCashFlowEur { get; init; }

    /// <summary>The savings and pay of the next twelve months.</summary>
    public required double NextYearEur { get; init; }

    public required double NpvEur { get; init; }

    public DateOnly? PaybackOn { get; init; }

    public FleetBattery? Battery { get; init; }

    /// <summary>Null if no new battery ever pays.</summary>
    public BatteryGain? BatteryGain { get; init; }

    public static FleetSummary Of(Projection projection, IEnumerable<Alert> alerts)
    {
        var (outlook, system) = (projection.Outlook, projection.System);
        var open = alerts.Where(alert => alert.State == AlertState.Open).ToList();
        return new FleetSummary
        {
            AsOf = outlook.AsOf,
            CommissionedOn = system.CommissionedOn,
            PeakKwp = Rounding.Kwh(system.Hardware.PeakKwpOn(Dates.Later(outlook.AsOf, system.CommissionedOn))),
            Attention = open.Select(AttentionFor).DefaultIfEmpty().Max(),
            AtStakeEur = Rounding.Eur(open.Sum(alert => Math.Max(0, alert.AmountEur))),
            OpenAlerts = [.. open.Select(alert => alert.Kind).Distinct()],
            NextDeadline = Deadline.In(outlook).FirstOrDefault(),
            MeteredShare = outlook.History.MeteredShare,
            GenerationKwh = outlook.History.EnergyKwh.Generation,
            NetCashFlowEur = outlook.History.NetCashFlowEur,
            NextYearEur = outlook.NextYear.EarnedEur,
            NpvEur = outlook.Lifetime.NpvEur,
            PaybackOn = outlook.Lifetime.PaybackOn,
            Battery = outlook.Battery is { } battery ? FleetBattery.Of(battery) : null,
            BatteryGain = (outlook.Battery?.Replacement ?? outlook.Retrofit)
                is { BreakEvenOn: { } breakEvenOn, BestOn: { } bestOn } purchase
                ? new BatteryGain(
                    outlook.Battery is null ? BatteryDeal.Retrofit : BatteryDeal.Replacement,
                    purchase.UsableKwh,
                    breakEvenOn,
                    bestOn,
                    purchase.BestGainEur,
                    purchase.BreakEvenPriceEurPerKwh
                )
                : null,
        };
    }

    private static Attention AttentionFor(Alert alert) =>
        alert switch
        {
            { Stage: < AlertStage.ThreeMonths } => Attention.Ahead,
            {
                Kind: AlertKind.LowYield
                    or AlertKind.SilentMeter
                    or AlertKind.BatteryCapacityStep
                    or AlertKind.BatteryWarranty
            } => Attention.Fault,
            _ => Attention.Due,
        };
}
