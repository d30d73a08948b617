using System.Text.RegularExpressions;
using PvTwin.Formats.Tables;
using PvTwin.Model;
using PvTwin.Model.Metering;

namespace PvTwin.Formats.Meters.Columns;

/// <summary>What a header says of its column.</summary>
internal sealed partial record ColumnHeader(string Text)
{
    public const int MaxLength = 200;

    /// <summary>The name's letters and digits, without its unit and part.</summary>
    public string Plain { get; init; } = "";

    public Meaning? Meaning { get; init; }

    /// <summary>For a flow from one channel to another, the second.</summary>
    public Meaning? AlsoMeaning { get; init; }

    /// <summary>Of two columns with one meaning, the lower rank is read.</summary>
    public int Rank { get; init; }

    public Unit? Unit { get; init; }

    public EnergyValues? Values { get; init; }

    /// <summary>A phase, a tariff register or one of several devices. Parts add up where no column holds the whole.</summary>
    public string? Part { get; init; }

    /// <summary>The senses of the name's words.</summary>
    public IReadOnlySet<string?> Senses { get; init; } = new HashSet<string?>();

    /// <summary>Whether the name says nothing of what was metered.</summary>
    public bool IsBare { get; init; }

    public bool IsPercent { get; init; }

    public bool IsUtc { get; init; }

    /// <summary>Whether it is a name of PvTwin's own format.</summary>
    public bool IsOwn { get; init; }

    /// <summary>Whether the user said what the column means.</summary>
    public bool IsMapped { get; init; }

    /// <summary>Whether its sign is the other way round.</summary>
    public bool IsReversed { get; init; }

    /// <summary>As a pattern such as <c>dd/MM/yyyy</c> in the header shows it.</summary>
    public DateOrder? DateOrder { get; init; }

    public string Name => InvalidInputException.Quote(Text);

    public bool IsTime => Meaning is >= Columns.Meaning.Time and <= Columns.Meaning.Month;

    public bool HoldsValues => Meaning < Columns.Meaning.Time;

    public bool IsPower => Unit is Meters.Unit.W or Meters.Unit.Kw;

    /// <summary>Its channel; for a signed column, the one that is usually positive and then the other.</summary>
    public Channel[] Channels =>
        Meaning switch
        {
            Columns.Meaning.Grid => [Channel.GridImport, Channel.GridExport],
            Columns.Meaning.Battery => [Channel.BatteryDischarge, Channel.BatteryCharge],
            _ => HoldsValues ? [(Channel)Meaning.GetValueOrDefault()] : [],
        };

    public static ColumnHeader Parse(string text)
    {
        var lower = Fold(CopySuffix().Replace(text[..Math.Min(text.Length, 2 * MaxLength)], ""))
            .Replace("[k w", "[kw")
            .Replace("(k w", "(kw");
        if (OwnName().Match(lower) is { Success: true } own)
        {
            var values = own.Groups["counter"].Success ? EnergyValues.Counter : EnergyValues.Energy;
            var meaning = Enum.Parse<Meaning>(own.Groups["name"].Value, ignoreCase: true);
            return new(text)
            {
                Plain = lower,
                Meaning = meaning,
                Rank = -1,
                Unit = UnitOf(own.Groups["unit"].Value),
                Values = values,
                IsOwn = true,
            };
        }

        // Open Power System Data's household files hold counters in kWh, and say so only in their documentation.
        var isOpsd = OpsdPrefix().IsMatch(lower);
        var (obis, pattern, device) = (Obis().Match(lower), DatePattern().Match(lower), Device().Match(lower));
        var all = Word().Matches(lower).Select(word => word.Value).ToList();
        var unit = all.Select(UnitOf).LastOrDefault(found => found is not null) ?? (isOpsd ? Meters.Unit.Kwh : null);
        var name = new[] { OpsdPrefix(), Device(), DatePattern(), Obis(), Identifier() }.Aggregate(
            lower,
            (rest, noise) => noise.Replace(rest, " ")
        );
        var parts =
            string.Concat(PartOfWhole().Matches(name).Select(part => part.Value.Trim()))
            + (device.Success ? "|" + device.Groups[1].Value : "")
            + (obis.Groups["e"].Value is "" or "0" ? "" : obis.Groups["e"].Value);
        List<string> words =
        [
            .. Word()
                .Matches(PartOfWhole().Replace(name, " "))
                .Select(word => word.Value)
                .Where(word => UnitOf(word) is null && word is not ("utc" or "analog")),
        ];
        var (senses, isPercent) = (Vocabulary.SensesOf(words), text.Contains('%'));
        var known =
            obis.Success ? (obis.Groups["c"].Value == "1" ? Columns.Meaning.GridImport : Columns.Meaning.GridExport, 0)
            : pattern.Success && Vocabulary.IsBare(senses) ? (Columns.Meaning.Time, 0)
            : Vocabulary.Find(words);
        var isForeign = unit is null && ForeignUnit().IsMatch(lower) || text.Contains('€');
        return new(text)
        {
            Plain = string.Concat(words),
            Meaning = isForeign ? null : Qualified(known?.Meaning, isPercent, unit),
            Rank = known?.Rank ?? 0,
            Unit = unit,
            Values =
                senses.Contains("delta") || obis.Groups["d"].Value is "9" or "10" or "29" ? EnergyValues.Energy
                : isOpsd || senses.Contains("counter") || obis.Groups["d"].Value == "8" ? EnergyValues.Counter
                : null,
            Part = parts == "" ? null : parts,
            Senses = senses,
            IsBare = known is null && !isForeign && !isPercent && Vocabulary.IsBare(senses),
            IsPercent = isPercent,
            IsUtc = all.Contains("utc"),
            DateOrder =
                !pattern.Groups["first"].Success ? null
                : pattern.Groups["first"].Value == "mm" ? Tables.DateOrder.MonthFirst
                : Tables.DateOrder.DayFirst,
        };
    }

