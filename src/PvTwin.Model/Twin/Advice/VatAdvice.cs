using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;

namespace PvTwin.Model.Twin.Advice;

/// <summary>
/// Whether and when an owner under standard VAT (Rb) should switch to the small-business scheme (Kur). Each permitted
/// 1 January, with and without a withdrawal today, is valued by its VAT lines against staying to the horizon. The day
/// without clawback is not always the best. The thresholds are PvTwin's own choice.
/// </summary>
internal sealed class VatAdvice
{
    /// <summary>
    /// Where no VAT is owed on own use, Rb still refunds a little VAT on costs. Below this much a year, that is not
    /// worth filing the returns.
    /// </summary>
    private const double WorthFilingEurPerYear = 50;

    /// <summary>
    /// A withdrawal must gain this much, as it takes a letter to the tax office and cannot be undone.
    /// </summary>
    private const double WorthWithdrawingEur = 20;

    /// <summary>Where VAT is owed on own use, a switch must gain this much over staying.</summary>
    private const double WorthSwitchingEur = 1;

    private readonly PvSystem system;
    private readonly PricedPeriod[] periods;
    private readonly DateOnly today;

    /// <summary>The recorded regimes, but in Rb from next year on.</summary>
    private readonly VatTimeline stayingRegimes;

    /// <summary>The course of an owner who changes nothing, against which all others are measured.</summary>
    private readonly VatCourse staying;

    private VatAdvice(PvSystem system, PricedPeriod[] periods, DateOnly today, VatTimeline regimes, VatCourse staying)
    {
        this.system = system;
        this.periods = periods;
        this.today = today;
        this.staying = staying;
        stayingRegimes = regimes;
    }

    private int NextYear => today.Year + 1;

    /// <summary>The waiver of Kur binds for five calendar years, § 19(3) UStG.</summary>
    private DateOnly EarliestSwitchOn => VatLaw.EarliestSwitchOn(stayingRegimes.SinceYear(today.Year));

    public static VatPlan Of(PvSystem system, PricedPeriod[] periods, DateOnly asOf)
    {
        var recorded = system.Tax.Vat;
        var today = Dates.Later(asOf, system.CommissionedOn);
        var isOutOfService = asOf > periods[^1].BookedOn;
        if (!recorded.IsStandard(today.Year) || isOutOfService)
        {
            return new VatPlan(Switch: null, recorded);
        }

        var stayingRegimes = recorded.ChangedTo(VatRegime.Standard, Dates.NewYear(today.Year + 1));
        var staying = VatCourse.Of(system, periods, stayingRegimes, today);
        var advice = new VatAdvice(system, periods, today, stayingRegimes, staying).Advise();
        return new VatPlan(advice, Following(advice, recorded));
    }

    /// <summary>The regimes of an owner who follows the advice. A switch that is already recorded is kept.</summary>
    private static VatTimeline Following(VatSwitch advice, VatTimeline regimes)
    {
        if (advice is { RecommendedOn: { } switchOn, RecordedOn: null })
        {
            regimes = regimes.ChangedTo(VatRegime.SmallBusiness, switchOn);
        }

        if (advice.RecommendedWithdrawalOn is { } withdrawOn)
        {
            regimes = regimes.Withdrawn(withdrawOn);
        }

        return regimes;
    }

    private VatSwitch Advise()
    {
        var permittedYears = PermittedYears();
        var openYears = permittedYears.FindAll(CanStillBeDeclared);
        var recordedOn = system.Tax.Vat.NextChangeAfter(today.Year);

        var options = OptionsIn(openYears);
        var best = BestOf(options, openYears, recordedOn);
        var missedYear = best.SwitchYear == NextYear ? BetterPastYear(permittedYears) : null;

        var changesNothing = best.Stays && best.WithdrawOn is null;
        return new VatSwitch
        {
            EarliestOn = EarliestSwitchOn,
            ClawbackEur = Rounding.Eur(staying.ClawbackEur(EarliestSwitchOn.Year)),
            ClawbackFreeOn = ClawbackFreeOn(),
            RecommendedOn = best.SwitchOn,
            DeclareBy = best.DeclareBy,
            RecommendedWithdrawalOn = best.WithdrawOn,
            RecommendedClawbackEur = best.Stays ? null : Rounding.Eur(best.ClawbackEur),
            GainEur = changesNothing ? null : Rounding.Eur(best.GainEur),
            IsOverdue = missedYear is not null,
            WaitingCostEur = missedYear is { } year ? Rounding.Eur(staying.CostOfWaitingEur(year)) : null,
            RecordedOn = recordedOn,
            Choices = options.ConvertAll(option => option.ToChoice(isRecommended: option == best)),
        };
    }

    /// <summary>
    /// The years, past and coming, in which Kur may begin, § 19(3) UStG. There are none for an owner whose other
    /// business rules it out.
    /// </summary>
    private List<int> PermittedYears()
    {
        if (system.Tax.Spec.SmallBusinessPossible == false)
        {
            return [];
        }

        var firstYear = Math.Max(EarliestSwitchOn.Year, system.CommissionedOn.Year + 1);
        var yearCount = Math.Max(0, periods[^1].Year - firstYear + 1);
        return [.. Enumerable.Range(firstYear, yearCount)];
    }

