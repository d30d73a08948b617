using System.Globalization;
using System.Text;
using CsCheck;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using PvTwin.Model.Metering;
using static PvTwin.Formats.Tests.Files;

namespace PvTwin.Formats.Tests;

public sealed class RobustnessTests
{
    /// <summary>The number of damaged files to try. Set the variable for a longer run.</summary>
    private static readonly int FuzzRuns = int.Parse(
        Environment.GetEnvironmentVariable("PVTWIN_FUZZ_RUNS") ?? "4000",
        CultureInfo.InvariantCulture
    );

    [Fact]
    public void However_a_table_is_saved_it_gives_the_same_energy()
    {
        var delimiters = Gen.OneOf(";", "\t", ",");
        var timeFormats = Gen.OneOf(
            "yyyy-MM-dd HH:mm",
            "dd.MM.yyyy HH:mm:ss",
            "d.M.yy H:mm",
            "MM/dd/yyyy hh:mm tt",
            "yyyy-MM-ddTHH:mm:ss+02:00",
            "d MMM yyyy HH:mm",
            "yyyyMMddHHmm"
        );
        var lineEnds = Gen.OneOf("\n", "\r\n", "\r", "\r\r\n");
        var encodings = Gen.OneOf(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1);
        var styles = Gen.Select(
            delimiters,
            timeFormats,
            lineEnds,
            encodings,
            Gen.Bool,
            Gen.Int,
            (delimiter, timeFormat, lineEnd, encoding, isGerman, seed) =>
                new TableStyle(delimiter, timeFormat, lineEnd, encoding, isGerman, seed)
        );
        var powers = Gen.Int[0, 99_999].Array[3, 60];

        Gen.Select(powers, styles)
            .ForAll(400, sample =>
            {
                var (tenthsOfWatts, style) = sample;

                var report = Inspect(SaveQuarterHours(tenthsOfWatts, style));

                // A kilowatt, or 10,000 tenths of a watt, gives 1 kWh in four quarter-hours.
                var expectedKwh = tenthsOfWatts.Sum() / 40_000.0;
                report.TotalsKwh.Generation!.Value.ShouldBe(expectedKwh, tolerance: 0.001);
            });
    }

