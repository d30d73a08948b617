using PvTwin.Model.Finance;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Pipeline;

namespace PvTwin.Model.Twin.Analyses;

internal static class BatteryReturns
{
    public static BatteryReturn? Of(Scenario scenario)
    {
        var system = scenario.System;
        if (system.Hardware.Batteries.Count == 0)
        {
            return null;
        }

        // Without the later purchase the horizon could be nearer, so it is pinned.
        var bare = system.With(
            system
                .Facts.Where(fact => fact is not (BatteryBought or BatteryCapacityMeasured))
                .WithSpec(
                    system.Spec with
                    {
                        Battery = null,
                        Investment = system.Spec.Investment with { BatteryGrossEur = null },
                    }
                )
                .Where(fact => fact is not SystemDecommissioned)
                .With(
                    new SystemDecommissioned { EffectiveOn = scenario.Value.Horizon, GrossEur = system.End?.GrossEur }
                )
        );
        return Between(scenario.Value, scenario.With(bare).Revalued(bare, scenario.Value.Vat.Regimes), other =>
            scenario.Revalued(other, scenario.Value.Vat.Regimes)
        );
    }

    /// <param name="revalue">Values another system on the energy of <paramref name="with"/>.</param>
    public static BatteryReturn Between(Valuation with, Valuation without, Func<PvSystem, Valuation> revalue)
    {
        var (system, assumed) = (with.System, with.System.Assumptions);
        CashFlows Extra(Valuation value) =>
            new(
                [.. value.Ledger, .. without.Ledger.Select(line => line with { Rate = -line.Rate })],
                system.Hardware.Batteries[0].From
            );

        // The ledger is linear in the batteries' price, so two prices give the one at which it sums to zero.
        const decimal Dear = 1000;
        var (free, dear) = (Extra(revalue(Priced(system, 0))), Extra(revalue(Priced(system, Dear))));
        double? BreakEven(Discounting discounting) =>
            free.PresentValueEur(discounting) is var gainEur
            && gainEur - dear.PresentValueEur(discounting) is var costEur and > 0
                ? Rounding.Eur(Math.Max(0, (double)Dear * gainEur / costEur))
                : null;
        var own = Extra(with);
        return new BatteryReturn(
            Rounding.Eur(own.PresentValueEur(assumed.Discounting)),
            Rounding.Share(own.RealIrr(assumed.Inflation)),
            own.Payback() is { } payback ? Math.Round(payback.Years, 2) : null,
            BreakEven(new Discounting(assumed.Inflation, 0, IsNominal: false)),
            BreakEven(assumed.Discounting)
        );
    }

    private static PvSystem Priced(PvSystem system, decimal eurPerKwh)
    {
        var spec = system.Spec with
        {
            Investment = system.Spec.Investment with
            {
                BatteryGrossEur = eurPerKwh * (decimal?)system.Spec.Battery?.UsableKwh,
            },
        };
        return system.With(
            new SystemFacts(
                system
                    .Facts.WithSpec(spec)
                    .All.Select(entry =>
                        entry.Event is BatteryBought bought
                            ? entry with
                            {
                                Event = bought with { GrossEur = eurPerKwh * (decimal)bought.UsableKwh },
                            }
                            : entry
                    )
            )
        );
    }
}
