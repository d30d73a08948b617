using PvTwin.Model.Words;

namespace PvTwin.Model;

/// <summary>Where a refused input is wrong, and what can be wrong with any number or text.</summary>
internal sealed class InputMessages : MessageSet<InputMessages>
{
    public static Message AtField(ApiName field, Message reason) =>
        Entry(en: $"{field}: {reason}", de: $"{field}: {reason}");

    public static Message AtLine(int line, Message reason) =>
        Entry(en: $"Line {line}: {reason}", de: $"Zeile {line}: {reason}");

    public static Message InFile(Message origin, Message error) =>
        Entry(en: $"{origin}: {error}", de: $"{origin}: {error}");

    public static Message OutOfRange(double given, double min, double max, Message meaning) =>
        Entry(
            en: $"{given} is outside {min} to {max}. Give {meaning}.",
            de: $"{given} liegt nicht zwischen {min} und {max}. Erwartet: {meaning}."
        );

    public static Message Empty() => Entry(en: "must not be empty.", de: "darf nicht leer sein.");

    public static Message TooLong(int maxLength) =>
        Entry(
            en: $"is longer than {maxLength} characters. Shorten it.",
            de: $"ist länger als {maxLength} Zeichen. Bitte kürzen Sie den Text."
        );

    public static Message ControlCharacter() =>
        Entry(
            en: "holds a control character. Use plain text on one line.",
            de: "enthält ein Steuerzeichen. Schreiben Sie einfachen Text in einer Zeile."
        );

    public static Message UnreadableCharacter() =>
        Entry(
            en: "holds a character that could not be read. Type it again, and save the file as UTF-8.",
            de: "enthält ein unlesbares Zeichen. Geben Sie es neu ein und speichern Sie die Datei als UTF-8."
        );

    public static Message UnknownTimeZone(string quotedZone) =>
        Entry(
            en: $"{quotedZone} is no known time zone. Give an IANA name such as Europe/Berlin.",
            de: $"{quotedZone} ist keine bekannte Zeitzone. Geben Sie einen Namen wie Europe/Berlin an."
        );
}
