using PvTwin.Model.Research;

namespace PvTwin.Model.Tests;

public sealed class RegressionTests(ITestOutputHelper output)
{
    /// <summary>
    /// Longley 1967, as in NIST's Statistical Reference Datasets: employment, then its six predictors.
    /// </summary>
    private static readonly double[][] Longley =
    [
        [60323, 83.0, 234289, 2356, 1590, 107608, 1947],
        [61122, 88.5, 259426, 2325, 1456, 108632, 1948],
        [60171, 88.2, 258054, 3682, 1616, 109773, 1949],
        [61187, 89.5, 284599, 3351, 1650, 110929, 1950],
        [63221, 96.2, 328975, 2099, 3099, 112075, 1951],
        [63639, 98.1, 346999, 1932, 3594, 113270, 1952],
        [64989, 99.0, 365385, 1870, 3547, 115094, 1953],
        [63761, 100.0, 363112, 3578, 3350, 116219, 1954],
        [66019, 101.2, 397469, 2904, 3048, 117388, 1955],
        [67857, 104.6, 419180, 2822, 2857, 118734, 1956],
        [68169, 108.4, 442769, 2936, 2798, 120445, 1957],
        [66513, 110.8, 444546, 4681, 2637, 121950, 1958],
        [68655, 112.6, 482704, 3813, 2552, 123366, 1959],
        [69564, 114.2, 502601, 3931, 2514, 125368, 1960],
        [69331, 115.7, 518173, 4806, 2572, 127852, 1961],
        [70551, 116.9, 554894, 4007, 2827, 130081, 1962],
    ];

    private static List<DriverRow> DriversOf(IEnumerable<SystemYear> systems) =>
        [.. DriverAnalysis.Of(new Cohort(systems)).Where(row => row.Measure == Measure.SelfConsumptionShare)];

    private static bool Covers(DriverRow row) =>
        GeneratedCohort.Planted[row.Level ?? row.Term] is var planted && row.Low95 <= planted && planted <= row.High95;

    [Fact]
    public void The_fit_gives_the_certified_values_of_the_Longley_data()
    {
        double[] Column(int at) => [.. Longley.Select(row => row[at])];
        (double Estimate, double Error)[] certified =
        [
            (-3482258.63459582, 890420.383607373),
            (15.0618722713733, 84.9149257747669),
            (-0.0358191792925910, 0.0334910077722432),
            (-2.02022980381683, 0.488399681651699),
            (-1.03322686717359, 0.214274163161675),
            (-0.0511041056535807, 0.226073200069370),
            (1829.15146461355, 455.478499142212),
        ];

        var model = new LinearModel(Column(0), Enumerable.Range(1, 6).Select(Column));

        var fitted = model.Coefficients();
        var anova = model.Against(new LinearModel(Column(0), []));
        var worst = fitted
            .Zip(certified)
            .SelectMany(pair =>
                new[] { pair.First.Estimate / pair.Second.Estimate, pair.First.StandardError / pair.Second.Error }
            )
            .Concat([model.RSquared / 0.995479004577296, anova.F / 330.285339234588])
            .Max(ratio => Math.Abs(ratio - 1));
        output.WriteLine($"The largest relative error is {worst:0.0e0}.");
        worst.ShouldBeLessThan(1e-8);
        (anova.Degrees, model.ResidualDegrees).ShouldBe((6, 9));

        // Tables of Student's t give 2.262 for nine degrees of freedom.
        ((fitted[6].High - fitted[6].Estimate) / fitted[6].StandardError).ShouldBe(2.262, 0.0005);
    }

    [Fact]
    public void The_intervals_hold_planted_effects_as_often_as_they_claim()
    {
        var rows = Enumerable.Range(1, 100).SelectMany(seed => DriversOf(GeneratedCohort.Of(200, seed))).ToList();

        output.WriteLine($"{rows.Count(Covers)} of {rows.Count} intervals hold the planted value.");
        rows.Count.ShouldBe(800);

        // Three standard deviations of a binomial share around 95 %.
        (rows.Count(Covers) / 800.0).ShouldBeInRange(0.927, 0.973);
        (rows.Where(row => row.Term == "loadMwh").Count(row => row.AddedPValue < 0.05)).ShouldBeInRange(0, 12);
        rows.Where(row => row.Term == "summerShare").Average(row => row.Estimate).ShouldBe(0.65, 0.01);
        rows.Where(row => row.Level == "farm")
            .ShouldAllBe(row => row.ReferenceLevel == "detached" && row.AddedPValue < 0.001);
    }

    [Fact]
    public void A_term_that_only_a_few_systems_have_is_left_out_and_a_small_cohort_gets_no_model()
    {
        var fewBatteries = GeneratedCohort
            .Of(60, 1)
            .Select((system, at) => system with { BatteryKwhPerMwh = at < 9 ? 1 : 0 });

        DriversOf(fewBatteries)
            .Select(row => row.Term)
            .ShouldSatisfyAllConditions(
                terms => terms.ShouldContain("summerShare"),
                terms => terms.ShouldNotContain("batteryKwhPerMwh")
            );
        DriversOf(GeneratedCohort.Of(14, 1)).ShouldBeEmpty();
    }
}
