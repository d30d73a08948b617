using PvTwin.Model.Words;

namespace PvTwin.Fleet;

internal sealed class OnboardingMessages : MessageSet<OnboardingMessages>
{
    public static Message RepeatedRow(int firstLine) =>
        Entry(
            en: $"The name and the day are those of line {firstLine}. Remove one row, or rename it.",
            de: $"Name und Tag gleichen denen von Zeile {firstLine}. Entfernen Sie eine Zeile oder benennen Sie "
                + $"sie um."
        );

    public static Message NothingStored(int faultyRows, int allRows) =>
        Entry(
            en: $"Nothing was stored. Faulty rows: {faultyRows} of {allRows}; dryRun=true lists them all.",
            de: $"Es wurde nichts gespeichert. Fehlerhafte Zeilen: {faultyRows} von {allRows}.",
            pageEn: $"Nothing was stored. Faulty rows: {faultyRows} of {allRows}."
        );
}
