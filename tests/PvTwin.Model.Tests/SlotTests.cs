using PvTwin.Model.Metering;

namespace PvTwin.Model.Tests;

public class SlotTests
{
    [Fact]
    public void A_range_includes_its_start_and_excludes_its_end()
    {
        List<int> numbers = [];
        foreach (var slot in SlotRange.Starting(new Slot(10), 3))
        {
            numbers.Add(slot.Number);
        }

        numbers.ShouldBe([10, 11, 12]);
    }

    [Fact]
    public void Ranges_that_lie_apart_have_no_slot_in_common()
    {
        var early = SlotRange.Starting(new Slot(10), 3);
        var late = SlotRange.Starting(new Slot(20), 3);

        early.Intersect(late).Count.ShouldBe(0);
    }

    [Fact]
    public void A_leap_day_shares_the_places_of_the_day_before_and_ends_a_run()
    {
        var february28 = Slot.Nearest(new DateTimeOffset(2024, 2, 28, 0, 0, 0, TimeSpan.Zero));
        var leapDay = february28 + QuarterHours.PerDay;

        leapDay.OfYear.ShouldBe(new SlotOfYear((31 + 27) * 96));
        SlotRange.Starting(february28, 3 * QuarterHours.PerDay).FirstRunInYear().To.ShouldBe(leapDay);
    }
}
