using PvTwin.Model.Words;

namespace PvTwin.Web.Installers;

internal sealed class DeadlinesPageWords : MessageSet<DeadlinesPageWords>
{
    public static Message Title() => Entry(en: "Deadlines", de: "Fristen");

    public static Message Lead() =>
        Entry(
            en: "Each is a reason to call a customer.",
            de: "Jede ist ein Anlass, sich bei der Kundschaft zu melden."
        );

    public static Message HorizonLabel() => Entry(en: "How far ahead", de: "Wie weit voraus");

    public static Message Horizon(int months) => Entry(en: $"{months} months", de: $"{months} Monate");

    public static Message ListTitle() => Entry(en: "The nearest first", de: "Die nächsten zuerst");

    public static Message NoDeadline(int months) =>
        Entry(en: $"No deadline within {months} months", de: $"Keine Frist innerhalb von {months} Monaten");
}
