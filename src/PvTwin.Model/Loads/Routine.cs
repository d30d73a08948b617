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

public enum Holiday
{
    /// <summary>20 days.</summary>
    July,

    /// <summary>16 days.</summary>
    December,
    None,
}

public enum Devices
{
    Mixed,
    Efficient,
}

/// <summary>
/// How a kind of user spends the day. The figures are PvTwin's own. Those of the four households were tuned until they gave the
/// self-sufficiency that Aniello et al. 2021 report, so agreement with that paper is no independent check of them.
/// </summary>
/// <param name="TypicalKwh">A year's consumption; for the four households, the paper's median.</param>
/// <param name="BaseShare">The part of it that runs day and night.</param>
/// <param name="BurstShare">The part that comes in bursts, from cooking, washing and the like.</param>
/// <param name="BurstKw">The mean power of a burst.</param>
/// <param name="Workday">How busy each local hour is, from 0 to 9.</param>
/// <param name="WinterSwing">How much busier midwinter is than the mean.</param>
internal sealed record Routine(
    double TypicalKwh,
    double BaseShare,
    double BurstShare,
    double BurstKw,
    string Workday,
    string Weekend,
    double WinterSwing
)
{
    public static Routine Of(LoadProfile profile) =>
        profile switch
        {
            LoadProfile.Household => new(
                3500,
                0.24,
                0.42,
                1.8,
                "100001454334443346899742",
                "110000135667765556888642",
                0.2
            ),
            LoadProfile.WorkingFamily => new(
                4827.6,
                0.26,
                0.38,
                2.4,
                "100001541011111258999742",
                "110000124567776557788642",
                0
            ),
            LoadProfile.FamilyAtHome => new(
                5253.9,
                0.17,
                0.45,
                1.9,
                "100001554556776666777531",
                "110000135678887666677532",
                0
            ),
            LoadProfile.RetiredCouple => new(
                3782.6,
                0.22,
                0.36,
                1.6,
                "100000245566765556776421",
                "100000245566765556776421",
                0.02
            ),
            LoadProfile.WorkingCouple => new(
                3676.2,
                0.24,
                0.42,
                1.9,
                "100002542111111258888631",
                "110000124678887666777532",
                0
            ),
            LoadProfile.School => new(
                60_000,
                0.42,
                0.15,
                6,
                "000000269999986543332100",
                "000000000011111000000000",
                0.3
            ),
            LoadProfile.Office => new(
                40_000,
                0.48,
                0.10,
                4,
                "000000147999989986310000",
                "000000000000000000000000",
                0.15
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(profile), profile, null),
        };
}
