using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// The conventions under which energy becomes money: German law, or those of a study. A study counts in years of life, books
/// each at its end, takes 19 % VAT throughout, and knows no clawback, exemption or levy. It assumes no change of VAT regime.
/// </summary>
public sealed record Rules
{
    private Rules(string name, string source) => (Name, Source) = (name, source);

    public static Rules Germany { get; } = new("germany", "German law");

    /// <summary>Output is capped at 70 % without a battery; a battery wears by its cycles alone, and never stops.</summary>
    public static Rules Aniello { get; } =
        new("aniello-2021", "Aniello et al. 2021")
        {
            Defaults = new()
            {
                LifeYears = 21,
                BatteryLifeYears = 50,
                BatteryEndOfLifeHealth = 0,
            },
            BatteryWear = Wear.NmcCycling,
            CapWithoutBattery = 0.7,
        };

    /// <summary>Own use is taxed at the retail price, the battery is depreciated, and tax falls due in its own year.</summary>
    public static Rules Kuckshinrichs { get; } =
        new("kuckshinrichs-2023", "Kuckshinrichs et al. 2023")
        {
            Defaults = Aniello.Defaults with { LifeYears = 20 },
            BatteryWear = Wear.NmcCycling,
            CapWithoutBattery = 0.7,
            TaxesAllRevenue = true,
            StandardVatYears = 5,
        };

    /// <summary>Nothing ages, prices stand still, and the break-even price is that at which the IRR is zero.</summary>
    public static Rules Hirschburger { get; } =
        new("hirschburger-2020", "Hirschburger and Weidlich 2020")
        {
            Defaults = Aniello.Defaults with
            {
                LifeYears = 20,
                Inflation = 0,
                RealDiscountRate = 0,
                PvDegradationPerYear = 0,
                BatteryFadePerYear = 0,
                BatteryUpkeepShare = 0.01,
            },
        };

    public static Rules Thies { get; } =
        new("thies-2022", "Thies 2022")
        {
            Defaults = new()
            {
                LifeYears = 25,
                PvFirstYearDegradation = 0.03,
                PvDegradationPerYear = 0.007,
                FeedInAfterTariffEurPerKwh = 0.035m,
            },
            FeedInYears = 20,
        };

    public static IReadOnlyList<Rules> All { get; } = [Germany, Aniello, Kuckshinrichs, Hirschburger, Thies];

    public string Name { get; }

    internal string Source { get; }

    internal bool IsLaw => ReferenceEquals(this, Germany);

    internal AssumptionSpec Defaults { get; private init; } = new();

    internal Wear? BatteryWear { get; private init; }

    internal double CapWithoutBattery { get; private init; } = 1;

    internal int FeedInYears { get; private init; } = 21;

    /// <summary>How long Rb lasts in the study's treatment Rb→Kur.</summary>
    internal int StandardVatYears { get; private init; } = 6;

    internal bool TaxesAllRevenue { get; private init; }

    /// <param name="name">Null for German law.</param>
    public static Rules Named(string? name) =>
        All.FirstOrDefault(rules => rules.Name == (name ?? Germany.Name))
        ?? throw InvalidInputException.ForField(
            "rules",
            $"must be one of {string.Join(", ", All.Select(rules => rules.Name))}."
        );
}
