using PvTwin.Model.Batteries;

namespace PvTwin.Model.Twin.Facts;

/// <summary>The conventions of each study that PvTwin reproduces, as departures from German law.</summary>
internal static class StudyConventions
{
    /// <summary>What all of the studies share.</summary>
    private static readonly Conventions Common = Conventions.GermanLaw with
    {
        CountsYearsOfLife = true,
        BooksAtYearEnd = true,
        ExtendsHorizon = false,
        GivesRanges = false,
        AgesModulesInWholeYears = true,

        PricesRiseFromCommissioning = true,
        AppliesPriceBrake = false,
        AppliesFeedInLaw = false,
        FixedFeedInYears = 21,
        FixedCapWithoutBattery = 1,

        // The standard rate of 2019.
        FixedVatRate = 0.19,
        ClawsBackInputTax = false,
        AllowsWithdrawal = false,
        CountsBatteryLossesAsOwnUse = false,
        MayFollowVatAdvice = false,

        ExemptsSmallSystems = false,
        IncomeTaxDue = IncomeTaxDue.AtEndOfNextYear,
        LabelsTaxYears = false,
        DepreciatesFirstYearInFull = true,
        FixedSpecialDepreciationShare = 0.2,
    };

    public static Conventions Aniello { get; } =
        Common with
        {
            Source = RulesMessages.Aniello(),
            Defaults = new()
            {
                LifeYears = 21,
                BatteryLifeYears = 50,
                BatteryEndOfLifeHealth = 0,
            },
            BatteryWear = Wear.NmcCycling,
            FixedCapWithoutBattery = 0.7,
        };

    public static Conventions Kuckshinrichs { get; } =
        Aniello with
        {
            Source = RulesMessages.Kuckshinrichs(),
            Defaults = Aniello.Defaults with { LifeYears = 20 },
            StandardVatYears = 5,
            IncomeTaxDue = IncomeTaxDue.AtEndOfSameYear,
            TaxesOwnUseAtRetailPrice = true,
            DepreciatesEveryBattery = true,
        };

    public static Conventions Hirschburger { get; } =
        Common with
        {
            Source = RulesMessages.Hirschburger(),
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

    public static Conventions Thies { get; } =
        Common with
        {
            Source = RulesMessages.Thies(),
            Defaults = new()
            {
                LifeYears = 25,
                PvFirstYearDegradation = 0.03,
                PvDegradationPerYear = 0.007,
                FeedInAfterTariffEurPerKwh = 0.035m,
            },
            FixedFeedInYears = 20,
        };
}
