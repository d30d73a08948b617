using PvTwin.Model.Twin.Facts;
using PvTwin.Model.Words;

namespace PvTwin.Readings;

internal sealed class IntakeMessages : MessageSet<IntakeMessages>
{
    public static Message TooManyMeters() =>
        Entry(
            en: $"the system already has {ReadingsAdmission.MaxMeters} meters, which is the limit. Use one of "
                + $"their names.",
            de: $"die Anlage hat schon {ReadingsAdmission.MaxMeters} Zähler, mehr sind nicht möglich. Verwenden "
                + $"Sie einen ihrer Namen."
        );

    public static Message TooManyMappings(int limit) =>
        Entry(
            en: $"the system already holds {limit} mappings, which is the limit.",
            de: $"die Anlage hat schon {limit} Spaltenzuordnungen, mehr sind nicht möglich."
        );

    public static Message ReplacesValues(int count, string meter) =>
        Entry(
            en: $"The file replaces {count} values that the meter {meter} had recorded differently. If it is from "
                + $"a second inverter or another phase, undo the import and repeat it under a meter name of its own.",
            de: $"Die Datei ersetzt {count} Werte, die der Zähler {meter} anders erfasst hatte. Stammt sie von "
                + $"einem zweiten Wechselrichter oder einer anderen Phase, importieren Sie sie stattdessen unter "
                + $"einem eigenen Zählernamen."
        );

    public static Message NeedsSecondReading() =>
        Entry(
            en: $"A reading counts once there is another of the same channel.",
            de: $"Ein Zählerstand zählt, sobald es einen zweiten desselben Zählers gibt."
        );

    public static Message NothingToVoid() =>
        Entry(
            en: $"No readings lie within that period. A total is voided only by a period that covers all of it.",
            de: $"In diesem Zeitraum liegen keine Messwerte. Eine Summe wird nur gestrichen, wenn der Zeitraum sie "
                + $"ganz umfasst."
        );

    public static Message VoidTooEarly(int year) =>
        Entry(en: $"must not lie before {year}.", de: $"darf nicht vor {year} liegen.");

    public static Message VoidEnd() =>
        Entry(
            en: $"must lie after from, and not after tomorrow. It is the first day that stays.",
            de: $"muss nach dem Beginn liegen und spätestens morgen sein. Es ist der erste Tag, der bleibt."
        );

    public static Message KnownMeters(IReadOnlyList<string> meters) =>
        Entry(en: $"the system's meters are: {meters}.", de: $"die Zähler der Anlage sind: {meters}.");

    public static Message NoChannels() =>
        Entry(
            en: $"is empty. Leave it out for all channels.",
            de: $"ist leer. Lassen Sie die Angabe weg, um alle Größen zu wählen."
        );
}
