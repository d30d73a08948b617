using PvTwin.Model.Words;

namespace PvTwin.Web.Analysts;

internal sealed class StudiesPageWords : MessageSet<StudiesPageWords>
{
    public static Message Title() => Entry(en: "Studies", de: "Studien");

    public static Message ScenarioTitle() => Entry(en: "Suppose that all systems…", de: "Angenommen, alle Anlagen…");

    public static Message ScenarioLead() =>
        Entry(
            en: "Each system's metered year is simulated again, with and without the change.",
            de: "Das gemessene Jahr jeder Anlage wird erneut simuliert, mit und ohne die Änderung."
        );

    public static Message Start() => Entry(en: "Start the study", de: "Studie starten");

    public static Message Started() => Entry(en: "The study has started.", de: "Die Studie ist gestartet.");

    public static Message StudyLead(int year, string startedOn) =>
        Entry(en: $"On {year}, started {startedOn}", de: $"Für {year}, gestartet am {startedOn}");

    public static Message Progress() => Entry(en: "Progress", de: "Fortschritt");

    public static Message Refresh() => Entry(en: "Look again", de: "Aktualisieren");

    public static Message Unchanged() => Entry(en: "As they are", de: "Unverändert");

    public static Message Supposed() => Entry(en: "Supposed", de: "Angenommen");

    public static Message Difference() => Entry(en: "Difference", de: "Unterschied");

    public static Message Delete() => Entry(en: "Delete", de: "Löschen");

    public static Message Deleted() => Entry(en: "The study is deleted.", de: "Die Studie ist gelöscht.");
}
