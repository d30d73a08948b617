using PvTwin.Formats.Studies;
using PvTwin.Model.Studies;

namespace PvTwin.Model.Tests;

public sealed class StudyTests
{
    private static readonly Published Published = BundledStudies.Load();

    /// <summary>Each check as its tolerance and its number of figures, so that neither can shrink unnoticed.</summary>
    private static void ShouldHold(
        IEnumerable<Comparison> comparisons,
        params (double Tolerance, int Figures)[] expected
    )
    {
        var checks = comparisons.Where(comparison => comparison.Tolerance is not null).ToList();
        checks.Select(check => (check.Tolerance!.Value, check.Figures.Count)).ShouldBe(expected);
        checks
            .SelectMany(check =>
                check.Misses.Select(miss => $"{check.Name}: {miss.Case}: {miss.Computed:0.##} for {miss.Published}")
            )
            .ShouldBeEmpty();
    }

    [Fact]
    public void Aniellos_economics_hold_on_the_papers_energy() =>
        ShouldHold(
            AnielloMoney.Compare(Published),
            (125, 80),
            (0.1, 80),
            (0.15, 80),
            (160, 960),
            (1, 960),
            (1, 960),
            (0.015, 12),
            (0, 1)
        );

    [Fact]
    public void Aniellos_energy_holds_on_a_sample_of_generated_loads() =>
        ShouldHold(AnielloSimulation.Compare(Published, 16, _ => { }), (5, 80), (6, 64));

    [Fact]
    public void Wenigers_break_even_prices_hold() => ShouldHold(Weniger.Compare(Published), (0.015, 5));

    [Fact]
    public void Hirschburgers_returns_hold() => ShouldHold(Hirschburger.Compare(Published), (1.2, 110), (16, 100));

    [Fact]
    public void Kuckshinrichs_identities_and_findings_hold() =>
        ShouldHold(Kuckshinrichs.Compare(Published), (0.01, 480), (0, 1), (0, 1), (0, 1), (0, 1));

    [Fact]
    public void Thies_prices_and_loan_hold() => ShouldHold(Thies.Compare(Published), (0.005, 2), (0.02, 1), (0.02, 1));
}
