using System.Net;
using System.Net.Http.Headers;
using System.Net.Mime;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using PvTwin.Formats.Json;

namespace PvTwin.Alerts;

/// <summary>Posts an alert, signed as the Standard Webhooks specification has it.</summary>
internal static class Webhook
{
    public const string SecretPrefix = "whsec_";

    private const int MaxRedirects = 3;

    /// <returns>What went wrong, in words for the owner; null if the receiver answered with 2xx.</returns>
    public static async Task<string?> TrySendAsync(
        Delivery delivery,
        Notifications recipient,
        string secret,
        HttpClient http,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                delivery.Id,
                Type = "alert",
                delivery.SystemId,
                delivery.SystemName,
                Alert = delivery.Alert.In(recipient.Language),
            },
            TwinJson.Options
        );
        var signature = HMACSHA256.HashData(
            Convert.FromBase64String(secret[SecretPrefix.Length..]),
            (byte[])[.. Encoding.UTF8.GetBytes($"{delivery.Id}.{now.ToUnixTimeSeconds()}."), .. body]
        );
        try
        {
            for (var (url, hops) = (new Uri(recipient.WebhookUrl!), 0); ; hops++)
            {
                using var request = new HttpRequestMessage(HttpMethod.Post, url)
                {
                    Content = new ByteArrayContent(body)
                    {
                        Headers = { ContentType = new MediaTypeHeaderValue(MediaTypeNames.Application.Json) },
                    },
                    Headers =
                    {
                        { "webhook-id", $"{delivery.Id}" },
                        { "webhook-timestamp", $"{now.ToUnixTimeSeconds()}" },
                        { "webhook-signature", $"v1,{Convert.ToBase64String(signature)}" },
                    },
                };
                using var answer = await http.SendAsync(
                    request,
                    HttpCompletionOption.ResponseHeadersRead,
                    cancellation
                );

                // Only these two redirects keep the body. None may lead from https to http.
                if (
                    answer.StatusCode is not (HttpStatusCode.TemporaryRedirect or HttpStatusCode.PermanentRedirect)
                    || hops == MaxRedirects
                    || !Uri.TryCreate(url, answer.Headers.Location, out var next)
                    || (next.Scheme != url.Scheme && next.Scheme != Uri.UriSchemeHttps)
                )
                {
                    return answer.IsSuccessStatusCode
                        ? null
                        : $"The receiver answered with status {(int)answer.StatusCode}.";
                }

                url = next;
            }
        }
        catch (HttpRequestException fault)
        {
            return $"The receiver could not be reached: {fault.GetBaseException().Message}".Replace('\0', '?');
        }
        catch (TaskCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return $"The receiver did not answer within {http.Timeout.TotalSeconds} seconds.";
        }
    }
}
