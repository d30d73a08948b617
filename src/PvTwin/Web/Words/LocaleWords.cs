using PvTwin.Model.Words;

namespace PvTwin.Web.Words;

/// <summary>The words within the figures and dates that <see cref="Locale"/> writes.</summary>
internal sealed class LocaleWords : MessageSet<LocaleWords>
{
    public static Message Quoted(string label) => Entry(en: $"“{label}”", de: $"„{label}“");

    public static Message YearsUnit() => Entry(en: "years", de: "Jahre");

    public static Message Never() => Entry(en: "never", de: "nie");

    public static Message Today() => Entry(en: "today", de: "heute");

    public static Message Ahead(Message span) => Entry(en: $"in {span}", de: $"in {span}");

    public static Message Ago(Message span) => Entry(en: $"{span} ago", de: $"vor {span}");

    // The German spans are in the dative, which both "in" and "vor" take.
    public static Message SpanOfOneDay() => Entry(en: "1 day", de: "1 Tag");

    public static Message SpanOfDays(int days) => Entry(en: $"{days} days", de: $"{days} Tagen");

    public static Message SpanOfMonths(int months) => Entry(en: $"{months}\u00a0months", de: $"{months}\u00a0Monaten");

    public static Message SpanOfYears(int years) => Entry(en: $"{years:0}\u00a0years", de: $"{years:0}\u00a0Jahren");
}
