using PvTwin.Model.Batteries;
using PvTwin.Model.Finance;
using PvTwin.Model.Solar;

namespace PvTwin.Model.Twin.Facts;

/// <summary>The assumptions in force: the owner's where given, else those of the rules, else the defaults, each noted with its source.</summary>
internal sealed class Assumptions
{
    private const string Aniello = "Aniello et al. 2021";
    private const string Own = "PvTwin's own choice";

    /// <summary>Hirschburger and Weidlich 2020.</summary>
    private const double BatteryKwPerKwh = 0.6;

    /// <summary>The middle of the 87 to 93 % in Aniello et al. 2021.</summary>
    private const double RoundTripEfficiency = 0.9;

    private readonly List<Assumption> noted = [];
    private readonly AssumptionSpec given;
    private readonly Rules rules;
    private readonly double batteryFadePerYear;
    private readonly double batteryEndOfLifeHealth;
    private readonly int batteryLifeYears;

    public Assumptions(SystemSpec spec, Rules rules)
    {
        (given, this.rules) = (spec.Assumptions ?? new AssumptionSpec(), rules);
        var peakKwp = spec.Arrays.Sum(array => array.PeakKwp);
        var inflation = Assume("inflation", of => of.Inflation, 0.02, Aniello);
        Inflation = new Inflation(
            inflation,
            given.InflationByYear?.ToDictionary(entry => entry.Year, entry => entry.Rate)
        );
        Discounting = given.NominalDiscountRate is null
            ? new Discounting(
                Inflation,
                Assume("realDiscountRate", of => of.RealDiscountRate, 0.02, Aniello),
                IsNominal: false
            )
            : new Discounting(
                Inflation,
                Assume("nominalDiscountRate", of => of.NominalDiscountRate, 0, Own),
                IsNominal: true
            );
        ElectricityInflation = given.ElectricityPriceGrowth is null
            ? Inflation
            : new(Assume("electricityPriceGrowth", of => of.ElectricityPriceGrowth, 0, Own));
        LifeYears = Assume("lifeYears", of => of.LifeYears, 25, "Thies 2022");
        MinRemainingYears = rules.Conventions.ExtendsHorizon
            ? Assume("minRemainingYears", of => of.MinRemainingYears, 10, Own)
            : 0;
        PvDegradationPerYear = Assume("pvDegradationPerYear", of => of.PvDegradationPerYear, 0.005, Aniello);
        PvFirstYearDegradation = given.PvFirstYearDegradation ?? rules.Conventions.Defaults.PvFirstYearDegradation;
        batteryFadePerYear = Assume(
            "batteryFadePerYear",
            of => of.BatteryFadePerYear,
            0.02,
            $"{Aniello}; a chemistry's model takes its place"
        );
        batteryEndOfLifeHealth = Assume("batteryEndOfLifeHealth", of => of.BatteryEndOfLifeHealth, 0.5, Own);
        batteryLifeYears = Assume("batteryLifeYears", of => of.BatteryLifeYears, 20, "Weniger et al. 2014");
        BatteryPriceEurPerKwh = Assume(
            "batteryPriceEurPerKwh",
            of => (double?)of.BatteryPriceEurPerKwh,
            500,
            $"{Own}; enter an installer's quote"
        );
        BatteryPriceGrowth = Assume("batteryPriceGrowth", of => of.BatteryPriceGrowth, -0.01, Own);
        BatteryUpkeepShare = Assume("batteryUpkeepShare", of => of.BatteryUpkeepShare, 0, Aniello);
        DismantlingEur = Assume("dismantlingEur", of => (double?)of.DismantlingEur, 0, Aniello);
        FeedInAfterTariffEurPerKwh = Assume(
            "feedInAfterTariffEurPerKwh",
            of => (double?)of.FeedInAfterTariffEurPerKwh,
            0,
            "§ 25(2) EEG 2023: no pay after 2032"
        );
        FollowsVatAdvice =
            rules.Conventions.MayFollowVatAdvice && Assume("followsVatAdvice", of => of.FollowsVatAdvice, true, Own);
        OperatingCostEurPerYear = (double?)spec.OperatingCostEurPerYear;
        Pick(
            "operatingCostEurPerYear",
            OperatingCostEurPerYear,
            DefaultOperatingCostEur(peakKwp),
            $"{Aniello}: 100 € + 10 €/kWp"
        );
        IncomeTaxRate = Pick(
            "tax.incomeTaxRate",
            (double?)spec.Tax?.IncomeTaxRate,
            0,
            "Not given, so no income tax is counted"
        );
        PvLosses = new PvLosses(
            Pick("pv.lossShare", spec.Pv?.LossShare, 0.0924, $"{Aniello}: 5 % of light, 3.5 % of DC and 1 % of AC"),
            Pick(
                "pv.temperatureCoefficientPerK",
                spec.Pv?.TemperatureCoefficientPerK,
                -0.0037,
                "PVWatts' standard module"
            ),
            Pick("pv.inverterEfficiency", spec.Pv?.InverterEfficiency, 0.97, Aniello),
            Math.Round(
                peakKwp
                    / Pick(
                        "pv.inverterKw",
                        spec.Pv?.InverterKw,
                        Math.Round(0.88 * peakKwp, 9),
                        $"{Aniello}: 88 % of peak power"
                    ),
                6
            )
        );
    }

