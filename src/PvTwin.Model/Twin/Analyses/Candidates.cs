using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>Makes the same system in another size, or for another start. In its own size and start, it is itself as first built.</summary>
internal sealed class Candidates(PvSystem model, SizingRequest request)
{
    private readonly SystemSpec spec = model.Spec;
    private readonly double ownKwp = model.Spec.Arrays.Sum(array => array.PeakKwp);

    /// <summary>A battery without a price of its own is part of the PV's, and is taken out at the assumed price.</summary>
    private decimal OwnBatteryEur =>
        spec.Investment.BatteryGrossEur
        ?? Math.Min(
            spec.Investment.PvGrossEur / 2,
            (decimal)((spec.Battery?.UsableKwh ?? 0) * model.Assumptions.BatteryPriceEurPerKwh)
        );

    private decimal OwnPvEur =>
        spec.Investment.PvGrossEur - (spec.Investment.BatteryGrossEur is null ? OwnBatteryEur : 0);

    public PvSystem Of(double kwp, double kwh, DateOnly start)
    {
        var (scale, isSameStart) = (kwp / ownKwp, start == model.CommissionedOn);
        var pvEur = PriceOf(
            kwp,
            request.PvPrices?.Select(price => (price.PeakKwp, price.GrossEur)) ?? [(ownKwp, OwnPvEur)]
        );
        var batteryEur =
            kwh == 0
                ? 0
                : PriceOf(
                    kwh,
                    request.BatteryPrices?.Select(price => (price.UsableKwh, price.GrossEur))
                        ??
                        [
                            spec.Battery is { } own
                                ? (own.UsableKwh, OwnBatteryEur)
                                : (1, (decimal)model.Assumptions.BatteryPriceEurPerKwh),
                        ]
                );
        var facts = model
            .Facts.Where(fact =>
                fact
                    is TariffChanged
                        or PriceCapped
                        or RecurringCostChanged
                        or ProfileEvent
                        or ConsumerAdded
                        or SmartMeterInstalled
                || (isSameStart && fact is VatRegimeChanged or SystemWithdrawn or FeedInModeChanged or FeedInCapChanged)
                || (
                    isSameStart
                    && fact is IncomeTaxOptedOut
                    && IncomeTaxLaw.MayOptOut(start, kwp + (spec.Tax?.OtherKwp ?? 0), fact.EffectiveOn.Year)
                )
            )
            .WithSpec(
                spec with
                {
                    CommissionedOn = start,
                    Arrays =
                    [
                        .. spec.Arrays.Select(array => array with { PeakKwp = Math.Round(array.PeakKwp * scale, 9) }),
                    ],
                    Pv = spec.Pv is null ? null : spec.Pv with { InverterKw = spec.Pv.InverterKw * scale },
                    Battery =
                        kwh == 0
                            ? null
                            : (spec.Battery ?? new BatterySpec { UsableKwh = kwh }) with
                            {
                                UsableKwh = kwh,
                            },
                    Investment = new Investment { PvGrossEur = pvEur, BatteryGrossEur = batteryEur },
                    OperatingCostEurPerYear = request.OperatingCostEurPerKwp is { } perKwp
                        ? (spec.OperatingCostEurPerYear ?? 0) + (perKwp * (decimal)kwp)
                        : spec.OperatingCostEurPerYear,
                    FeedInEurPerKwh = FeedInEurPerKwh(kwp, start),
                    FeedInRulesOn = isSameStart ? spec.FeedInRulesOn : null,
                    Tax = isSameStart || spec.Tax is null ? spec.Tax : spec.Tax with { WaiverFromYear = null },
                }
            );
        return model.With(
            Payments(kwp, pvEur + batteryEur, start).Aggregate(facts, (known, payment) => known.With(payment))
        );
    }

    private static decimal PriceOf(double size, IEnumerable<(double Size, decimal GrossEur)> given)
    {
        List<(double Size, decimal GrossEur)> points = [.. given.Order()];
        points = points.Count == 1 ? [(0, 0), points[0]] : points;
        var next = Math.Clamp(
            points.FindIndex(point => point.Size >= size) is var found and >= 0 ? found : points.Count,
            1,
            points.Count - 1
        );
        var (low, high) = (points[next - 1], points[next]);
        var eur = double.Lerp((double)low.GrossEur, (double)high.GrossEur, (size - low.Size) / (high.Size - low.Size));
        return (decimal)Math.Round(Math.Clamp(eur, 0, 1e9), 2);
    }

    /// <summary>A rate that the owner gave moves with the statutory one, as far as the table reaches.</summary>
    private decimal? FeedInEurPerKwh(double kwp, DateOnly start)
    {
        var ownRulesOn = spec.FeedInRulesOn ?? spec.CommissionedOn;
        double? Statutory(DateOnly on, double size) =>
            FeedInLaw.StatutoryEurPerKwh(model.Market, on, spec.FeedInMode ?? FeedInMode.Surplus, size);
        return !model.Conventions.AppliesFeedInLaw
            || Statutory(start == model.CommissionedOn ? ownRulesOn : start, kwp) is not { } candidate
                ? spec.FeedInEurPerKwh
            : Statutory(ownRulesOn, ownKwp) is { } own and > 0 ? spec.FeedInEurPerKwh * (decimal)(candidate / own)
            : null;
    }

    /// <summary>Recorded costs, grants and loans move with the start. The request's grant and loan take the place of those recorded.</summary>
    private IEnumerable<OwnerEvent> Payments(double kwp, decimal priceEur, DateOnly start)
    {
        foreach (var fact in model.Events)
        {
            if (
                fact is CostIncurred
                || (fact is GrantReceived && request.GrantEurPerKwp is null)
                || (fact is LoanTaken && request.Loan is null)
            )
            {
                yield return fact with
                {
                    EffectiveOn = fact.EffectiveOn.AddDays(start.DayNumber - model.CommissionedOn.DayNumber),
                };
            }
        }

        if (request.GrantEurPerKwp is { } grant)
        {
            yield return new GrantReceived { EffectiveOn = start, AmountEur = grant * (decimal)kwp };
        }

        if (request.Loan is { } loan)
        {
            yield return new LoanTaken
            {
                EffectiveOn = start,
                AmountEur = (decimal)loan.Share * priceEur,
                InterestRate = loan.InterestRate,
                Years = loan.Years,
            };
        }
    }
}
