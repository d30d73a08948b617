namespace PvTwin.Model.Metering;

/// <summary>Cuts readings into the events that store them: one per local day, and one per longer period.</summary>
public static class ReadingsToEvents
{
    /// <summary>The finest interval that is stored. Finer or irregular readings are summed to it.</summary>
    public const int FinestSeconds = 300;

    public static IReadOnlyList<MeterEvent> ToEvents(
        this MeterReadings readings,
        string meter,
        LocalCalendar calendar,
        Guid? importId
    )
    {
        var fine = Channels
            .All.Select(channel =>
                readings[channel].All(reading => reading.IsFine)
                    ? readings[channel]
                    : [.. readings[channel].Where(reading => reading.IsFine)]
            )
            .ToArray();
        var days = Days(
            IsRegular(fine) ? fine : [.. fine.Select((list, channel) => Resample(list, (Channel)channel))],
            meter,
            calendar
        );
        var totals = Channels
            .Energy.SelectMany(channel =>
                readings[channel].Where(reading => !reading.IsFine).Select(reading => (channel, reading))
            )
            .GroupBy(entry => (entry.reading.From, entry.reading.To))
            .OrderBy(period => period.Key)
            .Select(period =>
                Total(period.ToDictionary(entry => entry.channel, entry => entry.reading), meter, calendar)
            );
        return [.. days.Concat<MeterEvent>(totals).Select(recorded => recorded with { ImportId = importId })];
    }

    private static bool IsRegular(IReadOnlyList<Reading>[] channels)
    {
        var first = channels.SelectMany(readings => readings).FirstOrDefault();
        return first.Seconds % FinestSeconds == 0
            && first.FromUnixSeconds % FinestSeconds == 0
            && Array.TrueForAll(channels, readings =>
                readings.All(reading =>
                    reading.Seconds == first.Seconds
                    && (reading.FromUnixSeconds - first.FromUnixSeconds) % first.Seconds == 0
                )
            );
    }

    private static IEnumerable<ReadingsRecorded> Days(
        IReadOnlyList<Reading>[] channels,
        string meter,
        LocalCalendar calendar
    )
    {
        var (next, ofDay) = (new int[channels.Length], Array.ConvertAll(channels, _ => new List<Reading>()));
        while (
            channels
                .Select(
                    (readings, channel) =>
                        next[channel] < readings.Count ? readings[next[channel]].From : (DateTimeOffset?)null
                )
                .Min()
                is { } first
        )
        {
            var day = calendar.DayOf(first);
            var end = calendar.StartOf(day.AddDays(1)).ToUnixTimeSeconds();
            foreach (var (channel, readings) in channels.Index())
            {
                for (
                    ofDay[channel].Clear();
                    next[channel] < readings.Count && readings[next[channel]].FromUnixSeconds < end;
                    next[channel]++
                )
                {
                    ofDay[channel].Add(readings[next[channel]]);
                }
            }

            yield return Day(day, ofDay, meter);
        }
    }

    /// <summary>Shares each reading among the five-minute cells it touches, so that no energy is lost.</summary>
    private static List<Reading> Resample(IReadOnlyList<Reading> readings, Channel channel)
    {
        List<Reading> cells = [];
        var isState = channel == Channel.StateOfCharge;
        foreach (var reading in readings)
        {
            var first = isState ? reading.ToUnixSeconds - 1 : reading.FromUnixSeconds;
            for (var from = first - (first % FinestSeconds); from < reading.ToUnixSeconds; from += FinestSeconds)
            {
                var to = from + FinestSeconds;
                var overlap = Math.Min(to, reading.ToUnixSeconds) - Math.Max(from, reading.FromUnixSeconds);
                if (cells.Count == 0 || cells[^1].FromUnixSeconds != from)
                {
                    cells.Add(new Reading(from, to, 0));
                }

                var value = isState ? reading.Value : cells[^1].Value + (reading.Value * overlap / reading.Seconds);
                cells[^1] = cells[^1] with { Value = value };
            }
        }

        return cells;
    }

    private static ReadingsRecorded Day(DateOnly day, List<Reading>[] readings, string meter)
    {
        var filled = Array.FindAll(readings, channel => channel.Count > 0);
        var (start, seconds) = (filled.Min(channel => channel[0].FromUnixSeconds), filled[0][0].Seconds);
        var count = (filled.Max(channel => channel[^1].ToUnixSeconds) - start) / seconds;

        ComputedList<T?>? Values<T>(Channel channel, Func<double, int> store, Func<int, T> load)
            where T : struct
        {
            if (readings[(int)channel].Count == 0)
            {
                return null;
            }

            var cells = new int[count];
            Array.Fill(cells, MeterWeek.Missing);
            foreach (var reading in readings[(int)channel])
            {
                cells[(reading.FromUnixSeconds - start) / seconds] = store(reading.Value);
            }

            return new(cells.Length, index => cells[index] == MeterWeek.Missing ? null : load(cells[index]));
        }

        // Rounding the running sum keeps the day's total true; rounding each value would bias coarse-stepped sources.
        ComputedList<int?>? WholeWh(Channel channel)
        {
            var (exactWh, bookedWh) = (0.0, 0);
            int Next(double kwh)
            {
                exactWh += kwh * 1000;
                var wh = (int)Math.Round(exactWh) - bookedWh;
                bookedWh += wh;
                return wh;
            }

            return Values(channel, Next, wh => wh);
        }

        return new ReadingsRecorded
        {
            EffectiveOn = day,
            Meter = meter,
            Start = DateTimeOffset.FromUnixTimeSeconds(start),
            IntervalMinutes = (int)(seconds / 60),
            GenerationWh = WholeWh(Channel.Generation),
            ConsumptionWh = WholeWh(Channel.Consumption),
            GridImportWh = WholeWh(Channel.GridImport),
            GridExportWh = WholeWh(Channel.GridExport),
            BatteryChargeWh = WholeWh(Channel.BatteryCharge),
            BatteryDischargeWh = WholeWh(Channel.BatteryDischarge),
            StateOfCharge = Values(
                Channel.StateOfCharge,
                share => (int)Math.Round(share * MeterWeek.FullCharge),
                cell => cell / (double)MeterWeek.FullCharge
            ),
        };
    }

    private static EnergyTotalRecorded Total(
        Dictionary<Channel, Reading> readings,
        string meter,
        LocalCalendar calendar
    )
    {
        var period = readings.Values.First();
        long? WholeWh(Channel channel) =>
            readings.TryGetValue(channel, out var reading) ? (long)Math.Round(reading.Value * 1000) : null;
        return new EnergyTotalRecorded
        {
            EffectiveOn = calendar.DayOf(period.From),
            Meter = meter,
            From = period.From,
            To = period.To,
            GenerationWh = WholeWh(Channel.Generation),
            ConsumptionWh = WholeWh(Channel.Consumption),
            GridImportWh = WholeWh(Channel.GridImport),
            GridExportWh = WholeWh(Channel.GridExport),
            BatteryChargeWh = WholeWh(Channel.BatteryCharge),
            BatteryDischargeWh = WholeWh(Channel.BatteryDischarge),
        };
    }
}
