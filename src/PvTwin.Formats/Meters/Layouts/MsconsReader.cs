using System.Globalization;
using PvTwin.Formats.Meters.Basics;
using PvTwin.Formats.Tables;
using PvTwin.Model;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>Goes through the segments of an MSCONS message, and collects its quantities with their times.</summary>
internal sealed class MsconsReader(Place place, ImportNotes notes)
{
    private const decimal MaxAmount = 1e12m;
    private const int FirstYear = 1990;
    private const int LastYear = 2099;

    /// <summary>The qualifier of the PIA segment that holds the OBIS code.</summary>
    private const string ProductIdentification = "5";

    // The qualifiers of DTM segments.
    private const string EffectiveTime = "7";
    private const string ProcessingTime = "9";
    private const string IntervalStart = "163";
    private const string IntervalEnd = "164";

    /// <summary>
    /// The qualifiers of true, substitute, summed and provisional values, which are read. Forecasts and unusable values
    /// become gaps.
    /// </summary>
    private static readonly string[] MeteredQualifiers = ["220", "67", "79", "Z18"];

    private static readonly string[] TimeFormats = ["yyyyMMddHHmm", "yyyyMMddHHmmss", "yyyyMMdd"];

    private readonly List<MsconsQuantity> quantities = [];
    private string location = "";
    private string obisCode = "";
    private bool isClosed;
    private bool hasWarnedOfUnit;

    /// <summary>The time of the quantities that have none of their own.</summary>
    private string? messageTime;

    /// <summary>The quantity to which the next DTM segments belong.</summary>
    private MsconsQuantity? current;

    public List<MsconsQuantity> Read(string text)
    {
        foreach (var segment in EdifactSegment.In(text))
        {
            Read(segment);
        }

        if (!isClosed)
        {
            throw place.Error(MsconsMessages.CutOff());
        }

        if (quantities.Count == 0)
        {
            throw place.Error(MsconsMessages.NoValues());
        }

        if (quantities.Exists(quantity => quantity.From is null))
        {
            throw place.Error(MsconsMessages.QuantityWithoutTime());
        }

        return quantities;
    }

    private static string Quoted(EdifactSegment segment) => InvalidInputException.Quote(segment.ToString());

    /// <summary>Any unit but kWh and kW counts as reactive energy, whose series is then left out.</summary>
    private static string UnitSymbol(string code) =>
        code switch
        {
            "" or "KWH" => "kWh",
            "KWT" => "kW",
            _ => "kvarh",
        };

    private void Read(EdifactSegment segment)
    {
        switch (segment.Tag)
        {
            case "UNH" when segment.At(2) != "MSCONS":
                throw place.Error(MsconsMessages.OtherMessage(Quoted(segment)));
            case "UNH" or "UNT":
                isClosed = segment.Tag == "UNT";
                messageTime = null;
                current = null;
                break;
            case "LOC":
                location = segment.At(2);
                current = null;
                break;
            case "PIA" when segment.Qualifier == ProductIdentification:
                obisCode = segment.At(2);
                current = null;
                break;
            case "QTY":
                ReadQuantity(segment);
                break;
            case "DTM":
                ReadTime(segment);
                break;
        }
    }

    private void ReadQuantity(EdifactSegment segment)
    {
        var number = segment.At(1, component: 1).Replace(',', '.');
        var isNumber = decimal.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out var amount);
        if (!isNumber || Math.Abs(amount) >= MaxAmount)
        {
            throw place.Error(MsconsMessages.NoNumber(Quoted(segment)));
        }

        var unitCode = segment.At(1, component: 2);
        if (unitCode == "" && !hasWarnedOfUnit)
        {
            notes.Warn(MsconsMessages.NoUnit());
            hasWarnedOfUnit = true;
        }

        current = new MsconsQuantity($"{obisCode} {location} [{UnitSymbol(unitCode)}]", amount) { From = messageTime };
        if (MeteredQualifiers.Contains(segment.Qualifier))
        {
            quantities.Add(current);
        }
    }

    private void ReadTime(EdifactSegment segment)
    {
        switch (segment.Qualifier)
        {
            case EffectiveTime or ProcessingTime when current is null:
                messageTime = TimeIn(segment);
                break;
            case EffectiveTime or ProcessingTime or IntervalStart when current is not null:
                current.From = TimeIn(segment);
                break;
            case IntervalEnd when current is not null:
                current.To = TimeIn(segment);
                break;
        }
    }

    /// <summary>
    /// Reads a time in the formats 102, 203, 303 and 304: a date, perhaps a time, and perhaps an offset in hours.
    /// </summary>
    /// <returns>The time in ISO 8601.</returns>
    private string TimeIn(EdifactSegment segment)
    {
        var text = segment.At(1, component: 1);
        var signIndex = text.AsSpan().IndexOfAny('+', '-');
        var digits = signIndex < 0 ? text : text[..signIndex];
        var offsetHours = text[digits.Length..];

        var culture = CultureInfo.InvariantCulture;
        var isTime = DateTime.TryParseExact(digits, TimeFormats, culture, DateTimeStyles.None, out var time);
        var isOffset = offsetHours is "" or [_, '0', >= '0' and <= '9'];
        if (!isTime || !isOffset || time.Year is < FirstYear or > LastYear)
        {
            throw place.Error(MsconsMessages.NoTime(Quoted(segment)));
        }

        return offsetHours == "" ? $"{time:s}" : $"{time:s}{offsetHours}:00";
    }
}