    /// <summary>A switch must be declared before its year begins, § 19(3) UStG.</summary>
    private bool CanStillBeDeclared(int switchYear) => switchYear >= NextYear;

    /// <summary>
    /// A system that carried input tax can be withdrawn into private assets at 0 %, once (§ 12(3) UStG; BMF letters of
    /// 2023-02-27 and 2023-11-30).
    /// </summary>
    private bool MayWithdraw() =>
        system.Conventions.AllowsWithdrawal
        && stayingRegimes.WithdrawnOn is null
        && staying.Assets.Count > 0
        && system.Tax.MayWithdrawOn(today);

    /// <summary>
    /// The first permitted switch that claws nothing back: after every correction period (§ 15a(1) UStG), or in the
    /// year after a recorded withdrawal.
    /// </summary>
    private DateOnly ClawbackFreeOn()
    {
        var earliestYear = EarliestSwitchOn.Year;
        var freeYear = staying.Assets.Select(asset => asset.FirstFreeYear).Append(earliestYear).Max();
        if (stayingRegimes.WithdrawnOn is { } withdrawnOn)
        {
            freeYear = Math.Min(freeYear, withdrawnOn.Year + 1);
        }

        return Dates.NewYear(Math.Max(earliestYear, freeYear));
    }

    /// <summary>
    /// Lists a switch in each of the open years, and no switch at all. If a withdrawal today is allowed, each of these
    /// is listed again with it.
    /// </summary>
    private List<Option> OptionsIn(List<int> openYears)
    {
        List<int?> switchYears = [.. openYears, null];
        var stayingEur = staying.ValueEur(switchYear: null);

        IEnumerable<Option> OptionsOf(VatCourse course, DateOnly? withdrawOn) =>
            switchYears.Select(year => new Option(course, year, withdrawOn, course.ValueEur(year) - stayingEur));

        List<Option> options = [.. OptionsOf(staying, withdrawOn: null)];
        if (MayWithdraw())
        {
            var withdrawing = VatCourse.Of(system, periods, stayingRegimes.Withdrawn(today), today);
            options.AddRange(OptionsOf(withdrawing, withdrawOn: today));
        }

        return options;
    }

    /// <summary>
    /// The option that gains most, to the cent, once its paperwork is counted; of equals, the first. A recorded switch
    /// is kept, which leaves only the withdrawal to choose.
    /// </summary>
    private Option BestOf(List<Option> options, List<int> openYears, DateOnly? recordedOn)
    {
        double NetGainEur(Option option)
        {
            var withdrawalEur = option.WithdrawOn is null ? 0 : WorthWithdrawingEur;
            return Math.Round(option.GainEur - PaperworkEur(option, openYears) - withdrawalEur, digits: 2);
        }

        var eligible = options.Where(option => recordedOn is null || option.SwitchYear == recordedOn.Value.Year);
        return eligible.MaxBy(NetGainEur) ?? options.First(option => option.Course == staying && option.Stays);
    }

    /// <summary>What the paperwork of an option is taken to be worth.</summary>
    private static double PaperworkEur(Option option, List<int> openYears)
    {
        if (option.Course.OwesOnOwnUse)
        {
            // Staying gets a head start, which a switch must beat.
            return option.Stays ? -WorthSwitchingEur : 0;
        }

        // These years are spent in Rb only for the refunds on costs, as Kur could be had without clawback.
        var yearsInRb = openYears.Where(year => option.Stays || year < option.SwitchYear);
        var needlessYears = yearsInRb.Count(year => option.Course.ClawbackEur(year) == 0);
        return WorthFilingEurPerYear * needlessYears;
    }

    /// <returns>The best year that has passed; null unless it was better than a switch next year is.</returns>
    private int? BetterPastYear(List<int> permittedYears)
    {
        var pastYears = permittedYears.FindAll(year => !CanStillBeDeclared(year));
        if (pastYears.Count == 0)
        {
            return null;
        }

        var bestYear = pastYears.MaxBy(year => staying.ValueEur(year));
        return staying.ValueEur(bestYear) > staying.ValueEur(NextYear) ? bestYear : null;
    }

    /// <summary>One thing that the owner can do.</summary>
    /// <param name="SwitchYear">The first year in Kur; null for staying in Rb.</param>
    /// <param name="WithdrawOn">Null without a new withdrawal.</param>
    /// <param name="GainEur">The present value over changing nothing.</param>
    private sealed record Option(VatCourse Course, int? SwitchYear, DateOnly? WithdrawOn, double GainEur)
    {
        public bool Stays => SwitchYear is null;

        public DateOnly? SwitchOn => SwitchYear is { } year ? Dates.NewYear(year) : null;

        public DateOnly? DeclareBy => SwitchOn is { } day ? VatLaw.DeclareBy(day) : null;

        public double ClawbackEur => SwitchYear is { } year ? Course.ClawbackEur(year) : 0;

        public VatChoice ToChoice(bool isRecommended) =>
            new(SwitchOn, DeclareBy, WithdrawOn, Rounding.Eur(ClawbackEur), Rounding.Eur(GainEur), isRecommended);
    }
}
