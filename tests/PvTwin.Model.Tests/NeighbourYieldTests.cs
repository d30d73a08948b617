using PvTwin.Model.Fleet;

namespace PvTwin.Model.Tests;

public sealed class NeighbourYieldTests
{
    [Fact]
    public void A_yield_is_held_against_the_median_of_near_neighbours_in_the_same_weeks()
    {
        static WeeklyYields At(double latitude, double modelled, params double?[] lastWeeks) =>
            new(
                latitude,
                9,
                Day("2025-12-22"),
                [.. new double?[52 - lastWeeks.Length], .. lastWeeks],
                [.. Enumerable.Repeat<double?>(modelled, 52)]
            );
        WeeklyYields[] fleet =
        [
            At(50, 16, 8, 4, 99),
            At(50.1, 20, 20, 10, null),
            At(49.9, 20, 22, 12, 5),
            At(50.2, 20, 0, 0, 5),
            At(53, 20, 50, 50, 50),
        ];

        var compared = NeighbourYield.Of(fleet, Day("2026-12-21"), 8, 50);

        // The last week has only two neighbours. In the others their medians are 20 and 10, and this roof should give
        // 16/20 of that.
        compared[0].ShouldBe(new NeighbourYield(2, 3, 12, 30, 0.4, 0.5));
        compared[4].ShouldBeNull();
    }
}
