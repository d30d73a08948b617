using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;
using static PvTwin.Demo.SampleBattery;
using static PvTwin.Demo.SampleTown;
using static PvTwin.Model.Twin.Facts.BuildingType;

namespace PvTwin.Demo;

/// <summary>
/// Made-up systems, dated from today so that each kind of alert is due for one of them. The same day gives the same
/// fleet.
/// </summary>
internal sealed class SampleFleet
{
    /// <summary>They give the installer's lists and the utility's research enough systems to compare.</summary>
    private static readonly SampleDesign[] OrdinaryDesigns =
    [
        new(Terraced, Stuttgart, AgeYears: 22, PeakKwp: 3.2, LoadKwh: 3400),
        new(Farm, Stuttgart, AgeYears: 19, PeakKwp: 15.1, LoadKwh: 9300),
        new(Terraced, Cologne, AgeYears: 16, PeakKwp: 4.6, LoadKwh: 2700),
        new(Detached, Leipzig, AgeYears: 14, PeakKwp: 7.5, LoadKwh: 4900),
        new(Terraced, Stuttgart, AgeYears: 3, PeakKwp: 6.4, LoadKwh: 3800, Fair(kwh: 5)),
        new(Detached, Stuttgart, AgeYears: 2, PeakKwp: 13.1, LoadKwh: 5400, Steady(kwh: 10)),
        new(Terraced, Stuttgart, AgeYears: 8, PeakKwp: 5.4, LoadKwh: 4100, Weak(kwh: 4.5)),
        new(Public, Stuttgart, AgeYears: 11, PeakKwp: 29, LoadKwh: 38_000),
        new(Farm, Leipzig, AgeYears: 17, PeakKwp: 16.8, LoadKwh: 7900),
        new(Terraced, Hanover, AgeYears: 13, PeakKwp: 4.2, LoadKwh: 3100),
        new(Terraced, Hanover, AgeYears: 6, PeakKwp: 6.6, LoadKwh: 4400, Fair(kwh: 6)),
        new(Detached, Hanover, AgeYears: 3, PeakKwp: 10.4, LoadKwh: 4700, Steady(kwh: 7.5)),
        new(Terraced, Hanover, AgeYears: 2, PeakKwp: 7.1, LoadKwh: 2900, Steady(kwh: 5)),
        new(Detached, Hanover, AgeYears: 9, PeakKwp: 8.8, LoadKwh: 6600, Fair(kwh: 6.5)),
        new(Farm, Hanover, AgeYears: 15, PeakKwp: 28, LoadKwh: 14_000),
        new(Commercial, Cologne, AgeYears: 18, PeakKwp: 9.9, LoadKwh: 12_100),
        new(Terraced, Cologne, AgeYears: 4, PeakKwp: 5.9, LoadKwh: 3500, Weak(kwh: 5)),
        new(Apartments, Cologne, AgeYears: 7, PeakKwp: 18, LoadKwh: 16_000, Steady(kwh: 12)),
        new(Apartments, Cologne, AgeYears: 10, PeakKwp: 14.2, LoadKwh: 11_700),
        new(Terraced, Leipzig, AgeYears: 12, PeakKwp: 4.8, LoadKwh: 2500),
        new(Detached, Leipzig, AgeYears: 5, PeakKwp: 9.8, LoadKwh: 4200, Fair(kwh: 7.5)),
        new(Public, Leipzig, AgeYears: 15, PeakKwp: 19, LoadKwh: 26_000),
        new(Detached, Leipzig, AgeYears: 1, PeakKwp: 12.2, LoadKwh: 5000, Steady(kwh: 10)),
    ];

    private readonly DateOnly today;
    private readonly SampleCatalogue catalogue;

    private SampleFleet(DateOnly today)
    {
        this.today = today;
        catalogue = new SampleCatalogue(today);
    }

    /// <returns>The systems, with the owner's showpiece first.</returns>
    public static IReadOnlyList<SampleSystem> On(DateOnly today) => new SampleFleet(today).MakeAll();

    /// <summary>The order matters: a system's place gives it its number, and so its site and its roof.</summary>
    private List<SampleSystem> MakeAll() =>
        [
            Showpiece(),
            TariffEnding(),
            BatteryBelowWarranty(),
            FailedBatteryModule(),
            LowYield(),
            SilentMeter(),
            FirstBatteryPays(),
            NewBatteryPays(),
            VatSwitchDue(),
            .. OrdinaryDesigns.Select(catalogue.Ordinary),
        ];

