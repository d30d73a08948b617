namespace PvTwin.Model.Metering;

/// <summary>Readings at a fixed interval. Any subset of the channels may be given, all of one length; null marks a gap.</summary>
public sealed record ReadingsPush
{
    public const int MaxIntervals = 366 * 24 * 12;
    private const int MinutesPerDay = 1440;
    private const int FinestMinutes = ReadingsToEvents.FinestSeconds / 60;

    /// <summary>The meter's name; <c>main</c> if left out. Different meters add up.</summary>
    public string? Meter { get; init; }

    /// <summary>The start of the first interval, with its offset, on a multiple of five minutes.</summary>
    public required DateTimeOffset Start { get; init; }

    /// <summary>1, or a multiple of 5 up to 1440. With 1440 and a start at local midnight, the intervals are calendar days.</summary>
    public required int IntervalMinutes { get; init; }

    public IReadOnlyList<double?>? GenerationKwh { get; init; }

    public IReadOnlyList<double?>? ConsumptionKwh { get; init; }

    public IReadOnlyList<double?>? GridImportKwh { get; init; }

    public IReadOnlyList<double?>? GridExportKwh { get; init; }

    public IReadOnlyList<double?>? BatteryChargeKwh { get; init; }

    public IReadOnlyList<double?>? BatteryDischargeKwh { get; init; }

    /// <summary>From 0 to 1, at the end of each interval.</summary>
    public IReadOnlyList<double?>? StateOfCharge { get; init; }

    /// <exception cref="InvalidInputException">A field is out of range, or the channels differ in length.</exception>
    public MeterReadings ToReadings(LocalCalendar calendar)
    {
        Require.That(
            IntervalMinutes == 1
                || (IntervalMinutes is > 0 and <= MinutesPerDay && IntervalMinutes % FinestMinutes == 0),
            "intervalMinutes",
            $"{IntervalMinutes} is not possible. Give 1, or a multiple of 5 up to 1440."
        );
        Require.That(Start >= Reading.Earliest && Start < Reading.Latest, "start", "must lie between 1990 and 2099.");
        Require.That(
            Start.UtcTicks % (FinestMinutes * TimeSpan.TicksPerMinute) == 0,
            "start",
            "must lie on a multiple of five minutes."
        );

        IReadOnlyList<double?>?[] lists =
        [
            GenerationKwh,
            ConsumptionKwh,
            GridImportKwh,
            GridExportKwh,
            BatteryChargeKwh,
            BatteryDischargeKwh,
            StateOfCharge,
        ];
        var count = lists.Max(list => list?.Count ?? 0);
        var readings = new MeterReadings(
            Channels
                .All.Where(channel => lists[(int)channel] is not null)
                .ToDictionary(channel => channel, channel => Read(channel, lists[(int)channel]!, count, calendar))
        );
        Require.That(!readings.IsEmpty, "generationKwh", "no channel holds a value. Give at least one, such as this.");
        return readings;
    }

    private IReadOnlyList<Reading> Read(
        Channel channel,
        IReadOnlyList<double?> values,
        int count,
        LocalCalendar calendar
    )
    {
        var isState = channel == Channel.StateOfCharge;
        var field = isState ? channel.InApi() : channel.InApi() + "Kwh";
        Require.That(
            values.Count <= MaxIntervals,
            field,
            $"holds more than {MaxIntervals} values. Send them in parts."
        );
        Require.That(
            values.Count == count,
            field,
            $"holds {values.Count} values, another channel {count}. Use null for a gap."
        );
        Require.That(
            isState || IntervalMinutes != 1 || values.Chunk(FinestMinutes).All(IsWholeCell),
            field,
            "one-minute values are summed to five minutes. Send whole groups of five, each all numbers or all null."
        );
        Require.That(
            !isState || IntervalMinutes * 60 <= Reading.MaxFineSeconds,
            field,
            "needs intervals of at most 90 minutes."
        );

        var firstDay = calendar.DayOf(Start);
        var inCalendarDays = IntervalMinutes == MinutesPerDay && calendar.StartOf(firstDay) == Start;
        long Edge(int index) =>
            inCalendarDays
                ? calendar.StartOf(firstDay.AddDays(index)).ToUnixTimeSeconds()
                : Start.ToUnixTimeSeconds() + (index * 60L * IntervalMinutes);

        var (max, meaning) = isState
            ? (1, "a fraction, such as 0.85 for 85 %")
            : (Reading.MaxPowerKw * IntervalMinutes / 60, "the interval's energy in kWh, never negative");
        for (var index = 0; index < count; index++)
        {
            if (values[index] is { } value && !(value >= 0 && value <= max))
            {
                Require.Between(value, 0, max, $"{field}[{index}]", meaning);
            }
        }

        return
        [
            .. values
                .Index()
                .Where(entry => entry.Item is not null)
                .Select(entry => new Reading(Edge(entry.Index), Edge(entry.Index + 1), entry.Item!.Value)),
        ];
    }

    private static bool IsWholeCell(double?[] minutes) =>
        minutes.Length == FinestMinutes && minutes.All(value => value.HasValue == minutes[0].HasValue);
}
