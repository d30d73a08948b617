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
