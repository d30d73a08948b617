using PvTwin.Model.Finance;
using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Advice;

/// <param name="Switch">Null in Kur.</param>
/// <param name="Advised">The regimes of an owner who follows the advice.</param>
internal sealed record VatPlan(VatSwitch? Switch, VatTimeline Advised);

/// <summary>
/// What an owner in Rb should do. Each permitted 1 January for Kur, with and without a withdrawal today, is valued by its VAT
/// lines against staying to the horizon. The day without clawback is not always the best.
/// </summary>
internal sealed class VatAdvice
{
    /// <summary>Where no VAT is owed on own use, Rb still refunds a little VAT on costs. Below this much a year, that is not worth the returns.</summary>
    private const double WorthFilingEurPerYear = 50;

    /// <summary>A withdrawal takes a letter to the tax office, and cannot be taken back.</summary>
    private const double WorthWithdrawingEur = 20;

    private readonly PvSystem system;
    private readonly PricedPeriod[] periods;
    private readonly DateOnly asOf;
    private readonly int thisYear;

    private VatAdvice(PvSystem system, PricedPeriod[] periods, DateOnly asOf)
    {
        this.system = system;
        this.periods = periods;
        this.asOf = Dates.Later(asOf, system.CommissionedOn);
        thisYear = this.asOf.Year;
    }

    public static VatPlan Of(PvSystem system, PricedPeriod[] periods, DateOnly asOf)
    {
        var advice = new VatAdvice(system, periods, asOf);
        var regimes = system.Tax.Vat;
        if (!regimes.IsStandard(advice.thisYear) || asOf > periods[^1].BookedOn)
        {
            return new VatPlan(Switch: null, regimes);
        }

        var best = advice.Advise();
        if (best is { RecommendedOn: { } switchOn, RecordedOn: null })
        {
            regimes = regimes.ChangedTo(VatRegime.SmallBusiness, switchOn);
        }

        if (best.RecommendedWithdrawalOn is { } withdrawOn)
        {
            regimes = regimes.Withdrawn(withdrawOn);
        }

        return new VatPlan(best, regimes);
    }

    private VatSwitch Advise()
    {
        var staying = system.Tax.Vat.ChangedTo(VatRegime.Standard, Dates.NewYear(thisYear + 1));
        var (earliestOn, recordedOn) = (
            VatLaw.EarliestSwitchOn(staying.SinceYear(thisYear)),
            system.Tax.Vat.NextChangeAfter(thisYear)
        );
        var plain = new Course(this, staying);
        var mayWithdraw =
            system.Conventions.AllowsWithdrawal
            && staying.WithdrawnOn is null
            && plain.Assets.Count > 0
            && system.Tax.MayWithdrawOn(asOf);
        Course[] courses = mayWithdraw ? [plain, new Course(this, staying.Withdrawn(asOf))] : [plain];

        var firstYear = Math.Max(earliestOn.Year, system.CommissionedOn.Year + 1);
        int[] years =
            system.Tax.Spec.SmallBusinessPossible == false
                ? []
                : [.. Enumerable.Range(firstYear, Math.Max(0, periods[^1].Year - firstYear + 1))];
        var choices = courses
            .SelectMany(course =>
                years
                    .Where(year => year > thisYear)
                    .Cast<int?>()
                    .Append(null)
                    .Select(year => (Course: course, Year: year, GainEur: course.ValueEur(year) - plain.ValueEur(null)))
            )
            .ToList();

        // A switch must gain a euro. Years in Rb that only bring refunds on costs must be worth their returns.
        double BotherEur(Course course, int? switchYear) =>
            course.OwesOnOwnUse
                ? switchYear is null
                    ? -1
                    : 0
                : WorthFilingEurPerYear
                    * years.Count(year => year > thisYear && !(year >= switchYear) && course.ClawbackEur(year) == 0);

        // A recorded switch stands; what is left to choose is the withdrawal.
        var best = choices
            .Where(choice => recordedOn is null || choice.Year == recordedOn.Value.Year)
            .DefaultIfEmpty(choices.First(choice => choice.Year is null))
            .MaxBy(choice =>
                Math.Round(
                    choice.GainEur
                        - BotherEur(choice.Course, choice.Year)
                        - (choice.Course == plain ? 0 : WorthWithdrawingEur),
                    2
                )
            );
        var missed = years
            .Where(year => year <= thisYear)
            .Select(year => (Year: year, Eur: plain.ValueEur(year)))
            .DefaultIfEmpty((0, double.NegativeInfinity))
            .MaxBy(past => past.Item2);
        var isOverdue = best.Year == thisYear + 1 && missed.Item2 > plain.ValueEur(thisYear + 1);
        var freeYear = plain.Assets.Select(asset => asset.FirstFreeYear).Append(earliestOn.Year).Max();
        return new VatSwitch
        {
            EarliestOn = earliestOn,
            ClawbackEur = Rounding.Eur(plain.ClawbackEur(earliestOn.Year)),
            ClawbackFreeOn = Dates.NewYear(
                Math.Max(earliestOn.Year, Math.Min(freeYear, staying.WithdrawnOn?.Year + 1 ?? freeYear))
            ),
            RecommendedOn = best.Year is { } year ? Dates.NewYear(year) : null,
            DeclareBy = best.Year is { } declared ? VatLaw.DeclareBy(Dates.NewYear(declared)) : null,
            RecommendedWithdrawalOn = best.Course == plain ? null : asOf,
            RecommendedClawbackEur = best.Year is { } from ? Rounding.Eur(best.Course.ClawbackEur(from)) : null,
            GainEur = best.Year is null && best.Course == plain ? null : Rounding.Eur(best.GainEur),
            IsOverdue = isOverdue,
            WaitingCostEur = isOverdue ? Rounding.Eur(plain.CostOfWaitingEur(missed.Item1)) : null,
            RecordedOn = recordedOn,
            Choices =
            [
                .. choices.Select(choice => new VatChoice(
                    choice.Year is { } on ? Dates.NewYear(on) : null,
                    choice.Year is { } by ? VatLaw.DeclareBy(Dates.NewYear(by)) : null,
                    choice.Course == plain ? null : asOf,
                    Rounding.Eur(choice.Year is { } owed ? choice.Course.ClawbackEur(owed) : 0),
                    Rounding.Eur(choice.GainEur),
                    choice == best
                )),
            ],
        };
    }