    [Fact]
    public void A_counter_read_at_any_times_gives_its_rise_and_stores_all_of_it()
    {
        var secondsApart = Gen.OneOf(Gen.Int[5, 4000], Gen.Int[5, 200_000]);
        var watts = Gen.Int[0, 3000];
        var stepSeries = Gen.Select(secondsApart, watts).Array[3, 80];

        stepSeries.ForAll(200, steps =>
        {
            var calendar = LocalCalendar.For(null);
            var (file, riseWh) = CounterFile(steps);

            var readings = MeterFile.Read(file, calendar).Readings;
            var storedWh = ReadingsToEvents.ToEvents(readings, "main", calendar, null).Sum(GenerationWh);

            // Rounding may cost 1 Wh for each step.
            storedWh.ShouldBeInRange(riseWh - steps.Length, riseWh + steps.Length);
        });
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_and_never_crashes()
    {
        var positions = Gen.Int[0, 99_999];
        var syntaxBytes = Gen.Char["0159,;.:-+\"\n TZe'"].Select(letter => (byte)letter);
        var newBytes = Gen.OneOf(Gen.Byte, syntaxBytes);
        var removedCounts = Gen.Int[0, 9].Select(BytesToRemove);
        var edit = Gen.Select(positions, newBytes, removedCounts, (at, value, count) => new Edit(at, value, count));
        var refused = 0;

        Gen.Select(Gen.OneOf(SoundFiles()), edit.Array[1, 4])
            .ForAll(FuzzRuns, sample =>
            {
                var (sound, edits) = sample;
                var damaged = Damage(sound, edits);

                var error = Record.Exception(() => Inspect(damaged));

                if (error is not null)
                {
                    refused++;
                    var beginning = Encoding.Latin1.GetString([.. damaged.Take(900)]);
                    error.ShouldBeOfType<InvalidInputException>($"{error}\n{beginning}");
                }
            });

        refused.ShouldBeInRange(1, FuzzRuns - 1);
    }

    [Fact]
    public void An_archive_that_unpacks_past_the_limit_is_refused_before_it_is_unpacked()
    {
        const int Megabyte = 1 << 20;
        var sixteenthOfLimit = new byte[MeterFile.MaxBytes / 16];
        var entries = Enumerable.Range(0, 17).Select(index => ($"{index}.csv", sixteenthOfLimit));
        var bomb = Zip([.. entries]);
        var bytesBefore = GC.GetAllocatedBytesForCurrentThread();

        Should.Throw<InvalidInputException>(() => Inspect(bomb)).Message.ShouldContain("256 MB");

        var allocatedBytes = GC.GetAllocatedBytesForCurrentThread() - bytesBefore;
        allocatedBytes.ShouldBeLessThan(8 * Megabyte);
    }

    [Fact]
    public void Archives_nested_too_deep_are_refused()
    {
        var file = Bytes("x");
        for (var depth = 0; depth < 5; depth++)
        {
            file = Zip(("a.zip", file));
        }

        Should.Throw<InvalidInputException>(() => Inspect(file)).Message.ShouldContain("deep");
    }

    /// <summary>A table with a title and a row of sums. Its rows are shuffled, and the first appears twice.</summary>
    private static byte[] SaveQuarterHours(int[] tenthsOfWatts, TableStyle style)
    {
        var rows = tenthsOfWatts.Select((tenths, slot) => QuarterHourRow(tenths / 10.0, slot, style)).ToArray();
        string[] shuffled = [.. rows, rows[0]];
        new Random(style.Seed).Shuffle(shuffled);

        var header = $" PV-ERZEUGUNG  [W] {style.Delimiter}Zeit";
        var sums = $"1{style.Delimiter}Summe";
        string[] lines = ["Anlage Süd", "", header, .. shuffled, sums];
        var text = string.Join(style.LineEnd, lines);

        var byteOrderMark = style.Seed % 2 == 0 ? style.Encoding.GetPreamble() : [];
        return [.. byteOrderMark, .. style.Encoding.GetBytes(text)];
    }

    private static string QuarterHourRow(double watts, int slot, TableStyle style)
    {
        var numbers = style.IsGerman
            ? new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." }
            : NumberFormatInfo.InvariantInfo;
        var start = new DateTime(2024, 6, 13).AddMinutes(15 * slot);
        var time = start.ToString(style.TimeFormat, CultureInfo.InvariantCulture);
        return $"\"{watts.ToString("N1", numbers)}\"{style.Delimiter}{time}";
    }

    private static (byte[] File, long RiseWh) CounterFile((int Seconds, int Watts)[] steps)
    {
        const long FirstReadingWh = 5_000_000;
        var unixSeconds = 1_718_000_000L;
        var readingWh = FirstReadingWh;
        List<string> rows = [$"{unixSeconds},{readingWh}"];
        foreach (var (seconds, watts) in steps)
        {
            unixSeconds += seconds;
            readingWh += (long)seconds * watts / 3600;
            rows.Add($"{unixSeconds},{readingWh}");
        }

        return (Bytes(TimeSeries("generationCounterWh", rows)), readingWh - FirstReadingWh);
    }

    private static long GenerationWh(object stored) =>
        stored switch
        {
            ReadingsRecorded day => day.GenerationWh!.Sum() ?? 0,
            _ => ((EnergyTotalRecorded)stored).GenerationWh ?? 0,
        };

    /// <summary>The sample of each layout, an archive of two of them, and the workbooks.</summary>
    private static byte[][] SoundFiles()
    {
        var layoutTest = typeof(LayoutTests).GetMethod(nameof(LayoutTests.A_layout_gives_its_totals))!;
        var cases = layoutTest
            .GetCustomAttributes(typeof(InlineDataAttribute), inherit: false)
            .Cast<InlineDataAttribute>();
        var texts = cases.Select(layout => Bytes((string)layout.Data[1]!)).ToList();
        var archive = Zip(("a.csv", texts[0]), ("b.csv", texts[1]));
        return [.. texts, archive, LayoutTests.Workbook("xls"), LayoutTests.Workbook("xlsx")];
    }

    /// <summary>Of ten edits, one only inserts its byte, one cuts out a stretch, and eight replace one byte.</summary>
    private static int BytesToRemove(int digit) =>
        digit switch
        {
            0 => 0,
            1 => 30,
            _ => 1,
        };

    private static byte[] Damage(byte[] sound, Edit[] edits)
    {
        var bytes = sound.ToList();
        foreach (var edit in edits)
        {
            var at = edit.Position % bytes.Count;
            bytes.RemoveRange(at, Math.Min(edit.RemovedCount, bytes.Count - at));
            bytes.Insert(at, edit.NewByte);
        }

        return [.. bytes];
    }

    /// <summary>
    /// How a table is saved. The seed decides the rows' order, and whether there is a byte order mark.
    /// </summary>
    private sealed record TableStyle(
        string Delimiter,
        string TimeFormat,
        string LineEnd,
        Encoding Encoding,
        bool IsGerman,
        int Seed
    );

    private sealed record Edit(int Position, byte NewByte, int RemovedCount);
}
