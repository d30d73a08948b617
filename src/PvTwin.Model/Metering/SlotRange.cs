namespace PvTwin.Model.Metering;

/// <summary>Quarter-hours in a row. It includes <c>From</c> and excludes <c>To</c>.</summary>
internal readonly record struct SlotRange(Slot From, Slot To)
{
    public int Count => To - From;

    public bool IsEmpty => To <= From;

    public Slot Last => To - 1;

    public Slot Middle => From + (Count / 2);

    public static SlotRange Starting(Slot from, int count) => new(from, from + count);

    public bool Contains(Slot slot) => slot >= From && slot < To;

    public bool Contains(SlotRange other) => other.From >= From && other.To <= To;

    /// <summary>The slots that lie in both; an empty range if there are none.</summary>
    public SlotRange Intersect(SlotRange other)
    {
        var from = Slot.Later(From, other.From);
        var to = Slot.Earlier(To, other.To);
        return new SlotRange(from, Slot.Later(from, to));
    }

    /// <summary>The slot's index in an array that has one value for each slot of this range.</summary>
    public int OffsetOf(Slot slot) => slot - From;

    /// <summary>
    /// The beginning of this range, as far as its places in the year follow each other: up to New Year or a leap day.
    /// </summary>
    public SlotRange FirstRunInYear() => Starting(From, QuarterHours.RunInYear(From.Number, Count));

    /// <summary>The slots as a sequence for LINQ. A <c>foreach</c> over the range itself allocates nothing.</summary>
    public IEnumerable<Slot> AsEnumerable() => Enumerable.Range(From.Number, Count).Select(number => new Slot(number));

    public Enumerator GetEnumerator() => new(this);

    public struct Enumerator(SlotRange range)
    {
        private readonly Slot end = range.To;

        public Slot Current { get; private set; } = range.From - 1;

        public bool MoveNext()
        {
            Current++;
            return Current < end;
        }
    }
}
