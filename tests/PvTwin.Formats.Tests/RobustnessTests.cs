using System.Globalization;
using System.Text;
using CsCheck;
using PvTwin.Formats.Meters;
using PvTwin.Model;
using static PvTwin.Formats.Tests.Files;

namespace PvTwin.Formats.Tests;

public sealed class RobustnessTests
{
    /// <summary>A longer fuzzing run is had by setting this variable to the number of damaged files.</summary>
    private static readonly int FuzzRuns = int.Parse(
        Environment.GetEnvironmentVariable("PVTWIN_FUZZ_RUNS") ?? "4000",
        CultureInfo.InvariantCulture
    );

    [Fact]
    public void However_a_table_is_saved_it_gives_the_same_energy()
    {
        var style = Gen.Select(
            Gen.OneOf(";", "\t", ","),
            Gen.OneOf(
                "yyyy-MM-dd HH:mm",
                "dd.MM.yyyy HH:mm:ss",
                "d.M.yy H:mm",
                "MM/dd/yyyy hh:mm tt",
                "yyyy-MM-ddTHH:mm:ss+02:00",
                "d MMM yyyy HH:mm",
                "yyyyMMddHHmm"
            ),
            Gen.OneOf("\n", "\r\n", "\r", "\r\r\n"),
            Gen.OneOf(Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1),
            Gen.Bool,
            Gen.Int
        );

        Gen.Select(Gen.Int[0, 99_999].Array[3, 60], style)
            .ForAll(400, sample =>
            {
                var (tenthsOfWatts, (delimiter, stamp, lineEnd, encoding, isGerman, seed)) = sample;
                var numbers = isGerman
                    ? new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." }
                    : NumberFormatInfo.InvariantInfo;
                var rows = tenthsOfWatts
                    .Select(
                        (tenths, index) =>
                            $"\"{(tenths / 10.0).ToString("N1", numbers)}\"{delimiter}{new DateTime(2024, 6, 13).AddMinutes(15 * index).ToString(stamp, CultureInfo.InvariantCulture)}"
                    )
                    .ToArray();
                string[] mixed = [.. rows, rows[0]];
                new Random(seed).Shuffle(mixed);
                string[] lines =
                [
                    "Anlage Süd",
                    "",
                    $" PV-ERZEUGUNG  [W] {delimiter}Zeit",
                    .. mixed,
                    $"1{delimiter}Summe",
                ];

                Inspect([
                    .. seed % 2 == 0 ? encoding.GetPreamble() : [],
                    .. encoding.GetBytes(string.Join(lineEnd, lines)),
                ])
                    .TotalsKwh.Generation!.Value.ShouldBe(tenthsOfWatts.Sum() / 40_000.0, 0.001);
            });
    }

    [Fact]
    public void A_counter_read_at_any_times_gives_its_rise_and_stores_all_of_it()
    {
        Gen.Select(Gen.OneOf(Gen.Int[5, 4000], Gen.Int[5, 200_000]), Gen.Int[0, 3000])
            .Array[3, 80]
            .ForAll(200, steps =>
            {
                var (at, wh, calendar) = (1_718_000_000L, 5_000_000L, LocalCalendar.For(null));
                var rows = steps
                    .Select(step => $"{at += step.Item1},{wh += (long)step.Item1 * step.Item2 / 3600}")
                    .ToList();
                var readings = MeterFile
                    .Read(Bytes($"time,generationCounterWh|1718000000,5000000|{string.Join('|', rows)}"), calendar)
                    .Readings;

                Model
                    .Metering.ReadingsToEvents.ToEvents(readings, "main", calendar, null)
                    .Sum(stored =>
                        stored switch
                        {
                            Model.Metering.ReadingsRecorded day => day.GenerationWh!.Sum() ?? 0,
                            _ => ((Model.Metering.EnergyTotalRecorded)stored).GenerationWh ?? 0,
                        }
                    )
                    .ShouldBeInRange(wh - 5_000_000 - steps.Length, wh - 5_000_000 + steps.Length);
            });
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused_and_never_crashes()
    {
        var texts = typeof(LayoutTests)
            .GetMethod(nameof(LayoutTests.A_layout_gives_its_totals))!
            .GetCustomAttributes(typeof(InlineDataAttribute), false)
            .Select(sample => Bytes((string)((InlineDataAttribute)sample).Data[1]!))
            .ToList();
        byte[][] samples =
        [
            .. texts,
            Zip(("a.csv", texts[0]), ("b.csv", texts[1])),
            LayoutTests.Workbook("xls"),
            LayoutTests.Workbook("xlsx"),
        ];
        var edit = Gen.Select(
            Gen.Int[0, 99_999],
            Gen.OneOf(Gen.Byte, Gen.Char["0159,;.:-+\"\n TZe'"].Select(letter => (byte)letter)),
            Gen.Int[0, 9]
        );
        var refused = 0;

        Gen.Select(Gen.OneOf(samples), edit.Array[1, 4])
            .ForAll(FuzzRuns, damage =>
            {
                var bytes = damage.Item1.ToList();
                foreach (
                    var (at, value, kind) in damage.Item2.Select(one => (one.Item1 % bytes.Count, one.Item2, one.Item3))
                )
                {
                    var cut = Math.Min(
                        kind switch
                        {
                            0 => 0,
                            1 => 30,
                            _ => 1,
                        },
                        bytes.Count - at
                    );
                    bytes.RemoveRange(at, cut);
                    bytes.Insert(at, value);
                }

                var fault = Record.Exception(() => Inspect([.. bytes]));
                refused += fault is null ? 0 : 1;
                (fault is null or InvalidInputException).ShouldBeTrue(
                    $"{fault}\n{Encoding.Latin1.GetString([.. bytes.Take(900)])}"
                );
            });

        refused.ShouldBeInRange(1, FuzzRuns - 1);
    }

    [Fact]
    public void An_archive_that_unpacks_past_the_limit_is_refused_before_it_is_unpacked()
    {
        var bomb = Zip([
            .. Enumerable
                .Repeat(new byte[MeterFile.MaxBytes / 16], 17)
                .Select((zeros, index) => ($"{index}.csv", zeros)),
        ]);
        var before = GC.GetAllocatedBytesForCurrentThread();

        Should.Throw<InvalidInputException>(() => Inspect(bomb)).Message.ShouldContain("256 MB");

        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(8 << 20);
    }

    [Fact]
    public void Archives_nested_too_deep_are_refused() =>
        Should
            .Throw<InvalidInputException>(() =>
                Inspect(Enumerable.Range(0, 5).Aggregate(Bytes("x"), (inner, _) => Zip(("a.zip", inner))))
            )
            .Message.ShouldContain("deep");
}
