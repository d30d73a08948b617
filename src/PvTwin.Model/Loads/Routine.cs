namespace PvTwin.Model.Loads;

/// <summary>
/// How a kind of user spends the day. The figures are PvTwin's own. Those of the four households were tuned until they
/// gave the self-sufficiency that Aniello et al. 2021 report, so agreement with that paper is no independent check.
/// </summary>
/// <param name="TypicalKwh">A year's consumption; for the four households, the paper's median.</param>
/// <param name="BaseShare">The part of it that runs day and night.</param>
/// <param name="BurstShare">The part that comes in bursts, from cooking, washing and the like.</param>
/// <param name="BurstKw">The mean power of a burst.</param>
/// <param name="Workday">How busy each local hour is: 24 digits from 0 to 9, the first for midnight.</param>
/// <param name="Weekend">How busy each hour of Saturday and Sunday is, in the form of a workday.</param>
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
                TypicalKwh: 3500,
                BaseShare: 0.24,
                BurstShare: 0.42,
                BurstKw: 1.8,
                Workday: "100001454334443346899742",
                Weekend: "110000135667765556888642",
                WinterSwing: 0.2
            ),
            LoadProfile.WorkingFamily => new(
                TypicalKwh: 4827.6,
                BaseShare: 0.26,
                BurstShare: 0.38,
                BurstKw: 2.4,
                Workday: "100001541011111258999742",
                Weekend: "110000124567776557788642",
                WinterSwing: 0
            ),
            LoadProfile.FamilyAtHome => new(
                TypicalKwh: 5253.9,
                BaseShare: 0.17,
                BurstShare: 0.45,
                BurstKw: 1.9,
                Workday: "100001554556776666777531",
                Weekend: "110000135678887666677532",
                WinterSwing: 0
            ),
            LoadProfile.RetiredCouple => new(
                TypicalKwh: 3782.6,
                BaseShare: 0.22,
                BurstShare: 0.36,
                BurstKw: 1.6,
                Workday: "100000245566765556776421",
                Weekend: "100000245566765556776421",
                WinterSwing: 0.02
            ),
            LoadProfile.WorkingCouple => new(
                TypicalKwh: 3676.2,
                BaseShare: 0.24,
                BurstShare: 0.42,
                BurstKw: 1.9,
                Workday: "100002542111111258888631",
                Weekend: "110000124678887666777532",
                WinterSwing: 0
            ),
            LoadProfile.School => new(
                TypicalKwh: 60_000,
                BaseShare: 0.42,
                BurstShare: 0.15,
                BurstKw: 6,
                Workday: "000000269999986543332100",
                Weekend: "000000000011111000000000",
                WinterSwing: 0.3
            ),
            LoadProfile.Office => new(
                TypicalKwh: 40_000,
                BaseShare: 0.48,
                BurstShare: 0.10,
                BurstKw: 4,
                Workday: "000000147999989986310000",
                Weekend: "000000000000000000000000",
                WinterSwing: 0.15
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(profile), profile, null),
        };

    /// <summary>How busy a local hour is, from 0 to 9.</summary>
    public int ActivityAt(int hour, bool isWeekend)
    {
        var digits = isWeekend ? Weekend : Workday;
        return digits[hour] - '0';
    }
}