    private SampleSystem Showpiece()
    {
        var design = new SampleDesign(Detached, Stuttgart, AgeYears: 5, PeakKwp: 9.6, LoadKwh: 5600, Fair(kwh: 7.7));
        var house = catalogue.Featured("Family house with a battery", design);
        var tax = new TaxSpec { VatRegime = VatRegime.Standard, IncomeTaxRate = 0.35m };

        var grant = new GrantReceived
        {
            EffectiveOn = house.Spec.CommissionedOn.AddMonths(2),
            Name = "Battery grant",
            AmountEur = 1200,
        };
        var insurance = new RecurringCostChanged
        {
            EffectiveOn = catalogue.NewYear(yearsAgo: 4),
            Name = "Insurance",
            GrossEurPerYear = 60,
            VatRate = 0,
        };
        var repair = new CostIncurred
        {
            EffectiveOn = catalogue.NewYear(yearsAgo: 2).AddMonths(4),
            Name = "Inverter fan",
            GrossEur = 240,
        };

        return house with
        {
            BelongsToOwner = true,
            MeteredYears = 6,
            Spec = house.Spec with { Tax = tax },
            Events = [.. house.Events, grant, insurance, repair],
        };
    }

    private SampleSystem TariffEnding()
    {
        var design = new SampleDesign(Farm, Stuttgart, AgeYears: 20, PeakKwp: 12.4, LoadKwh: 6100);
        var barn = catalogue.Featured("Barn at the end of its tariff", design);
        return barn with { BelongsToOwner = true };
    }

    private SampleSystem BatteryBelowWarranty()
    {
        var design = new SampleDesign(Detached, Hanover, AgeYears: 7, PeakKwp: 8.4, LoadKwh: 5600, Weak(kwh: 8));
        return catalogue.Featured("House with a battery below its warranty", design);
    }

    private SampleSystem FailedBatteryModule()
    {
        var design = new SampleDesign(Detached, Stuttgart, AgeYears: 4, PeakKwp: 11.2, LoadKwh: 6200, Fair(kwh: 9.6));
        var house = catalogue.Featured("House with a failed battery module", design);
        return house with { ModuleFailsOn = today.AddMonths(-7) };
    }

    private SampleSystem LowYield()
    {
        var design = new SampleDesign(Terraced, Hanover, AgeYears: 9, PeakKwp: 6.2, LoadKwh: 3600);
        var house = catalogue.Featured("Terraced house with low yield", design);
        return house with { StringsFailOn = today.AddMonths(-4) };
    }

    private SampleSystem SilentMeter()
    {
        var design = new SampleDesign(Terraced, Stuttgart, AgeYears: 6, PeakKwp: 5.8, LoadKwh: 3300, Steady(kwh: 5));
        var house = catalogue.Featured("Terraced house with a silent meter", design);
        return house with { SilentFrom = today.AddDays(-19) };
    }

    private SampleSystem FirstBatteryPays()
    {
        var design = new SampleDesign(Detached, Hanover, AgeYears: 21, PeakKwp: 9.9, LoadKwh: 7400);
        var house = catalogue.Featured("House where a first battery pays", design);
        return WithBatteryQuote(house, eurPerKwh: 400);
    }

    private SampleSystem NewBatteryPays()
    {
        var design = new SampleDesign(Detached, Stuttgart, AgeYears: 12, PeakKwp: 9.5, LoadKwh: 7200, Weak(kwh: 6));
        var house = catalogue.Featured("House where a new battery pays", design);
        return WithBatteryQuote(house, eurPerKwh: 350);
    }

    private SampleSystem VatSwitchDue()
    {
        var design = new SampleDesign(Commercial, Hanover, AgeYears: 5, PeakKwp: 24, LoadKwh: 21_000);
        var office = catalogue.Featured("Office before its VAT switch", design);
        var tax = new TaxSpec { VatRegime = VatRegime.Standard };
        return office with { Spec = office.Spec with { Tax = tax } };
    }

    private static SampleSystem WithBatteryQuote(SampleSystem sample, decimal eurPerKwh)
    {
        var quote = new AssumptionSpec { BatteryPriceEurPerKwh = eurPerKwh };
        return sample with { Spec = sample.Spec with { Assumptions = quote } };
    }
}
