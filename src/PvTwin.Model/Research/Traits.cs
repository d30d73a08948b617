using PvTwin.Model.Germany;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Research;

/// <summary>What a research table divides systems by.</summary>
public enum Dimension
{
    All,

    /// <summary>PV and battery per MWh of yearly load.</summary>
    Size,
    Battery,
    BuildingType,
    Region,
    Vintage,
    VatRegime,
    FeedInRegime,
    Year,

    /// <summary>What happened between a year before and a year after.</summary>
    Change,
}

public enum BatteryBin
{
    Without,
    With,
}

/// <summary>Germany, cut at 52° N, at 50° N, and between those at 10.5° E. PvTwin's own choice.</summary>
public enum Region
{
    North,
    West,
    East,
    South,
    Abroad,
}

/// <summary>The year of commissioning, cut where self-consumption began to pay, and at the EEG 2017 and 2023. PvTwin's own choice.</summary>
public enum Vintage
{
    Before2012,
    From2012,
    From2017,
    From2023,
}

public enum FeedInRegime
{
    Tariff,

    /// <summary>The first array's tariff has ended.</summary>
    Expired,
}

/// <summary>The fixed, coarse bins into which a system falls in the middle of a year.</summary>
public sealed record Traits(
    BatteryBin Battery,
    BuildingType BuildingType,
    Region Region,
    Vintage Vintage,
    VatRegime VatRegime,
    FeedInRegime FeedInRegime
)
{
    internal static Traits Of(PvSystem system, DateOnly day) =>
        new(
            system.Hardware.BatteryOn(day) >= 0 ? BatteryBin.With : BatteryBin.Without,
            system.Spec.BuildingType ?? BuildingType.Unknown,
            system.Spec.Site switch
            {
                var site when !site.IsInGermany() => Region.Abroad,
                { Latitude: >= 52 } => Region.North,
                { Latitude: < 50 } => Region.South,
                { Longitude: var east } => east < 10.5 ? Region.West : Region.East,
            },
            system.CommissionedOn.Year switch
            {
                < 2012 => Vintage.Before2012,
                < 2017 => Vintage.From2012,
                < 2023 => Vintage.From2017,
                _ => Vintage.From2023,
            },
            system.Tax.Vat.IsStandard(day.Year) ? VatRegime.Standard : VatRegime.SmallBusiness,
            system.Hardware.Arrays[0].LastPaidDay < day ? FeedInRegime.Expired : FeedInRegime.Tariff
        );
}
