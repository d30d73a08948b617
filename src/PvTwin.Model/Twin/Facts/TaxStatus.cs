using PvTwin.Model.Germany;

namespace PvTwin.Model.Twin.Facts;

/// <summary>What the owner has declared to the tax office.</summary>
internal sealed class TaxStatus
{
    private readonly Hardware hardware;
    private readonly MarketData market;
    private readonly DateOnly commissionedOn;

    /// <exception cref="InvalidInputException">The law did not offer a chosen method on the day of commissioning.</exception>
    public TaxStatus(SystemSpec system, Hardware hardware, MarketData market, Rules rules)
    {
        (Spec, this.hardware, this.market, commissionedOn) = (
            system.Tax ?? new TaxSpec(),
            hardware,
            market,
            system.CommissionedOn
        );
        Vat = new VatTimeline(Spec.VatRegime ?? VatRegime.SmallBusiness, Spec.WaiverFromYear ?? commissionedOn.Year);
        Require.That(
            Spec is not { SmallBusinessPossible: false, VatRegime: not VatRegime.Standard },
            "tax.vatRegime",
            "must be standard, as smallBusinessPossible is false."
        );
        Require.That(
            Spec.Depreciation != Depreciation.Declining || market.Rate(Rates.DecliningDepreciation, commissionedOn) > 0,
            "tax.depreciation",
            $"declining depreciation is not open to a system acquired on {commissionedOn:O} (§ 7(2) EStG). Give linear or special."
        );
        var (yearBefore, share) = (Dates.YearEnd(commissionedOn.Year - 1), Spec.InvestmentDeductionShare ?? 0);
        var mostShare =
            share == 0 || (rules.Conventions.ExemptsSmallSystems && IsExempt(yearBefore.Year, commissionedOn))
                ? 0
                : market.Rate(Rates.InvestmentDeduction, yearBefore);
        Require.That(
            share <= mostShare,
            "tax.investmentDeductionShare",
            $"for {yearBefore.Year}, at most {mostShare} could be deducted (§ 7g(1) EStG)."
        );
    }

    public TaxSpec Spec { get; }

    public VatTimeline Vat { get; private set; }

    /// <summary>The first tax year as a hobby.</summary>
    public int? OptedOutFromYear { get; private set; }

    /// <summary>Whether § 3 no. 72 EStG frees the year from income tax.</summary>
    /// <param name="sizeOn">The day whose arrays count.</param>
    public bool IsExempt(int year, DateOnly sizeOn) =>
        IncomeTaxLaw.IsExempt(
            market,
            year,
            hardware.Arrays.Last(array => array.From <= sizeOn).From,
            hardware.PeakKwpOn(sizeOn),
            Spec.Units ?? 1,
            Spec.OtherKwp ?? 0
        );

    /// <summary>The opt-out ends with the year in which an extension passes its limit.</summary>
    public bool IsOptedOut(int year) =>
        OptedOutFromYear <= year
        && IncomeTaxLaw.MayOptOut(commissionedOn, hardware.PeakKwpOn(Dates.YearEnd(year)) + (Spec.OtherKwp ?? 0), year);

    /// <summary>Whether private use above 90 % is shown or presumed on that day (BMF letters of 2023-02-27 and 2023-11-30).</summary>
    public bool MayWithdrawOn(DateOnly day) =>
        day >= VatLaw.FirstWithdrawalDay
        && commissionedOn < VatLaw.FirstWithdrawalDay
        && (
            Spec.WithdrawalPossible
            ?? (hardware.BatteryOn(day) >= 0 || hardware.Consumers.Any(consumer => consumer.From <= day))
        );

    public void Apply(SystemEvent fact)
    {
        var on = fact.EffectiveOn;
        switch (fact)
        {
            case VatRegimeChanged change:
                Require.That(
                    change.VatRegime == VatRegime.Standard || Spec.SmallBusinessPossible != false,
                    "vatRegime",
                    "the small-business scheme is ruled out for this owner. Correct tax.smallBusinessPossible first."
                );
                Vat = Vat.ChangedTo(change.VatRegime, on);
                break;
            case SystemWithdrawn:
                Require.That(
                    on >= VatLaw.FirstWithdrawalDay,
                    "effectiveOn",
                    $"a withdrawal at 0 % is possible from {VatLaw.FirstWithdrawalDay:O} (§ 12(3) UStG)."
                );
                Vat = Vat.WithdrawnOn is null ? Vat.Withdrawn(on) : Vat;
                break;
            case IncomeTaxOptedOut:
                Require.That(
                    IncomeTaxLaw.MayOptOut(
                        commissionedOn,
                        hardware.PeakKwpOn(Dates.Later(on, commissionedOn)) + (Spec.OtherKwp ?? 0),
                        on.Year
                    ),
                    "effectiveOn",
                    "the opt-out is open to at most 10 kWp in all, commissioned from 2004 or after 20 years (BMF letter of 2021-10-29)."
                );
                OptedOutFromYear ??= on.Year;
                break;
        }
    }
}
