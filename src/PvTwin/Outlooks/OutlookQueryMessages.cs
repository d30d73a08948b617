using PvTwin.Model.Words;

namespace PvTwin.Outlooks;

/// <summary>What can be wrong with the parameters of a question about an outlook.</summary>
internal sealed class OutlookQueryMessages : MessageSet<OutlookQueryMessages>
{
    public static Message NoSuchVersion(long lastVersion) =>
        Entry(
            en: $"the stream has the versions 1 to {lastVersion}.",
            de: $"der Verlauf hat die Versionen 1 bis {lastVersion}."
        );

    public static Message NoStatementForYear() =>
        Entry(
            en: $"must lie between commissioning and today.",
            de: $"muss zwischen der Inbetriebnahme und heute liegen."
        );

    public static Message MonthsPerPageMeaning() =>
        Entry(en: $"the number of months on a page", de: $"die Zahl der Monate auf einer Seite");
}
