using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

internal sealed class SourcesCardWords : MessageSet<SourcesCardWords>
{
    public static Message Title() => Entry(en: "Sources", de: "Quellen");

    public static Message Lead() =>
        Entry(en: "Let readings arrive by themselves.", de: "Lassen Sie Messwerte von selbst eintreffen.");

    public static Message LoggerHeading() => Entry(en: "A logger that sends", de: "Ein Datenlogger, der sendet");

    public static Message LoggerHint() =>
        Entry(
            en: "It gets a key that can only send readings to this system.",
            de: "Er erhält einen Schlüssel, der nur Messwerte an diese Anlage senden kann."
        );

    public static Message MakeLoggerKey() => Entry(en: "Make a logger's key", de: "Schlüssel für Datenlogger erzeugen");

    public static Message LoggerKey() => Entry(en: "The logger's key", de: "Schlüssel des Datenloggers");

    public static Message LoggerKeyHint(string address) =>
        Entry(
            en: $"It is shown only now. The logger posts to {address}",
            de: $"Er wird nur jetzt gezeigt. Der Datenlogger sendet an {address}"
        );

    public static Message Address() => Entry(en: "Address", de: "Adresse");

    public static Message PulledTo() => Entry(en: "Pulled up to", de: "Abgerufen bis");

    public static Message PullWarningsTitle() => Entry(en: "From the last pulls", de: "Aus den letzten Abrufen");

    public static Message Disconnect() => Entry(en: "Disconnect", de: "Trennen");

    public static Message Disconnected() =>
        Entry(en: "The source is removed. Its readings stay.", de: "Die Quelle ist entfernt. Ihre Messwerte bleiben.");

    public static Message ConnectHeading() => Entry(en: "Connect a database", de: "Datenbank verbinden");

    public static Message Connect() => Entry(en: "Connect", de: "Verbinden");

    public static Message SensorsDoNotFitLayout() =>
        Entry(
            en: "Name at least one sensor for Home Assistant, and none for SOLECTRUS.",
            de: "Nennen Sie für Home Assistant mindestens einen Sensor, für SOLECTRUS keinen."
        );

    public static Message Connected() =>
        Entry(
            en: "The source is set. Its history is being pulled.",
            de: "Die Quelle ist eingerichtet. Ihre Historie wird abgerufen."
        );
}
