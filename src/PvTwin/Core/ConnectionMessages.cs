using PvTwin.Model.Words;

namespace PvTwin.Core;

/// <summary>
/// Why a call to a user's server failed. The API passes on the operating system's words, and a page has its own.
/// </summary>
internal sealed class ConnectionMessages : MessageSet<ConnectionMessages>
{
    public static Message UnknownHost(string detail) =>
        Entry(
            en: $"{detail}",
            de: "Sein Name ist unbekannt. Prüfen Sie die Adresse.",
            pageEn: "Its name is unknown. Check the address."
        );

    public static Message NoConnection(string detail) =>
        Entry(
            en: $"{detail}",
            de: "Er nimmt keine Verbindung an. Prüfen Sie Adresse und Port, und ob er läuft.",
            pageEn: "It accepts no connection. Check the address and the port, and that it is running."
        );

    public static Message NoSecureConnection(string detail) =>
        Entry(
            en: $"{detail}",
            de: "Die verschlüsselte Verbindung kam nicht zustande. Prüfen Sie sein Zertifikat, und ob die Adresse "
                + "mit http statt https beginnen muss.",
            pageEn: "No secure connection could be made. Check its certificate, and whether the address must begin "
                + "with http and not https."
        );

    public static Message BrokenAnswer(string detail) =>
        Entry(
            en: $"{detail}",
            de: "Seine Antwort brach ab oder war unlesbar.",
            pageEn: "Its answer broke off, or could not be read."
        );
}
