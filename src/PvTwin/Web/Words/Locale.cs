using System.Globalization;
using PvTwin.Formats.Words;
using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Web.Words;

/// <summary>Numbers, dates and words as a reader expects them. The program runs without the system's cultures, so they are spelt out here.</summary>
public sealed class Locale(Language language)
{
    public const string Missing = "–";

    private const string Space = "\u00a0",
        Minus = "−";

    private static readonly NumberFormatInfo GermanMarks = new()
    {
        NumberDecimalSeparator = ",",
        NumberGroupSeparator = ".",
    };

    private static readonly string[] GermanMonths =
    [
        "Januar",
        "Februar",
        "März",
        "April",
        "Mai",
        "Juni",
        "Juli",
        "August",
        "September",
        "Oktober",
        "November",
        "Dezember",
    ];

    public Language Language => language;

    private NumberFormatInfo Marks => language == Language.De ? GermanMarks : NumberFormatInfo.InvariantInfo;

    public static string Iso(DateOnly day) => day.ToString("O", CultureInfo.InvariantCulture);

    public string T(string english, string german) => language == Language.De ? german : english;

    public string Of(Phrase phrase) => T(phrase.English, phrase.German);

    public string Name(Enum? value) => value is null ? Missing : Name(value.GetType().Name, value.InApi());

    /// <returns>The value itself if the list lacks it.</returns>
    public string Name(string list, string value) =>
        Vocabulary.Names.TryGetValue($"{list}.{value}", out var name) ? Of(name) : value;

    /// <summary>A sentence of the model or the API.</summary>
    public string Say(string message) => Messages.Reworded(message, this);

    internal string Say(Message message) => message.In(new PageWording(this));

    public string Number(double? value, int decimals = 0, string unit = "")
    {
        if (value is not { } known)
        {
            return Missing;
        }

        var rounded = Math.Round(known, decimals, MidpointRounding.AwayFromZero);
        return (rounded < 0 ? Minus : "")
            + Math.Abs(rounded).ToString("N" + decimals, Marks)
            + (unit is "" or ['°', ..] ? unit : Space + unit);
    }

    /// <summary>With as many decimals as it has, up to a limit.</summary>
    public string Exact(double? value, string unit = "", int most = 4) =>
        Number(
            value,
            Enumerable
                .Range(0, most)
                .FirstOrDefault(count => Math.Round(value ?? 0, count) == Math.Round(value ?? 0, most), most),
            unit
        );

    /// <summary>As it stands in a field: every digit, and no mark for thousands.</summary>
    public string Editable(decimal value) => value.ToString("0.############################", Marks);

    public string Change(double? value, int decimals, string unit) =>
        (Math.Round(value ?? 0, decimals, MidpointRounding.AwayFromZero) > 0 ? "+" : "")
        + Number(value, decimals, unit);

    public string Eur(double? value, int decimals = 0) => Number(value, decimals, "€");

    public string Gain(double? eur) => Change(eur, 0, "€");

    public string Kwh(double? value, int decimals = 0) => Number(value, decimals, "kWh");

    public string Cents(double? eurPerKwh) => Exact(100 * eurPerKwh, "ct/kWh", 2);

    /// <summary>What falls short of the whole is never rounded up to it.</summary>
    public string Percent(double? share, int decimals = 0) =>
        Number(share is >= 0.995 and < 0.99995 && decimals == 0 ? 99 : 100 * share, decimals, "%");

    public string Years(double? years) => Number(years, 1, T("years", "Jahre"));

    public string Day(DateOnly? day) =>
        day is not { } known
            ? Missing
            : T(
                $"{known.Day}{Space}{ShortMonthName(known.Month)}{Space}{known.Year}",
                $"{known.Day:00}.{known.Month:00}.{known.Year}"
            );

    /// <summary>In Germany.</summary>
    public string Day(DateTimeOffset? instant) =>
        instant is { } known ? Day(LocalCalendar.For(null).DayOf(known)) : Missing;

    public string Month(DateOnly day) =>
        $"{T(DateTimeFormatInfo.InvariantInfo.GetMonthName(day.Month), GermanMonths[day.Month - 1])} {day.Year}";

    public string MonthOrNever(DateOnly? day) => day is { } known ? Month(known) : T("never", "nie");

    public string ShortMonthName(int month) =>
        T(DateTimeFormatInfo.InvariantInfo.GetAbbreviatedMonthName(month), GermanMonths[month - 1][..3]);

    /// <summary>How far a day is from another, such as "in 3 months".</summary>
    public string Distance(DateOnly today, DateOnly day)
    {
        var days = Math.Abs(day.DayNumber - today.DayNumber);
        var span = days switch
        {
            1 => T("1 day", "1 Tag"),
            <= 92 => T($"{days} days", $"{days} Tagen"),
            < 730 => Number(Math.Floor(days / 30.4), 0, T("months", "Monaten")),
            _ => Number(Math.Floor(days / 365.25), 0, T("years", "Jahren")),
        };
        return days == 0 ? T("today", "heute")
            : day > today ? "in " + span
            : T($"{span} ago", $"vor {span}");
    }
}
