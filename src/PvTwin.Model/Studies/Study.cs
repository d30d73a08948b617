using PvTwin.Model.Metering;
using PvTwin.Model.Twin.Accounting;
using PvTwin.Model.Twin.Energy;
using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Twin.Outlooks;
using PvTwin.Model.Twin.Pipeline;
using PvTwin.Model.Twin.Simulation;
using PvTwin.Model.Twin.Tariffs;

namespace PvTwin.Model.Studies;

/// <summary>A published study, computed again on the twin's own engine.</summary>
/// <param name="Reproduce">Tells the share of the work done, now and then.</param>
public sealed record Study(
    string Name,
    string Citation,
    Func<Published, Action<double>, IReadOnlyList<Comparison>> Reproduce
)
{
    public static IReadOnlyList<Study> All { get; } =
    [
        new("aniello-2021", "Aniello, Shamon and Kuckshinrichs, Applied Energy 281, 115667", (published, progress) =>
            [
                .. AnielloMoney.Compare(published),
                .. AnielloSimulation.Compare(published, AnielloSimulation.LoadsPerHousehold, progress),
            ]
        ),
        new("weniger-2014", "Weniger, Bergner, Tjaden and Quaschning, EU PVSEC 2014", (published, _) =>
            Weniger.Compare(published)
        ),
        new("hirschburger-2020", "Hirschburger and Weidlich, Renewable Energy 153", (published, _) =>
            Hirschburger.Compare(published)
        ),
        new(
            "kuckshinrichs-2023",
            "Kuckshinrichs, Ball and Aniello, Energy, Sustainability and Society 13",
            (published, _) => Kuckshinrichs.Compare(published)
        ),
        new("thies-2022", "Thies, master's thesis at Nova SBE", (published, _) => Thies.Compare(published)),
    ];

    internal static SystemSpec Spec(DateOnly on, double latitude, double longitude, double peakKwp, decimal pvEur) =>
        new()
        {
            Name = "Study",
            CommissionedOn = on,
            Site = new Site { Latitude = latitude, Longitude = longitude },
            Arrays = [new ArraySpec { PeakKwp = peakKwp }],
            Investment = new Investment { PvGrossEur = pvEur },
        };

    internal static SystemFacts Facts(SystemSpec spec, params IEnumerable<OwnerEvent> events) =>
        events.Aggregate(SystemFacts.Of(spec), (facts, fact) => facts.With(fact));

    /// <summary>A planned system, seen from its first day.</summary>
    internal static Projection Planned(
        SystemFacts facts,
        Published published,
        Rules rules,
        IReadOnlyList<YearlyEnergy>? years = null
    ) =>
        new(
            new SystemState(facts, new MeterHistory(), 1),
            new Viewpoint(published.Market, facts.Spec.CommissionedOn) { Rules = rules, YearlyEnergy = years }
        );

    /// <summary>The ledger of given years of energy.</summary>
    internal static Valuation Valued(PvSystem system, IEnumerable<YearlyEnergy> years) =>
        Bookkeeping.AccountPeriods(
            new PriceBook(system, system.CommissionedOn),
            [
                .. years.SelectMany(
                    (year, age) =>
                        year.Over([
                            new EnergyPeriod(
                                system.CommissionedOn.AddYears(age),
                                system.CommissionedOn.AddYears(age + 1),
                                default
                            ),
                        ])
                ),
            ],
            system.CommissionedOn
        );
}
