using PvTwin.Model.Words;

namespace PvTwin.Systems;

internal sealed class SystemMessages : MessageSet<SystemMessages>
{
    public static Message AlreadyRecorded() =>
        Entry(
            en: $"The stream already says this, so nothing was added.",
            de: $"Das ist bereits eingetragen, daher wurde nichts hinzugefügt."
        );
}
