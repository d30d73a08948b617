namespace PvTwin.Model.Studies;

/// <summary>A published study, computed again on the twin's own engine.</summary>
/// <param name="Reproduce">
/// Computes the study's comparisons. Now and then it tells its callback the share of the work that is done.
/// </param>
public sealed record Study(
    string Name,
    string Citation,
    Func<Published, Action<double>, IReadOnlyList<Comparison>> Reproduce
)
{
    public static IReadOnlyList<Study> All { get; } =
    [
        new(
            Name: "aniello-2021",
            Citation: "Aniello, Shamon and Kuckshinrichs, Applied Energy 281, 115667",
            Reproduce: ReproduceAniello
        ),
        new(
            Name: "weniger-2014",
            Citation: "Weniger, Bergner, Tjaden and Quaschning, EU PVSEC 2014",
            Reproduce: (published, _) => Weniger.Compare(published)
        ),
        new(
            Name: "hirschburger-2020",
            Citation: "Hirschburger and Weidlich, Renewable Energy 153",
            Reproduce: (published, _) => Hirschburger.Compare(published)
        ),
        new(
            Name: "kuckshinrichs-2023",
            Citation: "Kuckshinrichs, Ball and Aniello, Energy, Sustainability and Society 13",
            Reproduce: (published, _) => Kuckshinrichs.Compare(published)
        ),
        new(Name: "thies-2022", Citation: "Thies, master's thesis at Nova SBE", Reproduce: (published, _) =>
            Thies.Compare(published)
        ),
    ];

    private static IReadOnlyList<Comparison> ReproduceAniello(Published published, Action<double> progress) =>
        [
            .. AnielloMoney.Compare(published),
            .. AnielloSimulation.Compare(published, AnielloSimulation.LoadsPerHousehold, progress),
        ];
}