    public static Unit? UnitOf(string word) =>
        word.ToLowerInvariant() switch
        {
            "w" or "watt" => Meters.Unit.W,
            "kw" => Meters.Unit.Kw,
            "wh" => Meters.Unit.Wh,
            "kwh" => Meters.Unit.Kwh,
            "mwh" => Meters.Unit.Mwh,
            _ => null,
        };

    /// <summary>A share, such as "Consumption (%)", is no energy; "Battery (%)" is the state of charge, and that has no other unit.</summary>
    private static Meaning? Qualified(Meaning? meaning, bool isPercent, Unit? unit) =>
        isPercent
            ? meaning is Columns.Meaning.StateOfCharge or Columns.Meaning.Battery or Columns.Meaning.BatteryCharge
                ? Columns.Meaning.StateOfCharge
                : null
            : unit is not null && meaning is Columns.Meaning.StateOfCharge or >= Columns.Meaning.Time
                ? null
                : meaning;

    /// <summary>Lower case, with umlauts spelt out: composed, decomposed, or garbled by a second encoding.</summary>
    private static string Fold(string text) =>
        text.Replace("Ã¤", "ä")
            .Replace("Ã¶", "ö")
            .Replace("Ã¼", "ü")
            .ToLowerInvariant()
            .Replace("\u0308", "e")
            .Replace("ä", "ae")
            .Replace("ö", "oe")
            .Replace("ü", "ue")
            .Replace("ß", "ss");

    [GeneratedRegex(
        "^(?<name>generation|consumption|gridimport|gridexport|batterycharge|batterydischarge)"
            + "(?:(?<counter>counter)?(?<unit>kwh|wh)|(?<unit>kw|w))$|^(?<name>stateofcharge)$"
    )]
    private static partial Regex OwnName();

    [GeneratedRegex("^de[_ ]kn[_ ](residential|industrial|public)[0-9]+[_ ]")]
    private static partial Regex OpsdPrefix();

    /// <summary>What pandas appends to a repeated column name.</summary>
    [GeneratedRegex(@"(?<=[^0-9])\.[0-9]+$")]
    private static partial Regex CopySuffix();

    /// <summary>IEC 62056-6-1: C is 1 for import and 2 for export; D is 8 for a counter; E is the tariff register.</summary>
    [GeneratedRegex(@"(?:1-[0-9]{1,2}:|(?<![0-9.:]))(?<c>[12])\.(?<d>5|8|9|10|29)\.(?<e>[0-9])(?![0-9.])(?:\*255)?")]
    private static partial Regex Obis();

    [GeneratedRegex(
        @"(?:(?<first>dd|tt|mm)[-./](?:mm|dd|tt)[-./](?:yy|jj)[yj]*|yyyy[-./]mm[-./]dd)(?:[ t]hh:mm(?::ss)?(?: tt)?)?"
    )]
    private static partial Regex DatePattern();

    [GeneratedRegex(@"\|\s*([^\[]*[^\[\s])")]
    private static partial Regex Device();

    /// <summary>The number of a metering point or a device.</summary>
    [GeneratedRegex("(?<![a-z0-9])[a-z]{0,4}[0-9]{6}[0-9a-z]*")]
    private static partial Regex Identifier();

    [GeneratedRegex(
        @"(?<![a-z0-9])(?:l[123]|[hn]t|ost|west|sued|nord|east|south|north|phase[ _]?[123abc]|(?:tariff?|inverter|wechselrichter|wr|tracker|string|mppt?)[ _]?[0-9]{1,2})(?![a-z0-9])"
            + @"|(?<=wh? )\([abc]\)|(?<=(?<![a-z])pv[ _]?)[0-9](?![a-z0-9])"
    )]
    private static partial Regex PartOfWhole();

    [GeneratedRegex(@"[\[(](v|a|ah|hz|°c|k?varh?|k?va|eur|ct)[\])]")]
    private static partial Regex ForeignUnit();

    [GeneratedRegex(@"[\p{L}0-9]+")]
    private static partial Regex Word();
}
