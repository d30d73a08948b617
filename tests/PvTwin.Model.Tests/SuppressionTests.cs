using System.Numerics;
using MathNet.Numerics.LinearAlgebra;
using PvTwin.Model.Research;

namespace PvTwin.Model.Tests;

public sealed class SuppressionTests
{
    /// <summary>Every group that any query gives figures for.</summary>
    private static List<IReadOnlyList<SystemYear>> Published(Cohort cohort) =>
        [
            .. Bin
                .All.Prepend(null)
                .SelectMany(filter => cohort.Groups(isFine: false, filter))
                .Concat(cohort.Groups(isFine: true, null))
                .Select(group => group.Systems)
                .OfType<IReadOnlyList<SystemYear>>(),
        ];

    /// <summary>
    /// Values for the systems that leave every published total at zero. A group whose total is still zero can be worked
    /// out.
    /// </summary>
    private static double[] Unseen(List<SystemYear> systems, IEnumerable<IReadOnlyList<SystemYear>> groups)
    {
        var totals = Matrix<double>.Build.DenseOfColumns(
            groups.Select(group => systems.Select(system => group.Contains(system) ? 1.0 : 0))
        );
        var values = MathNet.Numerics.LinearAlgebra.Vector<double>.Build.Random(systems.Count, 7);
        var parts = totals.Svd();
        var seen = parts.U.SubMatrix(0, systems.Count, 0, parts.S.Count(size => size > 1e-8));
        return [.. values - (seen * seen.TransposeThisAndMultiply(values))];
    }

    /// <summary>Tries every set of one to nine systems, by meeting in the middle.</summary>
    private static bool SomeSmallSetCanBeWorkedOut(double[] unseen)
    {
        static List<(double Sum, int Size)> Sets(double[] values)
        {
            var sums = new double[1 << values.Length];
            for (var set = 1; set < sums.Length; set++)
            {
                sums[set] = sums[set & (set - 1)] + values[BitOperations.TrailingZeroCount(set)];
            }

            return
            [
                .. sums.Select((sum, set) => (sum, BitOperations.PopCount((uint)set))).Where(set => set.Item2 < 10),
            ];
        }

        var right = Sets(unseen[(unseen.Length / 2)..])
            .ToLookup(set => (long)Math.Round(-set.Sum * 1e11), set => set.Size);
        return Sets(unseen[..(unseen.Length / 2)])
            .Exists(left =>
                Enumerable
                    .Range(-1, 3)
                    .Any(near =>
                        right[(long)Math.Round(left.Sum * 1e11) + near].Any(size => left.Size + size is > 0 and < 10)
                    )
            );
    }

    [Fact]
    public void No_set_of_fewer_than_ten_can_be_worked_out_from_all_published_totals_together()
    {
        var plainRuleFails = 0;
        var shown = 0;
        foreach (var seed in Enumerable.Range(1, 40))
        {
            var systems = GeneratedCohort.Of(13 + (seed / 2), seed, coarseShare: seed % 4 == 0 ? 0.4 : 0);
            var published = Published(new Cohort(systems));
            var byPlainRule = Bin
                .All.Select(bin => systems.FindAll(system => bin.Holds(system.Traits)))
                .Where(group => group.Count >= 10)
                .Append(systems);

            SomeSmallSetCanBeWorkedOut(Unseen(systems, published)).ShouldBeFalse($"seed {seed}");
            plainRuleFails += SomeSmallSetCanBeWorkedOut(Unseen(systems, byPlainRule)) ? 1 : 0;
            shown += published.Exists(group => group.Count < systems.Count - 9) ? 1 : 0;
        }

        plainRuleFails.ShouldBeGreaterThan(30, "The attack must work where only small groups are suppressed.");
        shown.ShouldBeGreaterThan(15);
    }

    [Theory]
    [InlineData(60)]
    [InlineData(150)]
    [InlineData(300)]
    public void In_a_larger_cohort_no_small_crossing_of_bins_can_be_worked_out(int count)
    {
        var systems = GeneratedCohort.Of(count, count, coarseShare: 0.2);

        var unseen = Unseen(
            systems,
            Published(new Cohort(systems)).DistinctBy(group => string.Join(' ', group.Select(system => system.LoadMwh)))
        );

        var members = Bin
            .All.Select(bin => Enumerable.Range(0, count).Where(at => bin.Holds(systems[at].Traits)).ToList())
            .ToList();
        var small = (from a in members from b in members from c in members select a.Intersect(b).Intersect(c).ToList())
            .Concat(Enumerable.Range(0, count).Select(at => new List<int> { at }))
            .Where(set => set.Count is > 0 and < 10)
            .ToList();
        small.Count.ShouldBeGreaterThan(count);
        small.Min(set => Math.Abs(set.Sum(at => unseen[at]))).ShouldBeGreaterThan(1e-9);
    }

