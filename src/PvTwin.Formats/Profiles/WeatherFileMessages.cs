using PvTwin.Model.Words;

namespace PvTwin.Formats.Profiles;

/// <summary>Why a file gives no year of weather.</summary>
internal sealed class WeatherFileMessages : MessageSet<WeatherFileMessages>
{
    public static Message UnknownFormat() =>
        Entry(
            en: "this is no weather file. PvTwin reads PVGIS as CSV or JSON, EPW, and DWD's test reference years.",
            de: "das ist keine Wetterdatei. PvTwin liest PVGIS als CSV oder JSON, EPW und die Testreferenzjahre "
                + "des DWD."
        );

    public static Message NoSuchHour() =>
        Entry(en: "the month, day or hour does not exist.", de: "den Monat, den Tag oder die Stunde gibt es nicht.");

    public static Message ImplausibleValue() =>
        Entry(
            en: "a value is missing or out of range. Irradiance is in W/m², temperature in °C and wind in m/s.",
            de: "ein Wert fehlt oder ist nicht plausibel. Erwartet werden die Einstrahlung in W/m², "
                + "die Temperatur in °C und der Wind in m/s."
        );

    public static Message ContradictedHour(Message otherPlace) =>
        Entry(
            en: $"this hour also stands in {otherPlace}, with other values. PvTwin reads hourly weather.",
            de: $"diese Stunde steht mit anderen Werten auch in {otherPlace}. PvTwin liest stündliche Wetterdaten."
        );

    public static Message IncompleteMonth(int month, int hourCount) =>
        Entry(
            en: $"Month {month} lacks some of its {hourCount} hours. "
                + $"A weather file must cover a whole year, hour by hour.",
            de: $"Im Monat {month} fehlen einige der {hourCount} Stunden. "
                + $"Eine Wetterdatei muss ein ganzes Jahr Stunde für Stunde abdecken."
        );

    public static Message UnreadableTimeZone() =>
        Entry(en: "the time zone is no number of hours.", de: "die Zeitzone ist nicht als Zahl von Stunden angegeben.");

    public static Message WrongValueCount(int valueCount, int columnCount) =>
        Entry(
            en: $"the row has {valueCount} values, the header {columnCount}.",
            de: $"die Zeile hat {valueCount} Werte, die Kopfzeile aber {columnCount}."
        );

    /// <summary>Stands in the place of a file's name where the hours come from JSON.</summary>
    public static Message ListOfHours() => Entry(en: "the list of hours", de: "„Liste der Stunden“");

    public static Message DamagedPvgisJson() =>
        Entry(
            en: "The JSON is damaged, or is not laid out as PVGIS writes it. Download it again.",
            de: "Die JSON-Datei ist beschädigt oder nicht so aufgebaut, wie PVGIS sie schreibt. "
                + "Laden Sie sie erneut herunter."
        );

    public static Message MissingPvgisColumn(string column) =>
        Entry(en: $"The PVGIS file lacks the column {column}.", de: $"In der PVGIS-Datei fehlt die Spalte {column}.");

    public static Message NoPvgisTime(string quotedCell) =>
        Entry(
            en: $"{quotedCell} is no time such as 20200131:1210.",
            de: $"{quotedCell} ist keine Zeitangabe wie 20200131:1210."
        );

    public static Message MissingPvgisPlane() =>
        Entry(
            en: "The PVGIS series lacks its place, slope or azimuth. "
                + "Download it for a fixed plane, and keep its first lines.",
            de: "In der PVGIS-Zeitreihe fehlen Ort, Neigung oder Azimut. Laden Sie sie für eine fest montierte "
                + "Fläche herunter, und lassen Sie die ersten Zeilen stehen."
        );
}
