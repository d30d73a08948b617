using PvTwin.Model.Batteries;
using PvTwin.Model.Germany;
using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>A system over its whole life: the standing facts in the order in which they took effect, with defaults filled in.</summary>
internal sealed class PvSystem
{
    private readonly List<string> warnings = [];

    /// <exception cref="InvalidInputException">The facts contradict each other or the law.</exception>
    public PvSystem(SystemFacts facts, MarketData market, Rules? rules = null, Factors? factors = null)
    {
        Factors = factors ?? new Factors();
        (Facts, Market, Rules, Spec, Calendar) = (
            facts,
            market,
            rules ?? Rules.Germany,
            facts.Spec.WithArrayIds(),
            facts.Calendar
        );
        Assumptions = new Assumptions(Spec, Rules);
        warnings.AddRange(Doubts.On(Spec));
        Hardware = new Hardware(Spec, market, Rules, Factors.Investment, warnings);
        Tax = new TaxStatus(Spec, Hardware, market, Rules);
        Tariffs = new(TariffOf(DateOnly.MinValue, Spec.Tariff ?? new TariffSpec(), 0));
        Modes = new(Spec.FeedInMode ?? FeedInMode.Surplus);
        GivenCaps = new(Spec.FeedInCap);

        // Within one day a battery is installed, then replaced, then measured; otherwise the later record wins.
        Events =
        [
            .. facts
                .Standing<OwnerEvent>()
                .Where(fact => fact is not (SystemCorrected or EventRetracted or ProfileEvent))
                .OrderBy(fact => fact.EffectiveOn)
                .ThenBy(fact =>
                    fact switch
                    {
                        BatteryReplaced => 1,
                        BatteryCapacityMeasured => 2,
                        _ => 0,
                    }
                ),
        ];
        foreach (var fact in Events)
        {
            Apply(fact);
        }
    }

    public SystemFacts Facts { get; }

    public MarketData Market { get; }

    public Rules Rules { get; }

    public Conventions Conventions => Rules.Conventions;

    public Factors Factors { get; }

    public SystemSpec Spec { get; }

    public DateOnly CommissionedOn => Spec.CommissionedOn;

    public LocalCalendar Calendar { get; }

    public Assumptions Assumptions { get; }

    public Hardware Hardware { get; }

    public TaxStatus Tax { get; }

    public Timeline<Tariff> Tariffs { get; }

    public Timeline<FeedInMode> Modes { get; }

    /// <summary>Null where the statutory cap applies.</summary>
    public Timeline<double?> GivenCaps { get; }

    /// <summary>The dated events, in the order in which they took effect.</summary>
    public OwnerEvent[] Events { get; }

    public DateOnly? SmartMeterOn { get; private set; }

    public DateOnly? ControlUnitOn { get; private set; }

    public SystemDecommissioned? End { get; private set; }

    /// <summary>Facts that are kept but cannot count as they stand.</summary>
    public IReadOnlyList<string> Warnings => warnings.Select(Message.Verbatim).AsTexts();

    /// <summary>The same system under other facts.</summary>
    public PvSystem With(SystemFacts facts) => new(facts, Market, Rules, Factors);

    public PvSystem With(SystemSpec spec) => With(Facts.WithSpec(spec));

    /// <summary>The first day that the outlook no longer covers.</summary>
    public DateOnly HorizonFrom(DateOnly asOf)
    {
        var lifeEnd = CommissionedOn.AddYears(Assumptions.LifeYears);
        return End?.EffectiveOn
            ?? (
                Conventions.ExtendsHorizon
                    ? Dates.Later(
                        Dates.Later(lifeEnd, asOf.AddYears(Assumptions.MinRemainingYears)),
                        Hardware.Purchases[^1].On.AddYears(ReplacementSearch.MinYearsOfUse)
                    )
                    : lifeEnd
            );
    }

    /// <summary>The year that a day counts in: the calendar's, or under a study's rules the one in which its year of life began.</summary>
    public int YearOf(DateOnly day)
    {
        var year = day.Year;
        return !Conventions.CountsYearsOfLife || day >= CommissionedOn.AddYears(year - CommissionedOn.Year)
            ? year
            : year - 1;
    }