    /// <summary>Staying in Rb, with or without a withdrawal. A switch drops the VAT lines from its year on and adds the clawback.</summary>
    private sealed class Course
    {
        private readonly VatAdvice advice;
        private readonly VatLedger ledger;
        private readonly List<LedgerLine> lines;
        private readonly Dictionary<int, double> valueByYear;

        public Course(VatAdvice advice, VatTimeline regimes)
        {
            (this.advice, ledger) = (advice, new VatLedger(advice.system, advice.periods, regimes));
            (lines, Assets) = ([.. ledger.Lines().Where(line => line.AmountEur != 0)], [.. ledger.InputTaxes]);
            valueByYear = new(
                lines.AggregateBy(
                    line => advice.system.YearOf(line.On),
                    0.0,
                    (sum, line) => sum + (line.AmountEur * Discount(line.On))
                )
            );
        }

        public List<InputTax> Assets { get; }

        public bool OwesOnOwnUse => ledger.Regimes.WithdrawnOn is null && Assets.Count > 0;

        public double ClawbackEur(int switchYear) =>
            ledger.IsFreedFrom(switchYear) ? 0 : Assets.Sum(asset => asset.ClawbackFromEur(switchYear));

        /// <summary>At <c>asOf</c>.</summary>
        /// <param name="switchYear">Null for never.</param>
        public double ValueEur(int? switchYear) =>
            valueByYear.Sum(year => year.Key >= switchYear ? 0 : year.Value)
            - (
                switchYear is not { } first || ledger.IsFreedFrom(first)
                    ? 0
                    : Assets.Sum(asset =>
                        Enumerable
                            .Range(first, Math.Max(0, asset.FirstFreeYear - first))
                            .Sum(year => asset.EurPerMonth * asset.MonthsIn(year) * Discount(Dates.YearEnd(year)))
                    )
            );

        /// <summary>The VAT paid from that year up to <c>asOf</c>, less the clawback that waiting has spared.</summary>
        public double CostOfWaitingEur(int missedYear) =>
            ClawbackEur(advice.thisYear + 1)
            - ClawbackEur(missedYear)
            - lines.Sum(line => line.On.Year >= missedYear && line.On < advice.asOf ? line.AmountEur : 0);

        private double Discount(DateOnly on) =>
            advice.system.Assumptions.Discounting.Factor(Dates.InYears(advice.asOf), Dates.InYears(on.AddDays(1)));
    }
}
