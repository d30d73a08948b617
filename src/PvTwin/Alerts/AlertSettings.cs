using MimeKit;
using PvTwin.Core;

namespace PvTwin.Alerts;

public sealed record MailSettings(Uri Server, MailboxAddress From);

public sealed record AlertSettings
{
    /// <summary>Null while no mail is sent.</summary>
    public MailSettings? Mail { get; init; }

    /// <summary>
    /// The wait before a delivery's second attempt. Each later wait is four times the one before, up to half a day.
    /// </summary>
    public TimeSpan FirstRetryTime { get; init; } = TimeSpan.FromSeconds(5);

    internal static AlertSettings FromEnvironment()
    {
        var server = EnvironmentVariables.Parse(
            "PVTWIN_SMTP_URL",
            "an address such as smtp://user:password@host:587 or smtps://host",
            ParseServer
        );
        if (server is null)
        {
            return new AlertSettings();
        }

        var sender = EnvironmentVariables.Parse("PVTWIN_MAIL_FROM", "a mail address", MailboxAddress.Parse)
            ?? throw new SetupException(NotificationMessages.SenderNeeded());
        return new AlertSettings { Mail = new MailSettings(server, sender) };
    }

    private static Uri? ParseServer(string text)
    {
        var url = new Uri(text);
        return url is { Scheme: "smtp" or "smtps", Host.Length: > 0 } ? url : null;
    }
}
