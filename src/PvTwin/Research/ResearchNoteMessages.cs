using PvTwin.Model.Words;

namespace PvTwin.Research;

/// <summary>Why a table or a study withholds figures.</summary>
internal sealed class ResearchNoteMessages : MessageSet<ResearchNoteMessages>
{
    public static Message TooFewConsents() =>
        Entry(
            en: "Fewer than ten systems have granted this account research access.",
            de: "Weniger als zehn Anlagen haben in die Forschung dieses Kontos eingewilligt."
        );

    public static Message TooFewMetered() =>
        Entry(
            en: "Fewer than ten of the systems are metered through this calendar year.",
            de: "Weniger als zehn der Anlagen sind in diesem Kalenderjahr durchgehend gemessen."
        );

    public static Message TooFewWithIntervals() =>
        Entry(
            en: "Fewer than ten of these systems have a year of readings by the hour or finer, or their group is "
                + "suppressed.",
            de: "Weniger als zehn dieser Anlagen haben ein Jahr mit stündlichen oder feineren Messwerten, oder ihre "
                + "Gruppe wird zurückgehalten."
        );

    public static Message TooFewChanges() =>
        Entry(
            en: "Fewer than ten of the systems have a metered year before and after the same kind of change.",
            de: "Weniger als zehn der Anlagen haben ein gemessenes Jahr vor und nach derselben Art von Änderung."
        );

    public static Message TooFewForModel() =>
        Entry(
            en: "The model needs systems that differ, with readings by the hour or finer: ten more than it has "
                + "coefficients.",
            de: "Das Modell braucht unterschiedliche Anlagen mit stündlichen oder feineren Messwerten: zehn mehr, "
                + "als es Koeffizienten hat."
        );

    public static Message GroupSuppressed() =>
        Entry(en: "This group is suppressed.", de: "Diese Gruppe wird zurückgehalten.");

    public static Message TooFewStillConsent() =>
        Entry(
            en: "Fewer than ten of the study's systems still consent.",
            de: "Weniger als zehn Anlagen der Studie willigen noch ein."
        );

    public static Message OnlyBaseline() =>
        Entry(
            en: "The scenario concerns fewer than ten of the systems, so only the baseline is given.",
            de: "Das Szenario betrifft weniger als zehn Anlagen, daher wird nur der Ausgangszustand gezeigt."
        );
}
