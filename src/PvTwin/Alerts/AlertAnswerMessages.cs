using PvTwin.Model.Words;

namespace PvTwin.Alerts;

internal sealed class AlertAnswerMessages : MessageSet<AlertAnswerMessages>
{
    public static Message NoSuchAlert() =>
        Entry(
            en: $"No alert with that id stands for this system. A later stage may have taken its place.",
            de: $"Diesen Hinweis gibt es für die Anlage nicht mehr. Vielleicht ist ein neuerer an seine Stelle "
                + $"getreten."
        );

    public static Message ReminderOutOfRange(DateOnly latest) =>
        Entry(
            en: $"must lie after today and not after {latest}.",
            de: $"muss nach heute liegen und spätestens der {latest} sein."
        );
}
