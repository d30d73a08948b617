using PvTwin.Model.Words;

namespace PvTwin.Research;

/// <summary>Why a request for a table or a study is refused.</summary>
internal sealed class ResearchRefusalMessages : MessageSet<ResearchRefusalMessages>
{
    public static Message CalendarYear() =>
        Entry(en: "a calendar year, such as 2025", de: "ein Kalenderjahr, etwa 2025");

    public static Message OneFilterAtMost() =>
        Entry(
            en: "Give one filter at most. Its table is divided by each of the others.",
            de: "Wählen Sie höchstens einen Filter. Seine Tabelle ist nach jedem der anderen aufgeteilt."
        );

    public static Message TooFewForStudy() =>
        Entry(
            en: "A study needs ten consenting systems with readings by the hour or finer through the same calendar "
                + "year.",
            de: "Eine Studie braucht zehn einwilligende Anlagen mit stündlichen oder feineren Messwerten über "
                + "dasselbe Kalenderjahr."
        );

    public static Message TooManyStudies(int maxKept, int maxRunning) =>
        Entry(
            en: $"An account can keep {maxKept} studies and run {maxRunning} at once. Wait, or delete one.",
            de: $"Ein Konto kann {maxKept} Studien behalten und {maxRunning} zugleich rechnen. Warten Sie oder "
                + $"löschen Sie eine."
        );

    public static Message StillRunning() =>
        Entry(
            en: "The study is still running. Its JSON tells how far it is.",
            de: "Die Studie läuft noch.",
            pageEn: "The study is still running."
        );

    public static Message NoSuchStudy() =>
        Entry(
            en: $"This account has no study with that id. GET {StudyEndpoints.Route} lists them.",
            de: "Dieses Konto hat keine solche Studie.",
            pageEn: "This account has no such study."
        );
}
