using System.Diagnostics.CodeAnalysis;
using PvTwin.Model.Batteries;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Pipeline;

namespace PvTwin.Model.Twin.Forecasts;

/// <summary>An outlook with supposed events, and how it differs from the one without them.</summary>
public sealed record WhatIfOutlook : Outlook
{
    [SetsRequiredMembers]
    private WhatIfOutlook(Outlook outlook, Difference difference)
        : base(outlook) => Difference = difference;

    public Difference Difference { get; }

    public static WhatIfOutlook Of(Projection projection)
    {
        var (supposed, outlook, real) = (projection.Scenario, projection.Outlook, projection.Scenario.House.Real);

        // A late purchase moves the horizon out. The years that this adds are not its doing, so the baseline gets them too.
        var isMovedOut =
            real.System.End is null
            && supposed.System.Assumptions.LifeYears == real.System.Assumptions.LifeYears
            && supposed.System.Hardware.Purchases[^1].On.AddYears(ReplacementSearch.MinYearsOfUse)
                == supposed.Value.Horizon
            && supposed.Value.Horizon > real.System.HorizonFrom(supposed.AsOf);
        var baseline = Scenario
            .Of(supposed.House, real, supposed.AsOf, isMovedOut ? supposed.Value.Horizon : null)
            .Value;
        var (life, with, without) = (
            Summaries.Lifetime(baseline),
            new PeriodBooks(supposed.Value),
            new PeriodBooks(baseline)
        );

        SpanOutlook Between(DateOnly from)
        {
            var (one, other) = (with.Between(from, from.AddYears(1)), without.Between(from, from.AddYears(1)));
            return one with
            {
                EnergyKwh = Summaries.Kwh(one.EnergyKwh.ToFlows() + (other.EnergyKwh.ToFlows() * -1)),
                SavingsEur = Rounding.Eur(one.SavingsEur - other.SavingsEur),
                FeedInEur = Rounding.Eur(one.FeedInEur - other.FeedInEur),
                ElectricityBillEur = Rounding.Eur(one.ElectricityBillEur - other.ElectricityBillEur),
            };
        }

        var netEur = outlook
            .Years.Select(year => (year.Year, Eur: year.NetCashFlowEur))
            .Concat(Summaries.Years(baseline).Select(year => (year.Year, Eur: -year.NetCashFlowEur)))
            .AggregateBy(year => year.Year, 0.0, (sum, year) => sum + year.Eur);
        return new WhatIfOutlook(
            outlook,
            new Difference(
                life,
                Rounding.Eur(outlook.Lifetime.NpvEur - life.NpvEur),
                Rounding.Share(outlook.Lifetime.RealIrr - life.RealIrr),
                outlook.Lifetime.PaybackYears - life.PaybackYears is { } years ? Math.Round(years, 2) + 0 : null,
                Rounding.Eur(
                    outlook.History.NetCashFlowEur - Summaries.History(baseline, supposed.AsOf).NetCashFlowEur
                ),
                Between(projection.Supposed.Select(fact => fact.EffectiveOn).Append(supposed.AsOf).Max()),
                [
                    .. netEur
                        .OrderBy(year => year.Key)
                        .Select(year => new YearDifference(
                            year.Key,
                            Rounding.Eur(year.Value),
                            Between(Dates.NewYear(year.Key)).ElectricityBillEur
                        )),
                ]
            )
        );
    }
}

/// <summary>
/// The what-if less the baseline. A dearer tariff or a heat pump makes the system save more while the house pays more, so judge
/// those by <c>electricityBillEur</c>, and purchases for the system by <c>npvEur</c>.
/// </summary>
/// <param name="Baseline">The figures without the events, not a difference.</param>
/// <param name="RealIrr">Null if either has none, like the payback.</param>
/// <param name="SoFarEur">In the sum of the ledger up to <c>asOf</c>.</param>
/// <param name="FirstYear">The twelve months from <c>asOf</c> or from the last supposed event, whichever is later.</param>
public sealed record Difference(
    Lifetime Baseline,
    double NpvEur,
    double? RealIrr,
    double? PaybackYears,
    double SoFarEur,
    SpanOutlook FirstYear,
    IReadOnlyList<YearDifference> Years
);

public sealed record YearDifference(int Year, double NetCashFlowEur, double ElectricityBillEur);
