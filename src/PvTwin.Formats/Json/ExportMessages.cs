using PvTwin.Model.Words;

namespace PvTwin.Formats.Json;

/// <summary>Why a <see cref="SystemExport"/> cannot be imported.</summary>
internal sealed class ExportMessages : MessageSet<ExportMessages>
{
    public static Message NoWholeJson() =>
        Entry(
            en: "this is no whole JSON file. Export the system again.",
            de: "das ist keine vollständige JSON-Datei. Exportieren Sie die Anlage erneut."
        );

    public static Message NoExport() =>
        Entry(
            en: $"must be {ExportFile.Format}. This is no export of a system.",
            de: $"muss {ExportFile.Format} lauten. Diese Datei ist kein Export einer Anlage."
        );

    public static Message UnknownVersion() =>
        Entry(
            en: $"this PvTwin reads up to {ExportFile.FormatVersion}. Upgrade it.",
            de: $"dieses PvTwin liest Exporte bis zur Version {ExportFile.FormatVersion}. Es muss aktualisiert werden."
        );

    public static Message EventCountOutOfRange() =>
        Entry(
            en: $"must hold 1 to {ExportFile.MaxEvents} events.",
            de: $"muss 1 bis {ExportFile.MaxEvents:0} Ereignisse enthalten."
        );

    public static Message UnstorableEvent(int maxMegabytes) =>
        Entry(
            en: $"is larger than {maxMegabytes} MB, or holds a null character.",
            de: $"ist größer als {maxMegabytes} MB oder enthält ein Nullzeichen."
        );

    public static Message UnknownEvent() =>
        Entry(
            en: "is no event that this PvTwin knows. If the export is from a later version, upgrade.",
            de: "ist kein Ereignis, das dieses PvTwin kennt. Stammt der Export aus einer neueren Version, "
                + "muss PvTwin aktualisiert werden."
        );

    public static Message RegistrationNotFirst() =>
        Entry(
            en: "the first event, and no other, must be the registration.",
            de: "das erste Ereignis, und nur dieses, muss die Registrierung der Anlage sein."
        );

    public static Message DayOutOfRange() =>
        Entry(en: "is out of range.", de: "liegt außerhalb des erlaubten Zeitraums.");

    public static Message TooManyMeters(int maxMeters) =>
        Entry(
            en: $"is one more than the limit of {maxMeters}.",
            de: $"ist ein Zähler mehr als die erlaubten {maxMeters}."
        );

    public static Message TooManyEventsBesidesReadings(int maxEvents) =>
        Entry(
            en: $"the export holds more than {maxEvents} events besides its readings, which is the limit.",
            de: $"der Export enthält neben den Messwerten mehr als die erlaubten {maxEvents:0} Ereignisse."
        );

    public static Message Contradictory() =>
        Entry(
            en: "contradict each other, so that no outlook can be made. Export the system again.",
            de: "die Ereignisse widersprechen einander, sodass sich kein Ausblick berechnen lässt. "
                + "Exportieren Sie die Anlage erneut."
        );
}
