using PvTwin.Model.Words;

namespace PvTwin.Core.Http;

/// <summary>What can be wrong with the body or the query string of any request.</summary>
internal sealed class RequestMessages : MessageSet<RequestMessages>
{
    public static Message FileSentAsForm() =>
        Entry(
            en: $"Send the file's bytes as the body, not as a form. With curl, that is --data-binary @FILE.",
            de: $"Senden Sie die Datei als Inhalt der Anfrage, nicht als Formular. Bei curl geht das mit "
                + $"--data-binary @DATEI."
        );

    public static Message BodyTooLarge(int limitMegabytes) =>
        Entry(
            en: $"The body is larger than {limitMegabytes} MB, which is the limit. Send it in parts.",
            de: $"Die Datei ist größer als die erlaubten {limitMegabytes} MB. Teilen Sie sie auf."
        );

    public static Message RepeatedParameter() => Entry(en: $"is given twice.", de: $"ist doppelt angegeben.");

    public static Message StrayParameter() =>
        Entry(
            en: $"is no known parameter. This route takes none.",
            de: $"ist kein bekannter Parameter. Diese Adresse nimmt keine an."
        );

    public static Message PageSizeMeaning() =>
        Entry(en: $"the number of items on a page", de: $"die Zahl der Einträge auf einer Seite");

    public static Message UnknownCursor() =>
        Entry(
            en: $"is not one that this list gave. Use the next of the previous page.",
            de: $"stammt nicht aus dieser Liste. Blättern Sie von der vorigen Seite aus weiter."
        );
}
