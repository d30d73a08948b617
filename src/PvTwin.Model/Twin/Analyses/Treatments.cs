using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Advice;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Pipeline;

namespace PvTwin.Model.Twin.Analyses;

/// <summary>Three VAT treatments, each without income tax (Kuckshinrichs et al. 2023) and with either depreciation (Aniello et al. 2021).</summary>
internal static class Treatments
{
    public static IEnumerable<TaxTreatment> Of(Scenario scenario)
    {
        Depreciation?[] methods =
            scenario.System.Assumptions.IncomeTaxRate > 0 ? [null, Depreciation.Linear, Depreciation.Special] : [null];
        foreach (
            var vat in Enum.GetValues<VatTreatment>()
                .Where(vat => vat == VatTreatment.Standard || scenario.System.Tax.Spec.SmallBusinessPossible != false)
        )
        {
            foreach (var method in methods)
            {
                var system = Under(scenario.System, vat, method);
                var regimes = system.Tax.Vat;
                if (vat == VatTreatment.StandardThenSmallBusiness)
                {
                    var switchOn = system.Conventions.MayFollowVatAdvice
                        ? VatAdvice
                            .Of(system, scenario.Revalued(system, regimes).Periods, system.CommissionedOn)
                            .Switch?.RecommendedOn
                        : null;
                    regimes = regimes.ChangedTo(
                        VatRegime.SmallBusiness,
                        switchOn ?? Dates.NewYear(system.CommissionedOn.Year + system.Conventions.StandardVatYears)
                    );
                }

                var value = scenario.Revalued(system, regimes);
                var life = Summaries.Lifetime(value);
                yield return new TaxTreatment(
                    vat,
                    method,
                    regimes.NextChangeAfter(system.CommissionedOn.Year),
                    life.NpvEur,
                    life.RealIrr,
                    life.PaybackYears,
                    Levelising.Of(value)
                );
            }
        }
    }

    /// <summary>The system in the treatment's first regime, without anything that was declared later.</summary>
    private static PvSystem Under(PvSystem system, VatTreatment vat, Depreciation? method) =>
        system.With(
            system
                .Facts.Where(fact => fact is not (VatRegimeChanged or SystemWithdrawn or IncomeTaxOptedOut))
                .WithSpec(
                    system.Spec with
                    {
                        Tax = system.Tax.Spec with
                        {
                            VatRegime =
                                vat == VatTreatment.SmallBusiness ? VatRegime.SmallBusiness : VatRegime.Standard,
                            SmallBusinessPossible = null,
                            WithdrawalPossible = false,
                            IncomeTaxRate = method is null ? 0 : system.Tax.Spec.IncomeTaxRate,
                            Depreciation = method,
                        },
                    }
                )
        );
}
