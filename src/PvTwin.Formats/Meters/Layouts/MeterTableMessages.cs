using PvTwin.Model.Words;

namespace PvTwin.Formats.Meters.Layouts;

/// <summary>About finding the tables of a file, and their columns of times.</summary>
internal sealed class MeterTableMessages : MessageSet<MeterTableMessages>
{
    public static Message EmptyFile() => Entry(en: "the file is empty.", de: "die Datei ist leer.");

    public static Message NoMeterFile() =>
        Entry(
            en: $"this is no meter file. PvTwin reads CSV, xlsx and xls with times and columns of power, energy or "
                + $"counters, MSCONS, and zip archives of them.",
            de: $"das ist keine Datei mit Messwerten. PvTwin liest CSV, xlsx und xls mit Zeiten und Spalten für "
                + $"Leistung, Energie oder Zählerstände, MSCONS und ZIP-Archive davon."
        );

    public static Message NoTableInArchive(Message reason) =>
        Entry(en: $"The archive holds no table: {reason}", de: $"Das Archiv enthält keine Tabelle: {reason}");

    public static Message FileLeftOut(string file) =>
        Entry(
            en: $"{file} is no meter file and was left out.",
            de: $"{file} enthält keine Messwerte und wurde ausgelassen."
        );

    public static Message NoRows() =>
        Entry(en: "no readings stand under this header.", de: "unter dieser Kopfzeile stehen keine Messwerte.");

    public static Message TimesWithoutDate() =>
        Entry(
            en: "the times have no date. Export a period of more than one day, or add a column with the date.",
            de: "die Zeiten haben kein Datum. Exportieren Sie mehr als einen Tag oder ergänzen Sie eine Datumsspalte."
        );

    public static Message NoDates() =>
        Entry(
            en: "no column holds dates. A meter file needs one, such as 'start' or 'Zeitstempel'.",
            de: "keine Spalte enthält ein Datum. Eine wird gebraucht, etwa „Zeitstempel“."
        );

    public static Message TooManySeries(int maxSeries) =>
        Entry(
            en: $"the table has more than {maxSeries} series, which is the limit.",
            de: $"die Tabelle hat mehr als die erlaubten {maxSeries} Messreihen."
        );

    public static Message TooManySeriesAtWidth(int maxSeries) =>
        Entry(
            en: $"the table has more than {maxSeries} series, which is the limit at this width.",
            de: $"die Tabelle hat mehr als die {maxSeries} Messreihen, die bei dieser Breite erlaubt sind."
        );

    public static Message InvertersAdded(IReadOnlyList<string> inverters) =>
        Entry(
            en: $"The rows of these inverters were added up: {inverters}.",
            de: $"Die Zeilen dieser Wechselrichter wurden addiert: {inverters}."
        );
}
