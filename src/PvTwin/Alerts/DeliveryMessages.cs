using PvTwin.Model.Words;

namespace PvTwin.Alerts;

/// <summary>Why a mail or a webhook call failed.</summary>
internal sealed class DeliveryMessages : MessageSet<DeliveryMessages>
{
    public static Message MailSwitchedOff() =>
        Entry(en: "The operator has switched mail off.", de: "Der Betreiber hat den E-Mail-Versand abgeschaltet.");

    public static Message MailRefused(int status, string quotedReason) =>
        Entry(
            en: $"The mail server refused with {status}: {quotedReason}",
            de: $"Der Mailserver hat mit {status} abgelehnt: {quotedReason}"
        );

    public static Message MailServerUnusable(string faultName) =>
        Entry(
            en: $"The operator's mail server could not be used ({faultName}).",
            de: $"Der Mailserver des Betreibers ließ sich nicht nutzen ({faultName})."
        );

    public static Message SecretKeyChanged() =>
        Entry(
            en: "The service's secret key has changed. Remove the webhook and set it again.",
            de: "Der geheime Schlüssel des Dienstes hat sich geändert. Entfernen Sie den Webhook und richten Sie "
                + "ihn neu ein."
        );

    public static Message ReceiverRefused(int status) =>
        Entry(
            en: $"The receiver answered with status {status}.",
            de: $"Der Empfänger hat mit Status {status} geantwortet."
        );

    public static Message ReceiverUnreachable(Message reason) =>
        Entry(en: $"The receiver could not be reached: {reason}", de: $"Der Empfänger war nicht erreichbar: {reason}");

    public static Message ReceiverSilent(double seconds) =>
        Entry(
            en: $"The receiver did not answer within {seconds} seconds.",
            de: $"Der Empfänger hat nicht innerhalb von {seconds} Sekunden geantwortet."
        );
}
