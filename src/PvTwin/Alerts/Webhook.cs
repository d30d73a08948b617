using System.Net;
using System.Text.Json;
using PvTwin.Core;
using PvTwin.Formats.Json;
using PvTwin.Formats.Words;
using PvTwin.Model.Words;

namespace PvTwin.Alerts;

/// <summary>Posts an alert to an account's webhook.</summary>
internal static class Webhook
{
    private const int MaxRedirects = 3;

    /// <returns>What went wrong; null if the receiver answered with 2xx.</returns>
    public static async Task<Message?> TrySendAsync(
        Delivery delivery,
        Notifications recipient,
        OperationContext context
    )
    {
        var secret = context.Secrets.Open(recipient.SealedWebhookSecret!, recipient.Id);
        if (secret is null)
        {
            return DeliveryMessages.SecretKeyChanged();
        }

        var payload = SignedPayload.Of(delivery.Id, BodyOf(delivery, recipient.Language), secret, context.Now);
        var http = context.Outbound.Client;
        try
        {
            return await PostAsync(payload, new Uri(recipient.WebhookUrl!), http, context.Cancellation);
        }
        catch (HttpRequestException exception)
        {
            return DeliveryMessages.ReceiverUnreachable(OutboundHttp.ReasonFor(exception));
        }
        catch (TaskCanceledException) when (!context.Cancellation.IsCancellationRequested)
        {
            return DeliveryMessages.ReceiverSilent(http.Timeout.TotalSeconds);
        }
    }

    private static byte[] BodyOf(Delivery delivery, Language language)
    {
        var body = new
        {
            delivery.Id,
            Type = "alert",
            delivery.SystemId,
            delivery.SystemName,
            Alert = delivery.Alert.In(language),
        };
        return JsonSerializer.SerializeToUtf8Bytes(body, TwinJson.Options);
    }

    /// <returns>Null if the last answer was a success.</returns>
    private static async Task<Message?> PostAsync(
        SignedPayload payload,
        Uri url,
        HttpClient http,
        CancellationToken cancellation
    )
    {
        for (var redirects = 0; ; redirects++)
        {
            using var request = payload.RequestTo(url);
            using var answer = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);

            var next = RedirectIn(answer, url);
            if (next is null || redirects == MaxRedirects)
            {
                return answer.IsSuccessStatusCode ? null : DeliveryMessages.ReceiverRefused((int)answer.StatusCode);
            }

            url = next;
        }
    }

    /// <returns>
    /// Null unless the answer is a redirect that keeps the body, and does not lead from https to http.
    /// </returns>
    private static Uri? RedirectIn(HttpResponseMessage answer, Uri url)
    {
        var keepsBody = answer.StatusCode is HttpStatusCode.TemporaryRedirect or HttpStatusCode.PermanentRedirect;
        if (!keepsBody || !Uri.TryCreate(url, answer.Headers.Location, out var next))
        {
            return null;
        }

        var isAsSecure = next.Scheme == url.Scheme || next.Scheme == Uri.UriSchemeHttps;
        return isAsSecure ? next : null;
    }
}
