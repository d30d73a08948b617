using PvTwin.Model.Words;

namespace PvTwin.Readings;

internal sealed class ImportMessages : MessageSet<ImportMessages>
{
    public static Message NoSuchImport() =>
        Entry(
            en: $"The system has no import with that id. GET its imports lists them.",
            de: $"Die Anlage hat keinen solchen Import.",
            pageEn: $"The system has no such import."
        );

    public static Message AlreadyUndone() =>
        Entry(en: $"The import was undone before.", de: $"Der Import war schon rückgängig gemacht.");
}
