using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

internal sealed class SystemsPageWords : MessageSet<SystemsPageWords>
{
    public static Message Title() => Entry(en: "Your systems", de: "Ihre Anlagen");

    public static Message NoSystem() => Entry(en: "No system yet", de: "Noch keine Anlage");

    public static Message WhatIsNeeded() =>
        Entry(
            en: "Four facts are enough for a first outlook: the date, the size, the place and the price.",
            de: "Vier Angaben reichen für einen ersten Ausblick: Datum, Größe, Ort und Preis."
        );

    public static Message AddFirstSystem() => Entry(en: "Add your system", de: "Anlage hinzufügen");

    public static Message PlanSystem() => Entry(en: "Plan a new one", de: "Eine neue planen");

    public static Message Invite() => Entry(en: "Invite someone", de: "Jemanden einladen");

    public static Message SizeAndStart(string peakPower, string month) =>
        Entry(en: $"{peakPower} · since {month}", de: $"{peakPower} · seit {month}");

    public static Message Payback() => Entry(en: "Payback", de: "Amortisation");

    public static Message NextYear() => Entry(en: "Next 12 months", de: "Nächste 12 Monate");

    public static Message AddSystem() => Entry(en: "Add a system", de: "Anlage hinzufügen");

    public static Message ToFleet() => Entry(en: "As a table, with deadlines", de: "Als Tabelle, mit Fristen");
}
