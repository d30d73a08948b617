using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters.Times;

/// <summary>About the times of a meter file's rows, and their intervals.</summary>
internal sealed class RowTimeMessages : MessageSet<RowTimeMessages>
{
    public static Message ReadAsEnds() =>
        Entry(
            en: $"The times were read as the ends of their intervals, as the file's first rows or its change of clocks "
                + $"show. The option stamps changes that.",
            de: $"Die Zeiten wurden als Ende ihrer Intervalle gelesen, wie die ersten Zeilen oder die Zeitumstellung "
                + $"zeigen. Unten lässt sich das ändern.",
            pageEn: $"The times were read as the ends of their intervals, as the file's first rows or its change of "
                + $"clocks show. You can change that below."
        );

    public static Message SkippedHourLeftOut(string zone, Message place) =>
        Entry(
            en: $"The file has rows in the hour that {zone} skips ({place}). They hold no energy and were left out. "
                + $"If the logger keeps winter time all year, set the option timeZone to Etc/GMT-1.",
            de: $"Die Datei hat Zeilen in der Stunde, die {zone} überspringt ({place}). Sie enthalten keine Energie "
                + $"und wurden ausgelassen. Läuft der Datenlogger ganzjährig in Winterzeit, geben Sie als Zeitzone "
                + $"Etc/GMT-1 an.",
            pageEn: $"The file has rows in the hour that {zone} skips ({place}). They hold no energy and were left "
                + $"out. If the logger keeps winter time all year, give Etc/GMT-1 as the time zone."
        );

    public static Message ReadAsWinterTime(string zone, Message place) =>
        Entry(
            en: $"The file has rows in the hour that {zone} skips ({place}), so it was read as winter time all year. "
                + $"If it is in UTC or another zone, set the option timeZone.",
            de: $"Die Datei hat Zeilen in der Stunde, die {zone} überspringt ({place}), daher wurde sie ganzjährig "
                + $"als Winterzeit gelesen. Geben Sie sonst die Zeitzone an, etwa UTC.",
            pageEn: $"The file has rows in the hour that {zone} skips ({place}), so it was read as winter time all "
                + $"year. If it is in UTC or another zone, give that as the time zone."
        );

    public static Message AllTimesSkipped() =>
        Entry(
            en: "all times lie in the hour that spring skips. Set the option timeZone.",
            de: "alle Zeiten liegen in der Stunde, die im Frühjahr übersprungen wird. Geben Sie die Zeitzone an.",
            pageEn: "all times lie in the hour that spring skips. Give the time zone."
        );

    public static Message TimeStandsTwice(DateTimeOffset time, Message otherPlace) =>
        Entry(
            en: $"the time {time:yyyy-MM-dd HH:mm} also stands in {otherPlace}, with other values. Import two meters "
                + $"one by one, with the option meter; around a change of clocks, check the options timeZone and "
                + $"stamps.",
            de: $"die Zeit {time:dd.MM.yyyy HH:mm} steht mit anderen Werten auch in {otherPlace}. Importieren Sie "
                + $"zwei Zähler einzeln unter eigenen Namen; prüfen Sie bei einer Zeitumstellung die Angaben zur Zeit.",
            pageEn: $"the time {time:yyyy-MM-dd HH:mm} also stands in {otherPlace}, with other values. Import two "
                + $"meters one by one, each under its own name; around a change of clocks, check the settings for "
                + $"times."
        );

    public static Message RepeatedRows(int count) =>
        Entry(
            en: $"Repeated rows were counted once ({count}).",
            de: $"Doppelte Zeilen wurden einmal gezählt ({count})."
        );

    public static Message EndNotAfterStart() =>
        Entry(
            en: "the interval does not end after it starts. Its end is the first instant that it no longer covers.",
            de: $"das Intervall endet nicht nach seinem Beginn. "
                + $"Als Ende gilt der erste Zeitpunkt, der nicht mehr dazugehört."
        );

    public static Message Overlap(Message otherPlace) =>
        Entry(
            en: $"the interval overlaps that of {otherPlace}.",
            de: $"das Intervall überschneidet sich mit {otherPlace}."
        );

    public static Message SingleRow() =>
        Entry(
            en: $"one row does not show how long its interval is. "
                + $"Set the option period to day, week, month or year, or add a column 'end'.",
            de: $"eine einzelne Zeile zeigt nicht, wie lang ihr Intervall ist. "
                + $"Wählen Sie unten, wofür eine Zeile steht.",
            pageEn: "one row does not show how long its interval is. Choose below what a row stands for."
        );

    public static Message UnknownPeriod() =>
        Entry(
            en: $"the rows do not show whether they are days, weeks, months or years. "
                + $"Set the option period, or add a column 'end'.",
            de: $"es ist unklar, ob die Zeilen Tage, Wochen, Monate oder Jahre sind. "
                + $"Wählen Sie unten, wofür eine Zeile steht.",
            pageEn: $"the rows do not show whether they are days, weeks, months or years. "
                + $"Choose below what a row stands for."
        );

    public static Message SamePeriod(Message otherPlace) =>
        Entry(
            en: $"the row falls in the same period as {otherPlace}. Check the options period and timeZone.",
            de: $"die Zeile fällt in denselben Zeitraum wie {otherPlace}. "
                + $"Prüfen Sie unten die Zeitzone und wofür eine Zeile steht.",
            pageEn: $"the row falls in the same period as {otherPlace}. "
                + $"Check the time zone below, and what a row stands for."
        );
}
