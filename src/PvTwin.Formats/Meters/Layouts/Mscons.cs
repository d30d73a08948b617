using System.Globalization;
using System.Text;
using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>Reads the load profiles and meter stands of a UN/EDIFACT MSCONS message (BDEW's EDI@Energy) into long tables.</summary>
internal static class Mscons
{
    public const int MaxBytes = 64 << 20;

    /// <summary>True, substitute, summed and provisional values. Forecasts and unusable values are gaps.</summary>
    private static readonly string[] Qualifiers = ["220", "67", "79", "Z18"];

    public static bool IsEdifact(ReadOnlySpan<byte> bytes) =>
        TextDecoding.Decode(bytes[..Math.Min(bytes.Length, 32)])?.TrimStart()
            is ['U', 'N', 'A', ':', ..]
                or ['U', 'N', 'B' or 'H', '+', ..];

    public static IEnumerable<Sheet> Sheets(byte[] bytes, string? fileName, ImportNotes notes)
    {
        var place = new Place(fileName, 1);
        var text =
            bytes.Length <= MaxBytes
                ? TextDecoding.Decode(bytes)?.Trim() ?? ""
                : throw place.Fault($"MSCONS is limited to {MaxBytes >> 20} MB. Split it.");
        var series = Values(text, place, notes).GroupBy(value => value.Series).ToList();
        Sheet Table(string[] header, IEnumerable<string[]> rows) =>
            new([.. rows.Prepend(header).Select(cells => new Row(fileName, 1, cells))], DecimalMark.Point);
        static string Kwh(Value value) => value.Amount.ToString(CultureInfo.InvariantCulture);
        var periods = series
            .SelectMany(values => Disjoint(values.Where(value => value.To is not null), notes))
            .ToList();
        var stands = series.SelectMany(values => values.Where(value => value.To is null)).ToList();
        return new[]
        {
            Table(
                ["series", "start", "end", "value"],
                periods.Select(value => new[] { value.Series, value.From!, value.To!, Kwh(value) })
            ),
            Table(
                ["series", "time", "counter"],
                stands.Select(value => new[] { value.Series, value.From!, Kwh(value) })
            ),
        }.Where(sheet => sheet.Rows.Skip(1).Any());
    }

    private static List<Value> Values(string text, Place place, ImportNotes notes)
    {
        List<Value> values = [];
        var (location, obis, messageTime, open, isClosed) = ("", "", (string?)null, (Value?)null, false);
        foreach (var segment in Segments(text))
        {
            string At(int element, int part = 0) => segment.ElementAtOrDefault(element)?.ElementAtOrDefault(part) ?? "";
            InvalidInputException Fault(string reason) =>
                place.Fault(
                    $"the segment {InvalidInputException.Quote(string.Join('+', segment.Select(parts => string.Join(':', parts))))} {reason}"
                );
            string Time() => TimeOf(At(1, 1)) ?? throw Fault("holds no time.");
            switch (At(0))
            {
                case "UNH" when At(2) != "MSCONS":
                    throw Fault("begins a message that is no MSCONS.");
                case "LOC":
                    (location, open) = (At(2), null);
                    break;
                case "PIA" when At(1) == "5":
                    (obis, open) = (At(2), null);
                    break;
                case "QTY":
                    var amount =
                        decimal.TryParse(
                            At(1, 1).Replace(',', '.'),
                            NumberStyles.Float,
                            CultureInfo.InvariantCulture,
                            out var number
                        )
                        && Math.Abs(number) < 1e12m
                            ? number
                            : throw Fault("holds no number.");
                    if (At(1, 2) == "")
                    {
                        notes.Warn("The message names no unit. Its values were read as kWh, as EDI@Energy prescribes.");
                    }

                    open = new Value(
                        $"{obis} {location} [{At(1, 2) switch { "" or "KWH" => "kWh", "KWT" => "kW", _ => "kvarh" }}]",
                        amount
                    )
                    {
                        From = messageTime,
                    };
                    values.AddRange(Qualifiers.Contains(At(1)) ? [open] : []);
                    break;
                case "DTM" when open is null:
                    messageTime = At(1) is "9" or "7" ? Time() : messageTime;
                    break;
                case "DTM" when At(1) is "163" or "9" or "7":
                    open.From = Time();
                    break;
                case "DTM" when At(1) == "164":
                    open.To = Time();
                    break;
                case "UNH" or "UNT":
                    (isClosed, open, messageTime) = (At(0) == "UNT", null, null);
                    break;
            }
        }

        return !isClosed ? throw place.Fault("the MSCONS message is cut off: it has no UNT segment.")
            : values.Count == 0 ? throw place.Fault("the MSCONS message holds no metered values.")
            : values.Exists(value => value.From is null) ? throw place.Fault("a QTY segment has no time.")
            : values;
    }

    /// <summary>When a meter's clock is set back, intervals repeat. Their energy did flow, so it joins the interval before.</summary>
    private static List<Value> Disjoint(IEnumerable<Value> values, ImportNotes notes)
    {
        List<Value> kept = [];
        static DateTimeOffset Instant(string? time) =>
            DateTimeOffset.Parse(time!, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);
        var isSetBack = false;
        foreach (var value in values)
        {
            isSetBack =
                kept.Count > 0
                && (
                    Instant(value.To) <= Instant(value.From)
                    || (isSetBack && Instant(value.From) < Instant(kept[^1].To))
                );
            if (isSetBack)
            {
                notes.Warn(
                    $"The meter's clock went back at {kept[^1].To}. The energy of the repeated intervals was added to the one before."
                );
                kept[^1].Amount += value.Amount;
            }
            else
            {
                kept.Add(value);
            }
        }

        return kept;
    }

    /// <summary>The formats 102, 203, 303 and 304: a date, then perhaps a time, then perhaps an offset in hours.</summary>
    private static string? TimeOf(string text)
    {
        var sign = text.AsSpan().IndexOfAny('+', '-');
        var (digits, offset) = sign < 0 ? (text, "") : (text[..sign], text[sign..] + ":00");
        return
            offset is "" or [_, '0', >= '0' and <= '9', ':', _, _]
            && DateTime.TryParseExact(
                digits,
                ["yyyyMMddHHmm", "yyyyMMddHHmmss", "yyyyMMdd"],
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var time
            )
            && time.Year is >= 1990 and < 2100
            ? $"{time:s}{offset}"
            : null;
    }

    /// <summary>Each segment's elements, and their components (ISO 9735).</summary>
    private static IEnumerable<List<List<string>>> Segments(string text)
    {
        var marks = text is ['U', 'N', 'A', _, _, _, _, _, _, ..] ? text[3..9] : ":+.? '";
        var (segment, part) = (new List<List<string>> { new() }, new StringBuilder());
        for (
            var at = text.StartsWith("UNA", StringComparison.Ordinal) ? 9 : 0;
            at < text.Length && segment.Count + segment[^1].Count < 200;
            at++
        )
        {
            var letter = text[at];
            if (letter != marks[0] && letter != marks[1] && letter != marks[5])
            {
                part.Append(
                    letter is '\r' or '\n' ? null
                    : letter == marks[3] && at + 1 < text.Length ? text[++at]
                    : (char?)letter
                );
                continue;
            }

            segment[^1].Add(part.ToString().Trim());
            part.Clear();
            if (letter == marks[5])
            {
                yield return segment;
                segment =
                [
                    [],
                ];
            }
            else if (letter == marks[1])
            {
                segment.Add([]);
            }
        }
    }

    private sealed class Value(string series, decimal amount)
    {
        public string Series => series;

        public decimal Amount { get; set; } = amount;

        public string? From { get; set; }

        public string? To { get; set; }
    }
}
