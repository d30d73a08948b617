using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;
using PvTwin.Core;
using PvTwin.Model;
using PvTwin.Model.Words;

namespace PvTwin.Alerts;

/// <summary>Sends letters through the operator's mail server.</summary>
internal static class Mail
{
    private const int TimeoutMilliseconds = 20_000;

    /// <summary>Has MailKit choose the usual port for the kind of connection.</summary>
    private const int DefaultPort = 0;

    /// <returns>What went wrong; null if the server took the mail.</returns>
    public static async Task<Message?> TrySendAsync(Letter letter, OperationContext context)
    {
        var settings = context.Settings.Of<AlertSettings>().Mail;
        if (settings is null)
        {
            return DeliveryMessages.MailSwitchedOff();
        }

        using var mail = Compose(letter, settings.From);
        try
        {
            await SendAsync(mail, settings.Server, context.Cancellation);
            return null;
        }
        catch (SmtpCommandException refusal)
        {
            return DeliveryMessages.MailRefused((int)refusal.StatusCode, InvalidInputException.Quote(refusal.Message));
        }
        catch (Exception exception) when (IsConnectionFailure(exception))
        {
            // Owners read this, and the exception's own text may tell of the operator's network.
            return DeliveryMessages.MailServerUnusable(exception.GetType().Name);
        }
    }

    private static MimeMessage Compose(Letter letter, MailboxAddress sender) =>
        new()
        {
            From = { sender },
            To = { MailboxAddress.Parse(letter.To) },
            MessageId = $"{letter.Id}@pvtwin",
            Date = letter.Date,
            Subject = letter.Subject,
            Body = new TextPart("plain") { Text = letter.Text },
            Headers = { { "Auto-Submitted", "auto-generated" } },
        };

    private static async Task SendAsync(MimeMessage mail, Uri server, CancellationToken cancellation)
    {
        var login = server.UserInfo.Split(':', count: 2).Select(Uri.UnescapeDataString).ToList();
        var hasPassword = login.Count == 2;
        var port = server.Port < 0 ? DefaultPort : server.Port;

        using var client = new SmtpClient { Timeout = TimeoutMilliseconds };
        await client.ConnectAsync(server.IdnHost, port, SecurityFor(server, hasPassword), cancellation);
        if (hasPassword)
        {
            await client.AuthenticateAsync(userName: login[0], password: login[1], cancellation);
        }

        await client.SendAsync(mail, cancellation);
        await client.DisconnectAsync(quit: true, cancellation);
    }

    /// <summary>A password is sent only over TLS, or to this machine.</summary>
    private static SecureSocketOptions SecurityFor(Uri server, bool hasPassword)
    {
        if (server.Scheme == "smtps")
        {
            return SecureSocketOptions.SslOnConnect;
        }

        var needsTls = hasPassword && !server.IsLoopback;
        return needsTls ? SecureSocketOptions.StartTls : SecureSocketOptions.StartTlsWhenAvailable;
    }

    private static bool IsConnectionFailure(Exception exception) =>
        exception
            is IOException
                or SocketException
                or TimeoutException
                or ProtocolException
                or AuthenticationException
                or SslHandshakeException
                or NotSupportedException
                or ServiceNotAuthenticatedException;
}
