namespace PvTwin.Model.Loads;

/// <summary>Who uses the building. The four households are those of Aniello et al. 2021.</summary>
public enum LoadProfile
{
    /// <summary>A mix of the four households, for when nothing is known.</summary>
    Household,

    /// <summary>Two adults at work and two children (1a).</summary>
    WorkingFamily,

    /// <summary>One adult at work, one at home and two children (1b).</summary>
    FamilyAtHome,

    /// <summary>Household 2a.</summary>
    RetiredCouple,

    /// <summary>Household 2b.</summary>
    WorkingCouple,
    School,
    Office,
}
