using PvTwin.Model.Words;

namespace PvTwin.Systems;

internal sealed class SystemMessages : MessageSet<SystemMessages>
{
    public static Message AlreadyRecorded() =>
        Entry(
            en: $"The stream already says this, so nothing was added.",
            de: $"Das war schon eingetragen; es wurde nichts hinzugefügt.",
            pageEn: $"This was already recorded, so nothing was added."
        );
}
