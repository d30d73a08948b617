namespace PvTwin.Model.Twin.Facts;

public enum BuildingType
{
    /// <summary>A detached house for one or two families.</summary>
    Detached,

    /// <summary>A terraced or semi-detached house.</summary>
    Terraced,
    Apartments,
    Farm,
    Commercial,
    Public,

    /// <summary>None of these, or not told.</summary>
    Unknown,
}
