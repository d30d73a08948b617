using PvTwin.Model.Words;

namespace PvTwin.Web.Analysts;

internal sealed class ProfilesPageWords : MessageSet<ProfilesPageWords>
{
    public static Message Title() => Entry(en: "Grid profiles", de: "Netzprofile");

    public static Message MeanDayTitle() =>
        Entry(en: "A mean day in each season", de: "Ein mittlerer Tag je Jahreszeit");

    public static Message MeanDayLead() =>
        Entry(
            en: "Mean power in watts per MWh of yearly consumption, by local hour.",
            de: "Mittlere Leistung in Watt je MWh Jahresverbrauch, nach Ortszeit."
        );

    public static Message NetFeedInTitle() =>
        Entry(en: "When the grid takes their power", de: "Wann das Netz ihren Strom aufnimmt");

    public static Message NetFeedInLead() =>
        Entry(
            en: "Feed-in less purchase, in the same unit. Grey hours draw from the grid.",
            de: "Einspeisung minus Bezug, in derselben Einheit. In grauen Stunden überwiegt der Bezug."
        );

    public static Message NetFeedInLabel() =>
        Entry(en: "Net feed-in by season and hour", de: "Netto-Einspeisung nach Jahreszeit und Stunde");

    public static Message HourColumn() => Entry(en: "Hour", de: "Stunde");

    public static Message PeaksTitle() =>
        Entry(en: "Peaks, and what a cap would cut", de: "Spitzen, und was eine Begrenzung kappen würde");

    public static Message PeaksLead() => Entry(en: "Over all systems.", de: "Über alle Anlagen.");

    public static Message PeaksLabel() => Entry(en: "Feed-in", de: "Einspeisung");
}