    [Fact]
    public void A_group_of_twelve_is_suppressed_with_one_of_six_that_the_total_would_give_away()
    {
        var alike = GeneratedCohort.Of(1, 1)[0];
        var systems = Enumerable
            .Range(0, 30)
            .Select(at =>
                alike with
                {
                    SelfConsumptionShare =
                        at < 12 ? 0.3
                        : at < 24 ? 0.4
                        : 0.7,
                    Traits = alike.Traits with
                    {
                        Region =
                            at < 12 ? Region.North
                            : at < 24 ? Region.West
                            : Region.South,
                    },
                }
            );

        var rows = Tables
            .SelfConsumption(new Cohort(systems), null)
            .Where(row =>
                row
                    is {
                        Measure: Measure.SelfConsumptionShare,
                        Dimension: Dimension.Region or Dimension.All,
                        IsSuppressed: false
                    }
            );

        rows.Select(row => (row.Group, row.Systems, row.Mean))
            .ShouldBe([("all", 30, 0.42), ("north", 10, 0.3), ("other", 15, 0.5)]);
    }

    [Fact]
    public void The_answers_do_not_depend_on_the_order_of_the_questions_and_the_grid_holds_each_system_once()
    {
        var systems = GeneratedCohort.Of(400, 3);
        var asked = new Cohort(systems);
        var fresh = new Cohort(systems);
        Published(asked);

        Tables.SelfConsumption(fresh, Bin.Of(Region.West)).ShouldBe(Tables.SelfConsumption(asked, Bin.Of(Region.West)));
        var cells = fresh.Groups(isFine: false, null).Where(group => group.Size is not null).ToList();
        cells.Count.ShouldBeGreaterThan(8);
        cells.Sum(cell => cell.Systems!.Count).ShouldBe(400);
        cells.ShouldAllBe(cell =>
            cell.Systems!.All(system =>
                system.PvKwpPerMwh >= cell.Size!.PvFromKwp
                && !(system.PvKwpPerMwh >= cell.Size.PvToKwp)
                && system.BatteryKwhPerMwh >= cell.Size.BatteryFromKwh
                && !(system.BatteryKwhPerMwh >= cell.Size.BatteryToKwh)
            )
        );
    }

    [Theory]
    [InlineData(1.0, false, 19, false)]
    [InlineData(1.0, true, 11, false)]
    [InlineData(1.0, false, 10, true)]
    [InlineData(1.0, true, 1, true)]
    [InlineData(null, true, 9, false)]
    [InlineData(null, true, 10, true)]
    [InlineData(null, false, 1, true)]
    public void A_scenario_that_concerns_only_a_few_of_twenty_homes_shows_the_baseline_alone(
        double? addedKwhPerMwh,
        bool isLeastPeak,
        int batteries,
        bool isShown
    )
    {
        var scenario = new CohortScenario(
            addedKwhPerMwh,
            isLeastPeak ? Batteries.BatteryStrategy.LeastPeak : null,
            FeedInCap: 0.5
        );
        var homes = Enumerable
            .Range(0, 20)
            .Select(at => new ReplayPair(new(0.3, 0.3, 0.8, 0), new(0.5, 0.5, 0.5, 0.01), at < batteries));

        scenario
            .Table([.. homes])
            .Where(row => row.Measure == Measure.SelfSufficiency)
            .Select(row => row.Mean)
            .ShouldBe(isShown ? [0.3, 0.5, 0.2] : [0.3, null, null]);
    }

    [Theory]
    [InlineData(0, null, 0, 0.01, "any PV, no battery")]
    [InlineData(0, 1.2, 0.01, null, "PV below 1.2 kWp/MWh, with battery")]
    [InlineData(1.2, 2.0, 0.01, 0.8, "PV 1.2 to 2 kWp/MWh, battery below 0.8 kWh/MWh")]
    [InlineData(2, null, 0, 0.8, "PV from 2 kWp/MWh, no battery or below 0.8 kWh/MWh")]
    public void A_cell_of_the_grid_is_named_in_words(
        double pvFrom,
        double? pvTo,
        double batteryFrom,
        double? batteryTo,
        string name
    ) => SizeGrid.NameOf(new SizeCell(pvFrom, pvTo, batteryFrom, batteryTo)).ShouldBe(name);
}