    public DateOnly LastDayOf(int year) =>
        !Conventions.CountsYearsOfLife
            ? Dates.YearEnd(year)
            : CommissionedOn.AddYears(year + 1 - CommissionedOn.Year).AddDays(-1);

    /// <summary>The standard rate. The studies keep that of 2019.</summary>
    public double VatRate(DateOnly day) => Factors.Vat * (Conventions.FixedVatRate ?? Market.Rate(Rates.Vat, day));

    /// <summary>The rate on modules and batteries.</summary>
    public double EquipmentVatRate(DateOnly day) =>
        Factors.Vat * (Conventions.FixedVatRate ?? Market.Rate(Rates.EquipmentVat, day));

    /// <summary>The first day on which the array earns nothing at negative prices; null if that never comes.</summary>
    public DateOnly? UnpaidFrom(PvArray array) =>
        Conventions.AppliesFeedInLaw ? FeedInLaw.UnpaidFrom(Market, array.RulesOn, array.SizeKwp, SmartMeterOn) : null;

    private static Tariff TariffOf(DateOnly from, TariffSpec given, double oldBaseFee) =>
        new(
            from,
            (double?)given.PriceEurPerKwh,
            (double?)given.BaseFeeEurPerMonth ?? oldBaseFee,
            given.TimeOfUse ?? [],
            (double?)given.MarkUpEurPerKwh
        );

    private void Apply(OwnerEvent fact)
    {
        var on = fact.EffectiveOn;
        var mayComeEarly =
            fact
            is TariffChanged
                or PriceCapped
                or CostIncurred
                or RecurringCostChanged
                or GrantReceived
                or LoanTaken
                or SmartMeterInstalled
                or ConsumerAdded
                or IncomeTaxOptedOut;
        if (!mayComeEarly && (on < CommissionedOn || (on == CommissionedOn && fact is SystemDecommissioned)))
        {
            throw InvalidInputException.ForField(
                "effectiveOn",
                $"the {fact.TypeName()} of {on:O} lies before commissioning on {CommissionedOn:O}. Mend one of the dates."
            );
        }

        if (End is not null && fact is BatteryBought or ArrayAdded or SystemDecommissioned)
        {
            throw InvalidInputException.ForField(
                "effectiveOn",
                $"the {fact.TypeName()} of {on:O} lies after decommissioning on {End.EffectiveOn:O}. Mend one of the dates."
            );
        }

        Hardware.Apply(fact);
        Tax.Apply(fact);
        switch (fact)
        {
            case TariffChanged tariff:
                Tariffs.Add(on, TariffOf(on, Overlay.Onto(new TariffSpec(), tariff), Tariffs.Last.BaseFeeEurPerMonth));
                break;
            case FeedInModeChanged change:
                Modes.Add(on, change.FeedInMode);
                break;
            case FeedInCapChanged change:
                GivenCaps.Add(on, change.FeedInCap);
                break;
            case SmartMeterInstalled meter:
                (SmartMeterOn, ControlUnitOn) = (
                    SmartMeterOn ?? on,
                    ControlUnitOn ?? (meter.HasControlUnit == true ? on : null)
                );
                break;
            case SystemWithdrawn when CommissionedOn < VatLaw.FirstWithdrawalDay && !Tax.MayWithdrawOn(on):
                warnings.Add(
                    "A withdrawal needs over 90 % private use, which is presumed with a battery, heat pump or car. It counts as "
                        + "recorded: set tax.withdrawalPossible if the tax office accepted it, or else retract it."
                );
                break;
            case CostIncurred when on.Year < CommissionedOn.Year && !Conventions.CountsYearsOfLife:
                warnings.Add(
                    $"The cost of {on:O} is booked at commissioning, and so stands in the statement for {CommissionedOn.Year}. "
                        + $"For tax it belongs to {on.Year}."
                );
                break;
            case SystemDecommissioned end:
                End = end;
                break;
        }
    }
}