    public IReadOnlyList<Assumption> Noted => noted;

    public Inflation Inflation { get; }

    public Inflation ElectricityInflation { get; }

    public Discounting Discounting { get; }

    public int LifeYears { get; }

    public int MinRemainingYears { get; }

    public double PvDegradationPerYear { get; }

    /// <summary>Null where the first year is like the others.</summary>
    public double? PvFirstYearDegradation { get; }

    public PvLosses PvLosses { get; }

    public double BatteryPriceEurPerKwh { get; }

    public double BatteryPriceGrowth { get; }

    public double BatteryUpkeepShare { get; }

    public double DismantlingEur { get; }

    public double FeedInAfterTariffEurPerKwh { get; }

    public bool FollowsVatAdvice { get; }

    /// <summary>Null where the default applies, which grows with later arrays.</summary>
    public double? OperatingCostEurPerYear { get; }

    public double IncomeTaxRate { get; }

    public static double DefaultOperatingCostEur(double peakKwp) => Math.Round(100 + (10 * peakKwp), 2);

    /// <summary>Of the new battery, within its charge window.</summary>
    public static BatteryLimits LimitsOf(BatterySpec battery)
    {
        var powerKw = battery.PowerKw ?? (BatteryKwPerKwh * battery.UsableKwh);
        return new(
            battery.UsableKwh * ((battery.MaxStateOfCharge ?? 1) - (battery.MinStateOfCharge ?? 0)),
            battery.ChargePowerKw ?? powerKw,
            powerKw,
            battery.RoundTripEfficiency ?? RoundTripEfficiency,
            (battery.StandbyW ?? 0) / 1000
        );
    }

    /// <summary>A fade that the owner gave comes first, then the chemistry's model, then that of the rules.</summary>
    public Ageing AgeingOf(BatteryTraits battery) =>
        new(
            (
                given.BatteryFadePerYear is not null ? null
                : battery.Chemistry is { } chemistry ? Wear.Of(chemistry)
                : rules.Conventions.BatteryWear
            ) ?? new(batteryFadePerYear),
            batteryEndOfLifeHealth,
            batteryLifeYears
        );

    private T Assume<T>(string name, Func<AssumptionSpec, T?> of, T fallback, string source)
        where T : struct =>
        Pick(
            "assumptions." + name,
            of(given),
            of(rules.Conventions.Defaults) ?? fallback,
            of(rules.Conventions.Defaults) is null ? source : rules.Conventions.Source
        );

    private T Pick<T>(string name, T? value, T fallback, string source)
        where T : struct
    {
        noted.Add(
            new Assumption(name, value ?? fallback, value is null, value is null ? source : "Given by the owner")
        );
        return value ?? fallback;
    }
}
