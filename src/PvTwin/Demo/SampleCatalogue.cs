using PvTwin.Model.Germany;
using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Demo;

/// <summary>Turns designs into whole sample systems, which it numbers in the order in which they are made.</summary>
internal sealed class SampleCatalogue(DateOnly today)
{
    private const double BatteryKwPerKwh = 0.55;

    private int lastNumber;

    public DateOnly NewYear(int yearsAgo) => new(today.Year - yearsAgo, 1, 1);

    /// <summary>A system that is named for what there is to see in it. It has readings for each quarter-hour.</summary>
    public SampleSystem Featured(string title, SampleDesign design) => Next(title, design);

    /// <summary>A system that only fills the fleet. It is named for its building, and has hourly readings.</summary>
    public SampleSystem Ordinary(SampleDesign design)
    {
        var title = $"{LabelOf(design.Building)} near {design.Town.Name}";
        return Next(title, design) with { IsHourly = true };
    }

    private SampleSystem Next(string title, SampleDesign design)
    {
        lastNumber++;
        var variety = new SampleVariety(lastNumber);
        var spec = SpecOf(title, design, variety, lastNumber);
        return new SampleSystem(spec, design.Town)
        {
            Events = [.. TariffChanges(variety).Where(change => change.EffectiveOn > spec.CommissionedOn)],
            FadePerYear = design.Battery?.FadePerYear ?? 0,
        };
    }

    private SystemSpec SpecOf(string title, SampleDesign design, SampleVariety variety, int number)
    {
        var year = today.Year - design.AgeYears;
        var battery = design.Battery;
        var roof = new ArraySpec
        {
            Id = "roof",
            PeakKwp = design.PeakKwp,
            TiltDeg = variety.TiltDeg,
            AzimuthDeg = variety.AzimuthDeg,
        };

        return new SystemSpec
        {
            Name = $"{number:00} {title} (generated)",
            CommissionedOn = variety.CommissioningIn(year),
            Site = variety.SiteNear(design.Town),
            BuildingType = design.Building,
            Arrays = [roof],
            Pv = new PvSpec { LossShare = variety.LossShare },
            Battery = battery is null ? null : BatterySpecOf(battery),
            AnnualConsumptionKwh = design.LoadKwh,
            Load = new LoadSpec { Profile = ProfileOf(design.Building, variety), Seed = number },
            Investment = new Investment
            {
                PvGrossEur = SamplePrices.PvEur(design.PeakKwp, year),
                BatteryGrossEur = battery is null ? null : SamplePrices.BatteryEur(battery.UsableKwh, year),
            },
            Tariff = new TariffSpec
            {
                PriceEurPerKwh = SamplePrices.ElectricityEurPerKwh(year),
                BaseFeeEurPerMonth = SamplePrices.BaseFeeEurPerMonth,
            },
            FeedInEurPerKwh = SamplePrices.FeedInEurPerKwh(year),
            FeedInCap = 1,
            Tax = new TaxSpec { VatRegime = VatRegime.SmallBusiness },
        };
    }

    private TariffChanged[] TariffChanges(SampleVariety variety)
    {
        // Research on price changes needs one with a metered year on either side.
        var aYearAgo = new DateOnly(today.Year - 1, today.Month, 1);
        return
        [
            new() { EffectiveOn = NewYear(yearsAgo: 13), PriceEurPerKwh = 0.28m },
            new() { EffectiveOn = NewYear(yearsAgo: 7), PriceEurPerKwh = 0.3m },
            new() { EffectiveOn = NewYear(yearsAgo: 3), PriceEurPerKwh = 0.39m },
            new() { EffectiveOn = aYearAgo, PriceEurPerKwh = variety.LatestPriceEurPerKwh },
        ];
    }

    private static BatterySpec BatterySpecOf(SampleBattery battery) =>
        new()
        {
            UsableKwh = battery.UsableKwh,
            PowerKw = Math.Round(BatteryKwPerKwh * battery.UsableKwh, digits: 1),
            Model = battery.Model,
            WarrantyYears = 10,
            WarrantyHealth = 0.8,
        };

    private static string LabelOf(BuildingType building) =>
        building switch
        {
            BuildingType.Farm => "Farm",
            BuildingType.Apartments => "Apartment house",
            BuildingType.Commercial => "Office",
            BuildingType.Public => "School",
            BuildingType.Terraced => "Terraced house",
            _ => "Detached house",
        };

    private static LoadProfile ProfileOf(BuildingType building, SampleVariety variety) =>
        building switch
        {
            BuildingType.Farm or BuildingType.Apartments => LoadProfile.Household,
            BuildingType.Commercial => LoadProfile.Office,
            BuildingType.Public => LoadProfile.School,
            _ => variety.HomeProfile,
        };
}
