using PvTwin.Model.Words;

namespace PvTwin.Model.Research;

/// <summary>Why the scenario of a study is refused.</summary>
internal sealed class ResearchMessages : MessageSet<ResearchMessages>
{
    public static Message BatteryStep() =>
        Entry(
            en: "must be one of 0.2, 0.4 and so on up to 2.",
            de: "muss einer der Werte 0,2, 0,4 und so weiter bis 2 sein."
        );

    public static Message CapStep() =>
        Entry(
            en: "must be one of 0.3, 0.4 and so on up to 1.",
            de: "muss einer der Werte 0,3, 0,4 und so weiter bis 1 sein."
        );

    public static Message ChangesNothing() =>
        Entry(
            en: "is needed, or feedInCap, or the strategy leastPeak. Otherwise the scenario changes nothing.",
            de: "wählen Sie mindestens eine Änderung.",
            pageEn: "choose at least one change."
        );
}
