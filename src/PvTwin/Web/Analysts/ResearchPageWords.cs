using PvTwin.Model.Words;

namespace PvTwin.Web.Analysts;

/// <summary>The words that the research pages share.</summary>
internal sealed class ResearchPageWords : MessageSet<ResearchPageWords>
{
    public static Message Context() => Entry(en: "Research", de: "Forschung");

    public static Message YearChoice() => Entry(en: "Year", de: "Jahr");

    public static Message ContentChoice() => Entry(en: "What to show", de: "Was gezeigt wird");

    public static Message Mean() => Entry(en: "Mean", de: "Mittelwert");

    public static Message Span(string low, string high) => Entry(en: $"{low} to {high}", de: $"{low} bis {high}");

    public static Message Withheld() => Entry(en: "withheld", de: "zurückgehalten");

    public static Message TooFewSystems() =>
        Entry(en: "Too few systems to show this", de: "Zu wenige Anlagen für diese Auswertung");

    public static Message AccountId() => Entry(en: "Your account's id", de: "Kennung Ihres Kontos");

    public static Message AccountIdHint() =>
        Entry(
            en: "Owners enter it in their system's settings, under Sharing, to count in your research.",
            de: "Wer an Ihrer Forschung teilnehmen möchte, trägt sie in den Einstellungen der Anlage unter Teilen ein."
        );

    public static Message AboutCohort(int? systems) =>
        Entry(
            en: $"At least {systems} systems have consented. They are no sample of Germany. Small groups are withheld.",
            de: $"Mindestens {systems} Anlagen haben eingewilligt. Sie sind keine Stichprobe für Deutschland. "
                + $"Kleine Gruppen werden zurückgehalten."
        );
}
