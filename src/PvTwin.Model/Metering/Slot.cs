namespace PvTwin.Model.Metering;

/// <summary>One quarter-hour on the model's time axis.</summary>
/// <param name="Number">Counted from 1970-01-01T00:00Z.</param>
internal readonly record struct Slot(int Number)
{
    public DateTimeOffset Start => QuarterHours.StartOf(Number);

    public long StartUnixSeconds => (long)Number * QuarterHours.Seconds;

    /// <summary>The slot's place in a UTC year of 365 days. 29 February shares the places of the 28th.</summary>
    public SlotOfYear OfYear => new(QuarterHours.OfYear(Number));

    /// <summary>The slot whose start is nearest to the instant.</summary>
    public static Slot Nearest(DateTimeOffset instant) => new(QuarterHours.Nearest(instant));

    public static Slot Earlier(Slot a, Slot b) => new(Math.Min(a.Number, b.Number));

    public static Slot Later(Slot a, Slot b) => new(Math.Max(a.Number, b.Number));

    public static Slot operator +(Slot slot, int count) => new(slot.Number + count);

    public static Slot operator -(Slot slot, int count) => new(slot.Number - count);

    public static Slot operator ++(Slot slot) => slot + 1;

    /// <summary>The number of quarter-hours from one slot to another.</summary>
    public static int operator -(Slot to, Slot from) => to.Number - from.Number;

    public static bool operator <(Slot a, Slot b) => a.Number < b.Number;

    public static bool operator >(Slot a, Slot b) => a.Number > b.Number;

    public static bool operator <=(Slot a, Slot b) => a.Number <= b.Number;

    public static bool operator >=(Slot a, Slot b) => a.Number >= b.Number;
}
