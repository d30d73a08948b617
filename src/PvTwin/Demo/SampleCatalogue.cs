using PvTwin.Model.Germany;
using PvTwin.Model.Loads;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Demo;

internal sealed record SampleTown(string Name, double Latitude, double Longitude);

/// <param name="FadePerYear">What its cells really lose. The warranty allows for 0.02.</param>
internal sealed record SampleBattery(string Model, double FadePerYear);

/// <summary>Makes sample systems. Their prices are made up, and only roughly those of their years.</summary>
internal sealed class SampleCatalogue(DateOnly today)
{
    public static readonly SampleTown South = new("Stuttgart", 48.78, 9.18),
        North = new("Hanover", 52.37, 9.73);
    public static readonly SampleTown West = new("Cologne", 50.94, 6.96),
        East = new("Leipzig", 51.34, 12.37);
    public static readonly SampleBattery Steady = new("Sample Store A", 0.012),
        Fair = new("Sample Store B", 0.017),
        Weak = new("Sample Store C", 0.045);

    private static readonly LoadProfile[] Homes =
    [
        LoadProfile.WorkingFamily,
        LoadProfile.FamilyAtHome,
        LoadProfile.RetiredCouple,
        LoadProfile.WorkingCouple,
    ];

    private int made;

    public DateOnly NewYear(int yearsAgo) => new(today.Year - yearsAgo, 1, 1);

    /// <param name="story">What there is to see in it; null for an ordinary system.</param>
    public SampleSystem Next(
        string? story,
        BuildingType building,
        SampleTown town,
        int ageYears,
        double peakKwp,
        double loadKwh,
        double batteryKwh = 0,
        SampleBattery? battery = null
    )
    {
        var number = ++made;
        var (on, newest) = (
            new DateOnly(today.Year - ageYears, 3 + (number * 5 % 7), 12),
            new DateOnly(today.Year - 1, today.Month, 1)
        );
        var (turn, km) = (number * 2.4, 4 + (number * 7 % 12));
        var (label, profile) = Of(building, number);
        var spec = new SystemSpec
        {
            Name = $"{number:00} {story ?? $"{label} near {town.Name}"} (generated)",
            CommissionedOn = on,
            Site = new Site
            {
                Latitude = Math.Round(town.Latitude + (km * Math.Sin(turn) / 111), 3),
                Longitude = Math.Round(town.Longitude + (km * Math.Cos(turn) / 70), 3),
            },
            BuildingType = building,
            Arrays =
            [
                new ArraySpec
                {
                    Id = "roof",
                    PeakKwp = peakKwp,
                    TiltDeg = 25 + (5 * (number % 5)),
                    AzimuthDeg = 180 + (15 * ((number * 3 % 7) - 3)),
                },
            ],
            Pv = new PvSpec { LossShare = 0.08 + (0.01 * (number * 4 % 7)) },
            Battery = battery is null
                ? null
                : new BatterySpec
                {
                    UsableKwh = batteryKwh,
                    PowerKw = Math.Round(0.55 * batteryKwh, 1),
                    Model = battery.Model,
                    WarrantyYears = 10,
                    WarrantyHealth = 0.8,
                },
            AnnualConsumptionKwh = loadKwh,
            Load = new LoadSpec { Profile = profile, Seed = number },
            Investment = new Investment
            {
                PvGrossEur = Hundreds(peakKwp * PvEurPerKwp(on.Year)),
                BatteryGrossEur = battery is null
                    ? null
                    : Hundreds(batteryKwh * Math.Max(550, 800 + (60 * (2021 - on.Year)))),
            },
            Tariff = new TariffSpec
            {
                PriceEurPerKwh = Math.Min(0.36m, 0.18m + (0.008m * (on.Year - 2004))),
                BaseFeeEurPerMonth = 10,
            },
            FeedInEurPerKwh = on.Year >= 2027 ? 0.07m : null,
            FeedInCap = 1,
            Tax = new TaxSpec { VatRegime = VatRegime.SmallBusiness },
        };

        // The last change has a metered year on either side, which research needs.
        TariffChanged[] tariffs =
        [
            Tariff(NewYear(13), 0.28m),
            Tariff(NewYear(7), 0.3m),
            Tariff(NewYear(3), 0.39m),
            Tariff(newest, 0.33m + (0.01m * (number % 4))),
        ];
        return new SampleSystem(spec, town)
        {
            Events = [.. tariffs.Where(tariff => tariff.EffectiveOn > on)],
            IsHourly = story is null,
            FadePerYear = battery?.FadePerYear ?? 0,
        };
    }

    private static (string Label, LoadProfile Profile) Of(BuildingType building, int number) =>
        building switch
        {
            BuildingType.Farm => ("Farm", LoadProfile.Household),
            BuildingType.Apartments => ("Apartment house", LoadProfile.Household),
            BuildingType.Commercial => ("Office", LoadProfile.Office),
            BuildingType.Public => ("School", LoadProfile.School),
            _ => (
                building == BuildingType.Terraced ? "Terraced house" : "Detached house",
                Homes[number % Homes.Length]
            ),
        };

    private static TariffChanged Tariff(DateOnly from, decimal eurPerKwh) =>
        new() { EffectiveOn = from, PriceEurPerKwh = eurPerKwh };

    private static double PvEurPerKwp(int year) =>
        year < 2013 ? Math.Min(5200, 1900 + (480 * (2013 - year))) : Math.Max(1350, 1800 - (60 * (year - 2013)));

    private static decimal Hundreds(double eur) => 100 * (decimal)Math.Round(eur / 100);
}
