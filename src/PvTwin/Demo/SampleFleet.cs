using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;
using static PvTwin.Demo.SampleCatalogue;
using static PvTwin.Model.Twin.Facts.BuildingType;

namespace PvTwin.Demo;

/// <summary>Made-up systems, dated from today so that each kind of alert is due for one of them. The same day gives the same fleet.</summary>
internal static class SampleFleet
{
    /// <returns>The owner's showpiece first.</returns>
    public static IReadOnlyList<SampleSystem> On(DateOnly today)
    {
        var make = new SampleCatalogue(today);
        return
        [
            Showpiece(make),
            make.Next("Barn at the end of its tariff", Farm, South, 20, 12.4, 6100) with
            {
                IsOwners = true,
            },
            make.Next("House with a battery below its warranty", Detached, North, 7, 8.4, 5600, 8, Weak),
            make.Next("House with a failed battery module", Detached, South, 4, 11.2, 6200, 9.6, Fair) with
            {
                ModuleFailsOn = today.AddMonths(-7),
            },
            make.Next("Terraced house with low yield", Terraced, North, 9, 6.2, 3600) with
            {
                StringsFailOn = today.AddMonths(-4),
            },
            make.Next("Terraced house with a silent meter", Terraced, South, 6, 5.8, 3300, 5, Steady) with
            {
                SilentFrom = today.AddDays(-19),
            },
            WithQuote(make.Next("House where a first battery pays", Detached, North, 21, 9.9, 7400), 400),
            WithQuote(make.Next("House where a new battery pays", Detached, South, 12, 9.5, 7200, 6, Weak), 350),
            UnderStandardVat(make.Next("Office before its VAT switch", Commercial, North, 5, 24, 21_000)),
            make.Next(null, Terraced, South, 22, 3.2, 3400),
            make.Next(null, Farm, South, 19, 15.1, 9300),
            make.Next(null, Terraced, West, 16, 4.6, 2700),
            make.Next(null, Detached, East, 14, 7.5, 4900),
            make.Next(null, Terraced, South, 3, 6.4, 3800, 5, Fair),
            make.Next(null, Detached, South, 2, 13.1, 5400, 10, Steady),
            make.Next(null, Terraced, South, 8, 5.4, 4100, 4.5, Weak),
            make.Next(null, Public, South, 11, 29, 38_000),
            make.Next(null, Farm, East, 17, 16.8, 7900),
            make.Next(null, Terraced, North, 13, 4.2, 3100),
            make.Next(null, Terraced, North, 6, 6.6, 4400, 6, Fair),
            make.Next(null, Detached, North, 3, 10.4, 4700, 7.5, Steady),
            make.Next(null, Terraced, North, 2, 7.1, 2900, 5, Steady),
            make.Next(null, Detached, North, 9, 8.8, 6600, 6.5, Fair),
            make.Next(null, Farm, North, 15, 28, 14_000),
            make.Next(null, Commercial, West, 18, 9.9, 12_100),
            make.Next(null, Terraced, West, 4, 5.9, 3500, 5, Weak),
            make.Next(null, Apartments, West, 7, 18, 16_000, 12, Steady),
            make.Next(null, Apartments, West, 10, 14.2, 11_700),
            make.Next(null, Terraced, East, 12, 4.8, 2500),
            make.Next(null, Detached, East, 5, 9.8, 4200, 7.5, Fair),
            make.Next(null, Public, East, 15, 19, 26_000),
            make.Next(null, Detached, East, 1, 12.2, 5000, 10, Steady),
        ];
    }

    private static SampleSystem Showpiece(SampleCatalogue make)
    {
        var house = UnderStandardVat(
            make.Next("Family house with a battery", Detached, South, 5, 9.6, 5600, 7.7, Fair)
        );
        return house with
        {
            IsOwners = true,
            MeteredYears = 6,
            Spec = house.Spec with { Tax = house.Spec.Tax! with { IncomeTaxRate = 0.35m } },
            Events =
            [
                .. house.Events,
                new GrantReceived
                {
                    EffectiveOn = house.Spec.CommissionedOn.AddMonths(2),
                    Name = "Battery grant",
                    AmountEur = 1200,
                },
                new RecurringCostChanged
                {
                    EffectiveOn = make.NewYear(4),
                    Name = "Insurance",
                    GrossEurPerYear = 60,
                    VatRate = 0,
                },
                new CostIncurred
                {
                    EffectiveOn = make.NewYear(2).AddMonths(4),
                    Name = "Inverter fan",
                    GrossEur = 240,
                },
            ],
        };
    }

    private static SampleSystem UnderStandardVat(SampleSystem sample) =>
        sample with
        {
            Spec = sample.Spec with { Tax = new TaxSpec { VatRegime = VatRegime.Standard } },
        };

    private static SampleSystem WithQuote(SampleSystem sample, decimal batteryEurPerKwh) =>
        sample with
        {
            Spec = sample.Spec with { Assumptions = new AssumptionSpec { BatteryPriceEurPerKwh = batteryEurPerKwh } },
        };
}
