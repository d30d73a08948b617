using System.Net.Sockets;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;
using PvTwin.Model;

namespace PvTwin.Alerts;

/// <param name="Id">Stays the same if it has to be sent again.</param>
internal sealed record Letter(Guid Id, DateTimeOffset Date, string To, string Subject, string Text)
{
    public static Letter Of(Delivery delivery, Notifications recipient) =>
        new(
            delivery.Id,
            delivery.CreatedAt,
            recipient.Email!,
            AlertWords.Title(delivery.Alert, delivery.SystemName, recipient.Language),
            AlertWords.Text(delivery.Alert, recipient.Language)
        );
}

internal static class Mail
{
    /// <returns>What went wrong, in words for the owner; null if the server took the mail.</returns>
    public static async Task<string?> TrySendAsync(
        Letter letter,
        MailSettings? settings,
        CancellationToken cancellation
    )
    {
        if (settings is null)
        {
            return "The operator has switched mail off.";
        }

        using var message = new MimeMessage
        {
            From = { settings.From },
            To = { MailboxAddress.Parse(letter.To) },
            MessageId = $"{letter.Id}@pvtwin",
            Date = letter.Date,
            Subject = letter.Subject,
            Body = new TextPart("plain") { Text = letter.Text },
            Headers = { { "Auto-Submitted", "auto-generated" } },
        };
        try
        {
            await SendAsync(message, settings.Server, cancellation);
            return null;
        }
        catch (SmtpCommandException refusal)
        {
            return $"The mail server refused with {(int)refusal.StatusCode}: {InvalidInputException.Quote(refusal.Message)}";
        }
        catch (Exception fault)
            when (fault
                    is IOException
                        or SocketException
                        or TimeoutException
                        or ProtocolException
                        or AuthenticationException
                        or SslHandshakeException
                        or NotSupportedException
                        or ServiceNotAuthenticatedException
            )
        {
            return $"The operator's mail server could not be used ({fault.GetType().Name}).";
        }
    }

    /// <summary>A password is sent only over TLS, or to this machine.</summary>
    private static async Task SendAsync(MimeMessage message, Uri server, CancellationToken cancellation)
    {
        var login = server.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToList();
        var security =
            server.Scheme == "smtps" ? SecureSocketOptions.SslOnConnect
            : login.Count == 2 && !server.IsLoopback ? SecureSocketOptions.StartTls
            : SecureSocketOptions.StartTlsWhenAvailable;
        using var client = new SmtpClient { Timeout = 20_000 };
        await client.ConnectAsync(server.IdnHost, Math.Max(0, server.Port), security, cancellation);
        if (login is [var user, var password])
        {
            await client.AuthenticateAsync(user, password, cancellation);
        }

        await client.SendAsync(message, cancellation);
        await client.DisconnectAsync(quit: true, cancellation);
    }
}
