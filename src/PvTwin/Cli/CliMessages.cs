using PvTwin.Model.Words;

namespace PvTwin.Cli;

/// <summary>Why an argument or an option of the command line is refused.</summary>
internal sealed class CliMessages : MessageSet<CliMessages>
{
    public static Message NoSuchFile() => Entry(en: "there is no such file.", de: "Diese Datei gibt es nicht.");

    public static Message FolderInPlaceOfFile() =>
        Entry(en: "this is a folder. Name a file.", de: "Das ist ein Ordner. Geben Sie eine Datei an.");

    public static Message NoMeterFileInFolder(string folder, IReadOnlyList<string> extensions) =>
        Entry(
            en: $"{folder}: the folder holds no file ending in {extensions}.",
            de: $"{folder}: Der Ordner enthält keine Datei mit einer der Endungen {extensions}."
        );

    public static Message NoDate() =>
        Entry(en: "must be a date such as 2020-01-31.", de: "muss ein Datum wie 2020-01-31 sein.");

    public static Message NoHttpAddress() =>
        Entry(en: "must be an http or https address.", de: "muss eine http- oder https-Adresse sein.");

    public static Message KeyNeeded(string variable) =>
        Entry(
            en: $"is needed, or the variable {variable}.",
            de: $"wird benötigt, wenn die Variable {variable} nicht gesetzt ist."
        );
}
